// Package align links the words of a sentence to those of its translation.
//
// Five signals weigh each pair of words: dictionary, shape, meaning, part of
// speech and association. Sure links are fixed first, an optimal matching picks
// the rest, and that one-to-one set then grows to many-to-many.
package align

import (
	"slices"
	"sync"

	"iikae/core/text"
)

// Link joins two words, by their positions.
type Link struct{ Source, Target int }

// Languages are those of the two sides of a corpus.
type Languages struct{ Source, Target text.Language }

// swapped reports that the sides change places within this package, whose own
// source is always the Japanese side if there is one.
func (l Languages) swapped() bool { return l.Target == text.Japanese && l.Source != text.Japanese }

// Signals is the evidence for one link, each part from 0 to 1.
type Signals struct {
	Dictionary, Shape, Meaning, POS, Association float64
	// Weight is the weighted sum that the matching maximises.
	Weight float64
	// Fixed marks a link that was settled before the others.
	Fixed bool
}

// Settings are the numbers of the linking step.
type Settings struct {
	Measure Measure
	// The shares of the signals in a link's weight.
	Association, POS, Meaning, Shape float64
	// Fix is the shape or meaning above which a link is fixed.
	Fix float64
	// Least is the weight under which a link is dropped.
	Least float64
	// Grow is the probability with which a word without a link must align to its
	// neighbour's partner to share it.
	Grow float64
}

// Defaults gives the usual settings.
func Defaults() Settings {
	return Settings{
		Measure:     Trained,
		Association: 0.65,
		POS:         0.05,
		Meaning:     0.15,
		Shape:       0.15,
		Fix:         0.999,
		Least:       0.15,
		Grow:        0.6,
	}
}

// Model is what was learned from a corpus. It is safe for concurrent use.
type Model struct {
	settings     Settings
	swapped      bool
	clues        *clueFinder
	terms        [2]*text.Vocabulary // base forms, by side
	lexicon      lexicon
	jumps        [2]jumps      // by the side whose words are emitted
	cooccurrence *cooccurrence // nil when the measure is Trained
}

// With gives the same model, consulting another dictionary.
func (m *Model) With(d *Dictionary) *Model {
	c := *m
	c.clues = &clueFinder{dictionary: d}
	return &c
}

// The sides, after any swap.
const (
	source = 0
	target = 1
)

// sides is the words of a pair, after any swap.
type sides [2][]text.Word

func (m *Model) sides(p text.Pair) sides {
	if m.swapped {
		return sides{p.Target.Words, p.Source.Words}
	}
	return sides{p.Source.Words, p.Target.Words}
}

// alignedPieces gives a pair's pieces, or none if it has an empty side or is too long.
func alignedPieces(p text.Pair) []Piece {
	if len(p.Source.Words) == 0 || len(p.Target.Words) == 0 {
		return nil
	}
	pieces := Pieces(p)
	if slices.ContainsFunc(pieces, Piece.TooLong) {
		return nil
	}
	return pieces
}

// term numbers a base form within its side.
type term = text.WordID

const unseen = ^term(0)

func (m *Model) term(side int, l *text.Lexeme) term {
	if id, ok := m.terms[side].ID(l.Base); ok {
		return id
	}
	return unseen
}

// example is a pair as the model sees it.
type example struct {
	terms [2][]term
	roles [2][]role
	clues []clue
}

// workspace is the working memory for one pair. Its matrices hold a row for each source word.
type workspace struct {
	slots     []int32      // each cell's place in the lexicon
	posterior [2][]float32 // of each link, when that side's words are emitted
	signals   []Signals
	found     []clue
	places    []uint16
	trellis   trellis
	matcher   matcher
	linker    linker
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// zeroed returns n zero values, reusing the memory of s.
func zeroed[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	clear(s[:n])
	return s[:n]
}

// Align links the words of any pair, in order of source and then target.
func (m *Model) Align(p text.Pair) (links []Link) {
	ws := workspaces.Get().(*workspace)
	defer workspaces.Put(ws)
	for _, piece := range alignedPieces(p) {
		links = piece.appendLinks(links, m.align(ws, piece.Of(p)))
	}
	return links
}

// appendLinks adds the piece's links to those of its pair, counting from the pair's start.
func (c Piece) appendLinks(ofPair, links []Link) []Link {
	ofPair = slices.Grow(ofPair, len(links))
	for _, l := range links {
		ofPair = append(ofPair, Link{c.Source.Start + l.Source, c.Target.Start + l.Target})
	}
	return ofPair
}

// align links the words of one piece.
func (m *Model) align(ws *workspace, p text.Pair) []Link {
	words := m.sides(p)
	e := example{clues: m.clues.find(ws, words)}
	for side := range words {
		e.roles[side] = rolesOf(words[side])
		e.terms[side] = make([]term, len(words[side]))
		for i, w := range words[side] {
			e.terms[side][i] = m.term(side, w.Lexeme)
		}
	}
	return m.link(ws, words, e)
}

// Explain is Align with the signals of every cell, by source and then target
// word. Those between two pieces are zero. A pair that is too long or has an
// empty side has none.
func (m *Model) Explain(p text.Pair) (links []Link, cells [][]Signals) {
	ws := workspaces.Get().(*workspace)
	defer workspaces.Put(ws)
	for _, piece := range alignedPieces(p) {
		links = piece.appendLinks(links, m.align(ws, piece.Of(p)))
		side := m.callerSide()
		for i := range piece.Source.Len() {
			row := make([]Signals, len(p.Target.Words))
			for j := range piece.Target.Len() {
				row[piece.Target.Start+j] = ws.signals[ws.linker.cell(side, i, j)]
			}
			cells = append(cells, row)
		}
	}
	return links, cells
}

// callerSide is the side that the caller knows as the source.
func (m *Model) callerSide() int {
	if m.swapped {
		return target
	}
	return source
}

// Probability gives how often each of two words, by base form, is translated
// by the other. Both are 0 for a pair that the corpus does not link.
func (m *Model) Probability(sourceWord, targetWord *text.Lexeme) (targetGivenSource, sourceGivenTarget float64) {
	if m.swapped {
		sourceWord, targetWord = targetWord, sourceWord
	}
	s, t := m.term(source, sourceWord), m.term(target, targetWord)
	slot := m.lexicon.find(s, t)
	if slot < 0 {
		return 0, 0
	}
	count := m.lexicon.cells[slot].count
	forward := float64(count / m.lexicon.linked[source][s])
	backward := float64(count / m.lexicon.linked[target][t])
	if m.swapped {
		return backward, forward
	}
	return forward, backward
}
