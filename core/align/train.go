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
	return &Model{settings: o.Settings, swapped: o.swapped(), clues: &clueFinder{dictionary: o.Dictionary}}
}

const (
	// More EM iterations fit frequent words to each other, and align no better.
	iterations = 3
	// A pair with fewer expected links than this is left out of the model.
	minLinkCount = 0.02
	// initialJump is the share that each short jump starts with.
	initialJump = 0.02
)

// Train learns a model from pairs, and links the words of each as Align would.
// The result does not depend on the number of cores. report may be nil.
func Train(ctx context.Context, pairs []text.Pair, o Options, report parallel.Progress) (*Model, [][]Link, error) {
	pieces, err := parallel.Map(ctx, pairs, nil, alignedPieces)
	if err != nil {
		return nil, nil, err
	}
	var split []text.Pair
	for n, p := range pairs {
		for _, piece := range pieces[n] {
			split = append(split, piece.Of(p))
		}
	}
	m, ofPieces, err := trainOnPieces(ctx, split, o, report)
	if err != nil {
		return nil, nil, err
	}
	links := make([][]Link, len(pairs))
	for n := range pairs {
		for _, piece := range pieces[n] {
			links[n] = piece.appendLinks(links[n], ofPieces[0])
			ofPieces = ofPieces[1:]
		}
	}
	return m, links, nil
}

func alignable(text.Pair) bool { return true }

func trainOnPieces(ctx context.Context, pairs []text.Pair, o Options, report parallel.Progress) (*Model, [][]Link, error) {
	m := o.model()
	examples := m.encode(pairs)
	passes := 0
	pass := func(work func(ws *workspace, start, end int)) error {
		before := passes * len(pairs)
		passes++
		progress := func(done, total int) {
			if report != nil {
				report(before+done, (iterations+2)*total)
			}
		}
		return parallel.Chunks(ctx, len(pairs), progress, func(start, end int) {
			ws := workspaces.Get().(*workspace)
			defer workspaces.Put(ws)
			work(ws, start, end)
		})
	}

	err := pass(func(ws *workspace, start, end int) {
		for n := start; n < end; n++ {
			if alignable(pairs[n]) {
				examples[n].clues = slices.Clone(m.clues.find(ws, m.sides(pairs[n])))
			}
		}
	})
	if err == nil {
		err = m.initialise(ctx, examples)
	}
	if err != nil {
		return nil, nil, err
	}
	counts := m.newCounts()
	for range iterations {
		err = pass(func(ws *workspace, start, end int) { m.expect(ws, examples[start:end], counts) })
		if err != nil {
			return nil, nil, err
		}
		m.maximise(counts)
	}
	m.lexicon.table = newTable(m.lexicon.rows(minLinkCount))
	m.lexicon.sum()

	links := make([][]Link, len(pairs))
	err = pass(func(ws *workspace, start, end int) {
		for n := start; n < end; n++ {
			if alignable(pairs[n]) {
				links[n] = m.link(ws, m.sides(pairs[n]), examples[n])
			}
		}
	})
	return m, links, err
}

// encode builds the vocabularies. A pair that cannot be aligned gives an empty example.
func (m *Model) encode(pairs []text.Pair) []example {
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
			examples[n].terms[side] = terms
			examples[n].roles[side] = rolesOf(words)
		}
	}
	return examples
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
		slot := l.find(s, c.target)
		l.cells[slot].count *= float32(shared.strength(Dice, s, c.target))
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

func (t *fixedPointSum) add(x float32) { t.Add(int64(x * fixedPointOne)) }
func (t *fixedPointSum) take() float32 { return float32(t.Swap(0)) / fixedPointOne }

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

// expect is the E-step. It counts a link as far as both directions agree on it.
func (m *Model) expect(ws *workspace, examples []example, c *counts) {
	const negligible = 0.002
	var jumped [2][len(jumps{})]int64
	for _, e := range examples {
		if len(e.terms[source]) == 0 {
			continue
		}
		var seen [2]jumps
		m.infer(ws, e, &seen)
		var linked [2][MaxWords]float32
		for i := range e.terms[source] {
			for j := range e.terms[target] {
				at := i*len(e.terms[target]) + j
				agreed := ws.posterior[source][at] * ws.posterior[target][at]
				if agreed > negligible && ws.slots[at] >= 0 {
					c.links[ws.slots[at]].add(agreed)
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
				jumped[side][d] += int64(n * fixedPointOne)
			}
		}
	}
	for side := range jumped {
		for d, n := range jumped[side] {
			c.jumps[side][d].Add(n)
		}
	}
}

// maximise is the M-step. It moves the counts into the model, and leaves them at zero.
func (m *Model) maximise(c *counts) {
	l := &m.lexicon
	for slot := range l.cells {
		l.cells[slot].count = c.links[slot].take()
	}
	for side := range l.unlinked {
		for t := range l.unlinked[side] {
			l.unlinked[side][t] = c.unlinked[side][t].take()
		}
		j := &m.jumps[side]
		total := float32(0)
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
