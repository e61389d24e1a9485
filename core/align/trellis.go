package align

// maxJump is the longest jump that has a probability of its own. Longer ones are
// all alike, which keeps the cost of a pair linear in its cells.
const maxJump = 3

// jumps holds the share of each jump from -maxJump to maxJump, and last that of a
// long jump, which may land anywhere.
type jumps [2*maxJump + 2]float32

const longJump = 2*maxJump + 1

// window is the positions within maxJump of one.
type window = [2*maxJump + 1]float32

// trellis is the working memory of the forward-backward algorithm. A word that
// aligns to null leaves the position where it was. Matrices hold a row for
// each emitted word.
//
// Training spends most of its time here. So each word takes one loop over the
// partners each way, which also prepares the next word's, and a row is kept as
// it was summed: its scale is multiplied into the jumps that leave it.
type trellis struct {
	words, partners int
	emission, null  []float32
	posterior       []float32 // of each link; the result
	norm            []float32 // one over the sum of the jumps that a position allows
	scale           []float32 // one over the sum of the forward row before each word, and of the last
	position        []float32 // the forward or backward probabilities of the current word
	// These two have maxJump zeros around each row, and a row to spare.
	outgoing []float32 // a position's forward probability before each word, times its norm
	incoming []float32 // its backward probability after each word, times the emission
}

// resized returns n values that are about to be overwritten, reusing the memory of s.
func resized(s []float32, n int) []float32 {
	if cap(s) < n {
		return make([]float32, n)
	}
	return s[:n]
}

func (c *trellis) reset(words, partners int) {
	c.words, c.partners = words, partners
	c.emission = resized(c.emission, words*partners)
	c.posterior = resized(c.posterior, words*partners)
	c.null = resized(c.null, words)
	c.scale = resized(c.scale, words+1)
	c.norm = resized(c.norm, partners)
	c.position = resized(c.position, partners)
	c.outgoing = zeroed(c.outgoing, (words+1)*(partners+2*maxJump))
	c.incoming = zeroed(c.incoming, len(c.outgoing))
}

func (c *trellis) row(matrix []float32, w int) []float32 { return matrix[w*c.partners:][:c.partners] }

func (c *trellis) paddedRow(matrix []float32, w int) []float32 {
	width := c.partners + 2*maxJump
	return matrix[w*width:][:width]
}

// forwardBackward fills posterior.
func (c *trellis) forwardBackward(j *jumps) {
	for p := range c.norm {
		total := j[longJump]
		for d := max(-maxJump, -p); d <= min(maxJump, c.partners-1-p); d++ {
			total += j[d+maxJump]
		}
		c.norm[p] = 1 / total
	}
	c.forward(j)
	c.backward(j)
}

// times gives the short jumps multiplied by a scale.
func (j *jumps) times(scale float32) (near window) {
	for d := range near {
		near[d] = j[d] * scale
	}
	return near
}

func (c *trellis) forward(j *jumps) {
	position := c.position
	n := len(position)
	norm := c.norm[:n]
	clear(position)
	position[0] = 1
	c.scale[0] = 1
	c.outgoing[maxJump] = norm[0]
	leaving := norm[0] // the sum of the outgoing row
	for w := range c.words {
		emission := c.row(c.emission, w)[:n]
		posterior := c.row(c.posterior, w)[:n]
		outgoing := c.paddedRow(c.outgoing, w)
		next := c.paddedRow(c.outgoing, w+1)[maxJump:][:n]
		near := j.times(c.scale[w])
		far := leaving * c.scale[w] * j[longJump] / float32(n)
		stay := c.null[w] * c.scale[w]
		var total float32
		leaving = 0
		for p := range position {
			from := (*window)(outgoing[p : p+len(near)])
			arriving := far + from[0]*near[6] + from[1]*near[5] + from[2]*near[4] +
				(from[3]*near[3] + from[4]*near[2] + from[5]*near[1] + from[6]*near[0])
			linked := emission[p] * arriving
			here := linked + position[p]*stay
			onward := here * norm[p]
			posterior[p], position[p], next[p] = linked, here, onward
			total += here
			leaving += onward
		}
		c.scale[w+1] = 1 / total
	}
}

func (c *trellis) backward(j *jumps) {
	position := c.position
	n := len(position)
	norm := c.norm[:n]
	for p := range position {
		position[p] = 1
	}
	var arriving float32 // the sum of the incoming row
	for w := c.words - 1; w >= 0; w-- {
		emission := c.row(c.emission, w)[:n]
		posterior := c.row(c.posterior, w)[:n]
		incoming := c.paddedRow(c.incoming, w+1)
		next := c.paddedRow(c.incoming, w)[maxJump:][:n]
		scale := c.scale[w+1]
		near := j.times(scale)
		far := arriving * scale * j[longJump] / float32(n)
		stay := scale
		if w+1 < c.words {
			stay *= c.null[w+1]
		}
		arriving = 0
		for p := range position {
			to := (*window)(incoming[p : p+len(near)])
			onward := far + to[0]*near[0] + to[1]*near[1] + to[2]*near[2] +
				(to[3]*near[3] + to[4]*near[4] + to[5]*near[5] + to[6]*near[6])
			here := onward*norm[p] + position[p]*stay
			linked := emission[p] * here
			posterior[p] *= here
			position[p], next[p] = here, linked
			arriving += linked
		}
	}
}

// expectedJumps gives the expected number of each jump, after forwardBackward.
func (c *trellis) expectedJumps(j *jumps) (expected jumps) {
	for w := range c.words {
		incoming := c.paddedRow(c.incoming, w)
		var leaving, arriving float32
		for p, from := range c.paddedRow(c.outgoing, w)[maxJump:][:c.partners] {
			from *= c.scale[w]
			leaving += from
			arriving += incoming[maxJump+p]
			for d, to := range (*window)(incoming[p:]) {
				expected[d] += from * to
			}
		}
		expected[longJump] += leaving * arriving / float32(c.partners)
	}
	for d := range expected {
		expected[d] *= j[d]
	}
	return expected
}
