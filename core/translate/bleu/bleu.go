// Package bleu scores translations against references (Papineni et al., 2002).
package bleu

import (
	"math"
	"math/rand/v2"
	"slices"
)

const order = 4

// Stats is what BLEU needs to know of one or more translations: for each n the
// N-grams matched, then for each n those produced, then the reference's length.
type Stats [2*order + 1]float64

const (
	produced  = order
	reference = 2 * order
)

// Reference is a correct translation, prepared for comparing.
type Reference struct {
	grams  map[[order]string]int
	length int
}

func eachGram(words []string, visit func(n int, gram [order]string)) {
	for i := range words {
		var gram [order]string
		for n := 0; n < order && i+n < len(words); n++ {
			gram[n] = words[i+n]
			visit(n, gram)
		}
	}
}

// NewReference prepares words.
func NewReference(words []string) Reference {
	r := Reference{map[[order]string]int{}, len(words)}
	eachGram(words, func(_ int, gram [order]string) { r.grams[gram]++ })
	return r
}

// Compare counts what a translation has in common with the reference.
func (r Reference) Compare(words []string) (s Stats) {
	used := map[[order]string]int{}
	eachGram(words, func(n int, gram [order]string) {
		s[produced+n]++
		allowed := r.grams[gram]
		if allowed > 0 && used[gram] < allowed {
			used[gram]++
			s[n]++
		}
	})
	s[reference] = float64(r.length)
	return s
}

// Add adds other, times a weight.
func (s *Stats) Add(other *Stats, weight float64) {
	for i := range s {
		s[i] += weight * other[i]
	}
}

// Score is BLEU, from 0 to 100.
func (s *Stats) Score() float64 {
	sum := 0.0
	for n := range order {
		if s[n] == 0 {
			return 0
		}
		sum += math.Log(s[n]/s[produced+n]) / order
	}
	return 100 * math.Exp(sum+min(0, 1-s[reference]/s[produced]))
}

// Gradient is the slope of log BLEU in each statistic, with the corner of the
// brevity penalty rounded off.
func (s *Stats) Gradient() (g Stats) {
	for n := range order {
		g[n] = 1 / (order * (s[n] + 1))
		g[produced+n] = -1 / (order * (s[produced+n] + 1))
	}
	ratio := s[reference] / (s[produced] + 1)
	g[produced] += ratio / (s[produced] + 1) / (1 + math.Exp(200*(1-ratio)))
	return g
}

// Total is the BLEU of a set of translations.
func Total(sentences []Stats) float64 {
	var sum Stats
	for i := range sentences {
		sum.Add(&sentences[i], 1)
	}
	return sum.Score()
}

// Estimate is a figure with its 95% interval.
type Estimate struct{ Value, Low, High float64 }

const resamples = 1000

// Bootstrap scores two systems on the same sentences, and b's gain over a, by
// paired bootstrap resampling (Koehn, 2004). It gives the same result every time.
func Bootstrap(a, b []Stats) (first, second, gain Estimate) {
	random := rand.New(rand.NewPCG(1, 1))
	var drawn [3][]float64
	for range resamples {
		var sumA, sumB Stats
		for range a {
			i := random.IntN(len(a))
			sumA.Add(&a[i], 1)
			sumB.Add(&b[i], 1)
		}
		for k, score := range [...]float64{sumA.Score(), sumB.Score(), sumB.Score() - sumA.Score()} {
			drawn[k] = append(drawn[k], score)
		}
	}
	estimate := func(value float64, scores []float64) Estimate {
		slices.Sort(scores)
		return Estimate{value, scores[resamples/40], scores[resamples-1-resamples/40]}
	}
	first = estimate(Total(a), drawn[0])
	second = estimate(Total(b), drawn[1])
	gain = estimate(second.Value-first.Value, drawn[2])
	return first, second, gain
}
