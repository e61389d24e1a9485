package align

// Association is the posterior of two hidden Markov models, one for each
// direction (Vogel, Ney and Tillmann, 1996). In each, the words of one side are
// emitted left to right by a partner on the other side, or by the null word. A
// link is likely when the two words translate each other, and when the partner
// is near that of the word before.

const (
	nullProbability = 0.4 // of words, before any evidence
	// A count c is discounted to c²/(c+discount), so that a rare word does not
	// attract links from every word opposite it (garbage collection).
	discount = 1
	// Every word gets one more link, spread evenly over this many partners.
	smoothingVocabulary = 5000.0
	// clueWeight is what a full clue adds to the probability of a translation.
	clueWeight = 0.2
)

// maxJump is the longest jump that has a probability of its own. Longer ones are
// all alike, which keeps the cost of a pair linear in its cells.
const maxJump = 3

// jumps holds the share of each jump from -maxJump to maxJump, and last that of a
// long jump, which may land anywhere.
type jumps [2*maxJump + 2]float32

const longJump = 2*maxJump + 1

// lexicon holds expected numbers of links.
type lexicon struct {
	table
	linked, unlinked [2][]float32 // by side and term
	allUnlinked      [2]float32
}

// sum derives the totals from the table and unlinked.
func (l *lexicon) sum() {
	for side, counts := range l.unlinked {
		l.linked[side] = zeroed(l.linked[side], len(counts))
		l.allUnlinked[side] = 0
		for _, n := range counts {
			l.allUnlinked[side] += n
		}
	}
	for s, c := range l.all() {
		l.linked[source][s] += c.count
		l.linked[target][c.target] += c.count
	}
}

func countOf(counts []float32, t term) float32 {
	if t == unseen {
		return 0
	}
	return counts[t]
}

// infer fills the workspace's slots and posteriors, and adds the expected jumps to
// seen unless that is nil.
func (m *Model) infer(ws *workspace, e example, seen *[2]jumps) {
	l := &m.lexicon
	c := &ws.trellis
	rows, columns := len(e.terms[source]), len(e.terms[target])
	ws.slots = zeroed(ws.slots, rows*columns)
	c.counts = zeroed(c.counts, rows*columns)
	for i, s := range e.terms[source] {
		for j, t := range e.terms[target] {
			slot := l.find(s, t)
			count := float32(1 / smoothingVocabulary)
			if slot >= 0 {
				n := l.cells[slot].count
				count += n * n / (n + discount)
			}
			at := i*columns + j
			ws.slots[at] = slot
			c.counts[at] = count * roleCompatibility[e.roles[source][i]][e.roles[target][j]]
		}
	}
	for side, stride := range [2][2]int{source: {columns, 1}, target: {1, columns}} {
		words := e.terms[side]
		partners := e.terms[1-side]
		c.reset(len(words), len(partners))
		for p, t := range partners {
			scale := (1 - nullProbability) / (countOf(l.linked[1-side], t) + 1)
			for w := range words {
				c.emission[w*len(partners)+p] = scale * c.counts[w*stride[0]+p*stride[1]]
			}
		}
		for _, clue := range e.clues {
			w, p := int(clue.at[side]), int(clue.at[1-side])
			c.emission[w*len(partners)+p] += clueWeight * clue.strength()
		}
		for w, t := range words {
			unlinked := countOf(l.unlinked[side], t) + 1
			c.null[w] = nullProbability * unlinked / (l.allUnlinked[side] + smoothingVocabulary)
		}
		expected := c.forwardBackward(&m.jumps[side])
		if seen != nil {
			seen[side] = expected
		}
		ws.posterior[side] = zeroed(ws.posterior[side], rows*columns)
		for w := range words {
			for p, share := range c.posterior[w*len(partners):][:len(partners)] {
				ws.posterior[side][w*stride[0]+p*stride[1]] = share
			}
		}
	}
}

// trellis is the working memory of the forward-backward algorithm. A word that
// aligns to null leaves the position where it was. Matrices hold a row for
// each emitted word.
type trellis struct {
	words, partners  int
	counts           []float32 // discounted, a row for each source word
	emission, null   []float32
	posterior        []float32 // of each link; the result
	outgoing         []float32 // forward probability of a position, over its norm
	scale, norm      []float32
	position, padded []float32
}

func (c *trellis) reset(words, partners int) {
	c.words, c.partners = words, partners
	c.emission = zeroed(c.emission, words*partners)
	c.posterior = zeroed(c.posterior, words*partners)
	c.outgoing = zeroed(c.outgoing, words*partners)
	c.null = zeroed(c.null, words)
	c.scale = zeroed(c.scale, words)
	c.norm = zeroed(c.norm, partners)
	c.position = zeroed(c.position, partners)
	c.padded = zeroed(c.padded, partners+2*maxJump)
}

// forwardBackward fills posterior, and returns the expected number of each jump.
func (c *trellis) forwardBackward(j *jumps) jumps {
	for p := range c.norm {
		total := j[longJump]
		for d := max(-maxJump, -p); d <= min(maxJump, c.partners-1-p); d++ {
			total += j[d+maxJump]
		}
		c.norm[p] = 1 / total
	}
	c.forward(j)
	return c.backward(j)
}

func (c *trellis) forward(j *jumps) {
	n := c.partners
	clear(c.position)
	c.position[0] = 1
	for w := range c.words {
		emission := c.emission[w*n:][:n]
		posterior := c.posterior[w*n:][:n]
		outgoing := c.outgoing[w*n:][:n]
		var far, total float32
		for p, position := range c.position {
			outgoing[p] = position * c.norm[p]
			far += outgoing[p]
		}
		copy(c.padded[maxJump:], outgoing)
		far *= j[longJump] / float32(n)
		for p := range posterior {
			from := (*[2*maxJump + 1]float32)(c.padded[p:])
			near := from[0]*j[6] + from[1]*j[5] + from[2]*j[4] + from[3]*j[3] +
				from[4]*j[2] + from[5]*j[1] + from[6]*j[0]
			posterior[p] = emission[p] * (far + near)
			c.position[p] = posterior[p] + c.position[p]*c.null[w]
			total += c.position[p]
		}
		c.scale[w] = 1 / total
		for p := range c.position {
			c.position[p] *= c.scale[w]
		}
	}
}

func (c *trellis) backward(j *jumps) (expected jumps) {
	n := c.partners
	for p := range c.position {
		c.position[p] = 1
	}
	for w := c.words - 1; w >= 0; w-- {
		emission := c.emission[w*n:][:n]
		posterior := c.posterior[w*n:][:n]
		outgoing := c.outgoing[w*n:][:n]
		var far float32
		for p := range posterior {
			c.position[p] *= c.scale[w]
			posterior[p] *= c.position[p]
			c.padded[maxJump+p] = emission[p] * c.position[p]
			far += c.padded[maxJump+p]
		}
		far /= float32(n)
		for p, from := range outgoing {
			onward := far * j[longJump]
			expected[longJump] += from * far
			for d, to := range (*[2*maxJump + 1]float32)(c.padded[p:]) {
				onward += to * j[d]
				expected[d] += from * to
			}
			c.position[p] = onward*c.norm[p] + c.position[p]*c.null[w]
		}
	}
	for d := range expected {
		expected[d] *= j[d]
	}
	return expected
}
