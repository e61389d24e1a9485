package align

import (
	"math"
	"math/rand/v2"
	"testing"
)

// enumeration sums over every alignment of a small trellis, one at a time.
type enumeration struct {
	*trellis
	jumps     *jumps
	posterior []float64
	expected  [len(jumps{})]float64
}

// from gives the probability of the words from w on, and counts each step as far as reached says.
func (e *enumeration) from(w, position int, reached float64) float64 {
	if w == e.words {
		return 1
	}
	null := float64(e.null[w])
	total := null * e.from(w+1, position, reached*null)
	take := func(jump, p int, share float32) {
		step := float64(share * e.norm[position] * e.emission[w*e.partners+p])
		rest := step * e.from(w+1, p, reached*step)
		e.posterior[w*e.partners+p] += reached * rest
		e.expected[jump] += reached * rest
		total += rest
	}
	for p := range e.partners {
		take(longJump, p, e.jumps[longJump]/float32(e.partners))
		jump := p - position + maxJump
		if jump >= 0 && jump < longJump {
			take(jump, p, e.jumps[jump])
		}
	}
	return total
}

func TestForwardBackwardEqualsSummingEveryAlignment(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var c trellis
	for range 40 {
		var j jumps
		c.reset(1+random.IntN(4), 1+random.IntN(7))
		for _, values := range [][]float32{j[:], c.emission, c.null} {
			for i := range values {
				values[i] = random.Float32()
			}
		}
		c.forwardBackward(&j)
		e := enumeration{trellis: &c, jumps: &j, posterior: make([]float64, len(c.posterior))}
		total := e.from(0, 0, 1)
		compare := func(what string, got []float32, want []float64) {
			for i := range got {
				if math.Abs(float64(got[i])-want[i]/total) > 1e-4 {
					t.Fatalf("%s %d is %v, want %v", what, i, got[i], want[i]/total)
				}
			}
		}
		expected := c.expectedJumps(&j)
		compare("posterior", c.posterior, e.posterior)
		compare("jump", expected[:], e.expected[:])
	}
}
