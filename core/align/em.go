package align

import (
	"context"
	"slices"
	"sync/atomic"
)

const (
	// largeCorpus is the pairs from which EM needs an iteration less.
	largeCorpus = 20000
	// A pair with fewer expected links than this is left out of the model.
	minLinkCount = 0.02
	// negligible is the probability under which a link is not counted.
	negligible = 0.002
	// initialJump is the share that each short jump starts with.
	initialJump = 0.02
	// jumpSample is how many examples, at least, the jumps are learned from. They are only 16 numbers.
	jumpSample = 4000
)

// iterations gives how often EM runs. More would fit frequent words to each other, and align no better.
func iterations(pairs int) int {
	if pairs >= largeCorpus {
		return 2
	}
	return 3
}

// initialise guesses that two words are linked in the pairs they share as often as Dice says.
func (m *Model) initialise(ctx context.Context, examples []example) error {
	shared, err := countCooccurrences(ctx, examples, [2]int{m.terms[source].Len(), m.terms[target].Len()})
	if err != nil {
		return err
	}
	l := &m.lexicon
	l.table = shared.table
	if m.settings.Measure != Trained {
		m.cooccurrence = shared
		l.cells = slices.Clone(l.cells)
	}
	for s, c := range l.all() {
		c.count *= float32(shared.strength(Dice, s, c.target))
	}
	for side := range m.jumps {
		l.unlinked[side] = slices.Clone(shared.in[side])
		for d := range m.jumps[side] {
			m.jumps[side][d] = initialJump
		}
		m.jumps[side][longJump] = 1 - initialJump*longJump
	}
	l.sum()
	return nil
}

// fixedPointSum is a sum in fixed point, which the order of adding cannot change.
type fixedPointSum struct{ atomic.Int64 }

const fixedPointOne = 1 << 16

func (t *fixedPointSum) add(x float32)  { t.Add(int64(x * fixedPointOne)) }
func (t *fixedPointSum) value() float32 { return float32(t.Load()) / fixedPointOne }

// counts is the expected counts of one EM iteration.
type counts struct {
	links    []fixedPointSum // beside the lexicon's cells
	unlinked [2][]fixedPointSum
	jumps    [2][len(jumps{})]fixedPointSum
}

func (m *Model) newCounts() *counts {
	c := &counts{links: make([]fixedPointSum, len(m.lexicon.cells))}
	for side, terms := range m.terms {
		c.unlinked[side] = make([]fixedPointSum, terms.Len())
	}
	return c
}

// expect is the E-step for a range of the examples. It counts a link as far as both directions agree on it.
func (m *Model) expect(ws *workspace, examples []example, start, end int, c *counts) {
	stride := max(1, len(examples)/jumpSample)
	for n := start; n < end; n++ {
		e := &examples[n]
		m.infer(ws, e, m.cluesOf(ws, e))
		var linked [2][MaxWords]float32
		for _, l := range ws.listings {
			i, j := int(l.at[source]), int(l.at[target])
			agreed := ws.agreement(i, j)
			if agreed > negligible {
				c.links[l.slot].add(agreed)
				linked[source][i] += agreed
				linked[target][j] += agreed
			}
		}
		for side, terms := range e.terms {
			for i, t := range terms {
				c.unlinked[side][t].add(max(0, 1-linked[side][i]))
			}
			if n%stride == 0 {
				for d, expected := range ws.trellises[side].expectedJumps(&m.jumps[side]) {
					c.jumps[side][d].add(expected)
				}
			}
		}
	}
}

// maximise is the M-step. It puts the counts in the model, without links under minCount.
func (m *Model) maximise(c *counts, minCount float32) {
	l := &m.lexicon
	for slot := range l.cells {
		l.cells[slot].count = c.links[slot].value()
	}
	l.table = l.pruned(minCount)
	for side := range l.unlinked {
		for t := range l.unlinked[side] {
			l.unlinked[side][t] = c.unlinked[side][t].value()
		}
		j := &m.jumps[side]
		total := float32(0)
		for d := range j {
			j[d] = c.jumps[side][d].value() + 1
			total += j[d]
		}
		for d := range j {
			j[d] /= total
		}
	}
	l.sum()
}
