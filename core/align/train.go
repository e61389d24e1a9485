package align

import (
	"context"
	"slices"
	"sync/atomic"

	"iikae/core/parallel"
	"iikae/core/text"
)

// Options say how to train. Dictionary may be nil.
type Options struct {
	Languages
	Settings
	Dictionary *Dictionary
}

func (o Options) model() *Model {
	return &Model{settings: o.Settings, turned: o.turned(), clues: &clueFinder{dictionary: o.Dictionary}}
}

const (
	// More rounds fit frequent words to each other, and align no better.
	rounds = 3
	// A pair with fewer expected links than this is left out of the model.
	leastCount = 0.02
	// firstJump is the share that each short jump starts with.
	firstJump = 0.02
)

// Train learns a model from pairs, and links the words of each as Align would.
// The result does not depend on the number of cores. report may be nil.
func Train(ctx context.Context, pairs []text.Pair, o Options, report parallel.Progress) (*Model, [][]Link, error) {
	m := o.model()
	examples := m.number(pairs)
	passes := 0
	pass := func(work func(b *bench, start, end int)) error {
		before := passes * len(pairs)
		passes++
		return parallel.Chunks(ctx, len(pairs), func(done, total int) {
			if report != nil {
				report(before+done, (rounds+2)*total)
			}
		}, func(start, end int) {
			b := benches.Get().(*bench)
			defer benches.Put(b)
			work(b, start, end)
		})
	}

	err := pass(func(b *bench, start, end int) {
		for n := start; n < end; n++ {
			if alignable(pairs[n]) {
				examples[n].clues = slices.Clone(m.clues.find(b, m.sides(pairs[n])))
			}
		}
	})
	if err == nil {
		err = m.start(ctx, examples)
	}
	if err != nil {
		return nil, nil, err
	}
	counts := m.newCounts()
	for range rounds {
		if err := pass(func(b *bench, start, end int) { m.expect(b, examples[start:end], counts) }); err != nil {
			return nil, nil, err
		}
		m.maximise(counts)
	}
	m.lexicon.table = newTable(m.lexicon.rows(leastCount))
	m.lexicon.sum()

	links := make([][]Link, len(pairs))
	err = pass(func(b *bench, start, end int) {
		for n := start; n < end; n++ {
			if alignable(pairs[n]) {
				links[n] = m.link(b, m.sides(pairs[n]), examples[n])
			}
		}
	})
	return m, links, err
}

// number builds the vocabularies. A pair that cannot be aligned gives an empty example.
func (m *Model) number(pairs []text.Pair) []example {
	m.terms = [2]*text.Vocabulary{{}, {}}
	examples := make([]example, len(pairs))
	for n, p := range pairs {
		if !alignable(p) {
			continue
		}
		for side, words := range m.sides(p) {
			terms := make([]term, len(words))
			for i, w := range words {
				terms[i] = m.terms[side].Add(w.Base)
			}
			examples[n].terms[side], examples[n].roles[side] = terms, rolesOf(words)
		}
	}
	return examples
}

// start guesses that two words are linked in the pairs they share as often as Dice says.
func (m *Model) start(ctx context.Context, examples []example) error {
	together, err := countTogether(ctx, examples, [2]int{m.terms[source].Len(), m.terms[target].Len()})
	if err != nil {
		return err
	}
	l := &m.lexicon
	if l.table = together.table; m.settings.Measure != Trained {
		m.together, l.cells = together, slices.Clone(l.cells)
	}
	for s, c := range l.all() {
		l.cells[l.find(s, c.target)].count *= float32(together.strength(Dice, s, c.target))
	}
	for side := range m.jumps {
		l.unlinked[side] = slices.Clone(together.in[side])
		for d := range m.jumps[side] {
			m.jumps[side][d] = firstJump
		}
		m.jumps[side][anywhere] = 1 - firstJump*anywhere
	}
	l.sum()
	return nil
}

// tally is a sum in fixed point, which the order of adding cannot change.
type tally struct{ atomic.Int64 }

const unit = 1 << 16

func (t *tally) add(x float32) { t.Add(int64(x * unit)) }
func (t *tally) take() float32 { return float32(t.Swap(0)) / unit }

// counts is what one round expects to be true of the corpus.
type counts struct {
	links    []tally // beside the lexicon's cells
	unlinked [2][]tally
	jumps    [2][len(jumps{})]tally
}

func (m *Model) newCounts() *counts {
	return &counts{links: make([]tally, len(m.lexicon.cells)),
		unlinked: [2][]tally{make([]tally, m.terms[source].Len()), make([]tally, m.terms[target].Len())}}
}

// expect counts a link as far as both directions agree on it.
func (m *Model) expect(b *bench, examples []example, c *counts) {
	const negligible = 0.002
	var jumped [2][len(jumps{})]int64
	for _, e := range examples {
		if len(e.terms[source]) == 0 {
			continue
		}
		var seen [2]jumps
		m.infer(b, e, &seen)
		var linked [2][MaxWords]float32
		for i := range e.terms[source] {
			for j := range e.terms[target] {
				at := i*len(e.terms[target]) + j
				if agreed := b.posterior[source][at] * b.posterior[target][at]; agreed > negligible && b.slots[at] >= 0 {
					c.links[b.slots[at]].add(agreed)
					linked[source][i] += agreed
					linked[target][j] += agreed
				}
			}
		}
		for side, terms := range e.terms {
			for i, t := range terms {
				c.unlinked[side][t].add(max(0, 1-linked[side][i]))
			}
			for d, n := range seen[side] {
				jumped[side][d] += int64(n * unit)
			}
		}
	}
	for side := range jumped {
		for d, n := range jumped[side] {
			c.jumps[side][d].Add(n)
		}
	}
}

// maximise moves the counts into the model, and leaves them at zero.
func (m *Model) maximise(c *counts) {
	l := &m.lexicon
	for slot := range l.cells {
		l.cells[slot].count = c.links[slot].take()
	}
	for side := range l.unlinked {
		for t := range l.unlinked[side] {
			l.unlinked[side][t] = c.unlinked[side][t].take()
		}
		j, total := &m.jumps[side], float32(0)
		for d := range j {
			j[d] = c.jumps[side][d].take() + 1
			total += j[d]
		}
		for d := range j {
			j[d] /= total
		}
	}
	l.sum()
}
