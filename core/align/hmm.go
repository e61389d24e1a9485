package align

// Association is the posterior of two hidden Markov models, one for each
// direction. In each, the words of one side, left to right, choose a partner on
// the other side or none. A choice is likely when the two words translate each
// other, and when the partner is near the one chosen before.

const (
	unlinkedShare = 0.4 // of words, before any evidence
	// A count c is discounted to c²/(c+discount), so that a rare word does not
	// claim whatever stands opposite it.
	discount = 1
	// Every word gets one more link, spread evenly over this many partners.
	spread = 5000.0
	// clueWorth is what a full clue adds to the probability of a translation.
	clueWorth = 0.2
)

// reach is the longest jump that has a probability of its own. Longer ones are
// all alike, which keeps the cost of a pair linear in its cells.
const reach = 3

// jumps holds the share of each jump from -reach to reach, and last that of a
// jump to anywhere.
type jumps [2*reach + 2]float32

const anywhere = 2*reach + 1

// lexicon holds expected numbers of links.
type lexicon struct {
	table
	linked, unlinked [2][]float32 // by side and term
	allUnlinked      [2]float32
}

// sum derives the totals from the table and unlinked.
func (l *lexicon) sum() {
	for side, counts := range l.unlinked {
		l.linked[side], l.allUnlinked[side] = zeroed(l.linked[side], len(counts)), 0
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

// infer fills the bench's slots and posteriors, and adds the expected jumps to
// seen unless that is nil.
func (m *Model) infer(b *bench, e example, seen *[2]jumps) {
	l, c := &m.lexicon, &b.chain
	rows, columns := len(e.terms[source]), len(e.terms[target])
	b.slots, c.counts = zeroed(b.slots, rows*columns), zeroed(c.counts, rows*columns)
	for i, s := range e.terms[source] {
		for j, t := range e.terms[target] {
			slot, count := l.find(s, t), float32(1/spread)
			if slot >= 0 {
				n := l.cells[slot].count
				count += n * n / (n + discount)
			}
			b.slots[i*columns+j], c.counts[i*columns+j] = slot, count*affinity[e.roles[source][i]][e.roles[target][j]]
		}
	}
	for side, stride := range [2][2]int{source: {columns, 1}, target: {1, columns}} {
		words, partners := e.terms[side], e.terms[1-side]
		c.reset(len(words), len(partners))
		for p, t := range partners {
			scale := (1 - unlinkedShare) / (countOf(l.linked[1-side], t) + 1)
			for w := range words {
				c.emit[w*len(partners)+p] = scale * c.counts[w*stride[0]+p*stride[1]]
			}
		}
		for _, clue := range e.clues {
			c.emit[int(clue.at[side])*len(partners)+int(clue.at[1-side])] += clueWorth * clue.strength()
		}
		for w, t := range words {
			c.none[w] = unlinkedShare * (countOf(l.unlinked[side], t) + 1) / (l.allUnlinked[side] + spread)
		}
		expected := c.solve(&m.jumps[side])
		if seen != nil {
			seen[side] = expected
		}
		b.posterior[side] = zeroed(b.posterior[side], rows*columns)
		for w := range words {
			for p, share := range c.chosen[w*len(partners):][:len(partners)] {
				b.posterior[side][w*stride[0]+p*stride[1]] = share
			}
		}
	}
}

// chain is the working memory of the forward-backward algorithm. A word that
// chooses no partner leaves the position where it was. Matrices hold a row for
// each choosing word.
type chain struct {
	words, partners int
	counts          []float32 // discounted, a row for each source word
	emit, none      []float32
	chosen          []float32 // the result
	leaving         []float32 // forward probability of a position, over its norm
	scale, norm     []float32
	here, padded    []float32
}

func (c *chain) reset(words, partners int) {
	c.words, c.partners = words, partners
	c.emit, c.chosen, c.leaving = zeroed(c.emit, words*partners), zeroed(c.chosen, words*partners), zeroed(c.leaving, words*partners)
	c.none, c.scale = zeroed(c.none, words), zeroed(c.scale, words)
	c.norm, c.here, c.padded = zeroed(c.norm, partners), zeroed(c.here, partners), zeroed(c.padded, partners+2*reach)
}

// solve fills chosen, and returns the expected number of each jump.
func (c *chain) solve(j *jumps) jumps {
	for p := range c.norm {
		total := j[anywhere]
		for d := max(-reach, -p); d <= min(reach, c.partners-1-p); d++ {
			total += j[d+reach]
		}
		c.norm[p] = 1 / total
	}
	c.forward(j)
	return c.backward(j)
}

func (c *chain) forward(j *jumps) {
	n := c.partners
	clear(c.here)
	c.here[0] = 1
	for w := range c.words {
		emit, chosen, leaving := c.emit[w*n:][:n], c.chosen[w*n:][:n], c.leaving[w*n:][:n]
		var far, total float32
		for p, here := range c.here {
			leaving[p] = here * c.norm[p]
			far += leaving[p]
		}
		copy(c.padded[reach:], leaving)
		far *= j[anywhere] / float32(n)
		for p := range chosen {
			from := (*[2*reach + 1]float32)(c.padded[p:])
			near := from[0]*j[6] + from[1]*j[5] + from[2]*j[4] + from[3]*j[3] + from[4]*j[2] + from[5]*j[1] + from[6]*j[0]
			chosen[p] = emit[p] * (far + near)
			c.here[p] = chosen[p] + c.here[p]*c.none[w]
			total += c.here[p]
		}
		c.scale[w] = 1 / total
		for p := range c.here {
			c.here[p] *= c.scale[w]
		}
	}
}

func (c *chain) backward(j *jumps) (expected jumps) {
	n := c.partners
	for p := range c.here {
		c.here[p] = 1
	}
	for w := c.words - 1; w >= 0; w-- {
		emit, chosen, leaving := c.emit[w*n:][:n], c.chosen[w*n:][:n], c.leaving[w*n:][:n]
		var far float32
		for p := range chosen {
			c.here[p] *= c.scale[w]
			chosen[p] *= c.here[p]
			c.padded[reach+p] = emit[p] * c.here[p]
			far += c.padded[reach+p]
		}
		far /= float32(n)
		for p, left := range leaving {
			onward := far * j[anywhere]
			expected[anywhere] += left * far
			for d, to := range (*[2*reach + 1]float32)(c.padded[p:]) {
				onward += to * j[d]
				expected[d] += left * to
			}
			c.here[p] = onward*c.norm[p] + c.here[p]*c.none[w]
		}
	}
	for d := range expected {
		expected[d] *= j[d]
	}
	return expected
}
