package align

import (
	"context"
	"slices"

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
	clues := &clueFinder{dictionary: o.Dictionary, shareHan: o.shareHan()}
	return &Model{settings: o.Settings, swapped: o.swapped(), clues: clues}
}

// Train learns a model from pairs, and links the words of each as Align would.
// The result does not depend on the number of cores. report may be nil.
func Train(ctx context.Context, pairs []text.Pair, o Options, report parallel.Progress) (*Model, [][]Link, error) {
	pieces, err := parallel.Map(ctx, pairs, nil, alignedPieces)
	if err != nil {
		return nil, nil, err
	}
	t := trainer{Model: o.model(), pieces: pieces, report: report}
	t.encode(pairs)
	err = t.learn(ctx)
	if err != nil {
		return nil, nil, err
	}
	links, err := t.linkAll(ctx)
	return t.Model, links, err
}

// trainer is the state of one training.
type trainer struct {
	*Model
	pieces   [][]Piece // of each pair
	examples []example // one for each piece
	first    []int     // of each pair's examples, and then their end
	report   parallel.Progress
	passes   int
}

// pass spreads work over ranges of the pairs.
func (t *trainer) pass(ctx context.Context, work func(ws *workspace, start, end int)) error {
	allPasses := iterations(len(t.pieces)) + 2 // with one for the clues and one for the links
	before := t.passes * len(t.pieces)
	t.passes++
	progress := func(done, total int) {
		if t.report != nil {
			t.report(before+done, allPasses*total)
		}
	}
	return parallel.Chunks(ctx, len(t.pieces), progress, func(start, end int) {
		ws := workspaces.Get().(*workspace)
		defer workspaces.Put(ws)
		work(ws, start, end)
	})
}

// encode builds the vocabularies and the examples.
func (t *trainer) encode(pairs []text.Pair) {
	t.terms = [2]*text.Vocabulary{{}, {}}
	t.first = make([]int, len(pairs)+1)
	for n, pieces := range t.pieces {
		t.first[n+1] = t.first[n] + len(pieces)
	}
	t.examples = make([]example, 0, t.first[len(pairs)])
	add := func(side int, l *text.Lexeme) term { return t.terms[side].Add(l.Base) }
	for n, p := range pairs {
		for _, piece := range t.pieces[n] {
			t.examples = append(t.examples, newExample(t.sides(piece.Of(p)), add))
		}
	}
}

// keptCluesPerWord bounds the memory of an example. One that repeats a word
// throughout has a clue in every cell; those are found again in each pass.
const keptCluesPerWord = 2

func (t *trainer) keepClues(ws *workspace, start, end int) {
	for n := t.first[start]; n < t.first[end]; n++ {
		e := &t.examples[n]
		clues := t.clues.find(ws, e.words)
		if len(clues) <= keptCluesPerWord*(len(e.words[source])+len(e.words[target])) {
			e.clues = slices.Clone(clues)
			e.hasClues = true
		}
	}
}

func (t *trainer) learn(ctx context.Context) error {
	err := t.pass(ctx, t.keepClues)
	if err != nil {
		return err
	}
	err = t.initialise(ctx, t.examples)
	if err != nil {
		return err
	}
	for left := iterations(len(t.pieces)); left > 0; left-- {
		counts := t.newCounts()
		err = t.pass(ctx, func(ws *workspace, start, end int) {
			t.expect(ws, t.examples, t.first[start], t.first[end], counts)
		})
		if err != nil {
			return err
		}
		minCount := float32(negligible)
		if left == 1 {
			minCount = minLinkCount
		}
		t.maximise(counts, minCount)
	}
	return nil
}

func (t *trainer) linkAll(ctx context.Context) ([][]Link, error) {
	links := make([][]Link, len(t.pieces))
	err := t.pass(ctx, func(ws *workspace, start, end int) {
		var found []Link
		for n := start; n < end; n++ {
			found = found[:0]
			for k, piece := range t.pieces[n] {
				t.link(ws, &t.examples[t.first[n]+k])
				found = ws.linker.appendLinks(found, t.callerSide(), piece)
			}
			links[n] = append(links[n], found...)
		}
	})
	return links, err
}
