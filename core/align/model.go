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
// source is always the Japanese side if there is one, and else the Chinese.
func (l Languages) swapped() bool {
	return l.Target == text.Japanese && l.Source != text.Japanese || l.Target == text.Chinese && !l.Source.UsesHan()
}

// shareHan reports that both sides are written in Chinese characters.
func (l Languages) shareHan() bool { return l.Source.UsesHan() && l.Target.UsesHan() }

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
	c.clues = &clueFinder{dictionary: d, shareHan: m.clues.shareHan}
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

// example is a piece as the model sees it.
type example struct {
	words    sides
	terms    [2][]term
	roles    [2][]role
	clues    []clue
	hasClues bool // else they are still to be found
}

func newExample(words sides, termOf func(side int, l *text.Lexeme) term) example {
	e := example{words: words}
	for side := range words {
		e.roles[side] = rolesOf(words[side])
		e.terms[side] = make([]term, len(words[side]))
		for i, w := range words[side] {
			e.terms[side][i] = termOf(side, w.Lexeme)
		}
	}
	return e
}

// cluesOf returns clues that are valid until the workspace is used for another example.
func (m *Model) cluesOf(ws *workspace, e *example) []clue {
	if e.hasClues {
		return e.clues
	}
	return m.clues.find(ws, e.words)
}

// workspace is the working memory for one piece.
type workspace struct {
	columns   columnIndex
	listings  []listing
	trellises [2]trellis // by the side whose words are emitted
	clues     clueMatrix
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
func (m *Model) Align(p text.Pair) []Link { return m.alignPieces(p, func(*workspace, Piece) {}) }

// Explain is Align with the signals of every cell, by source and then target
// word. Those between two pieces are zero. A pair that is too long or has an
// empty side has none.
func (m *Model) Explain(p text.Pair) (links []Link, cells [][]Signals) {
	links = m.alignPieces(p, func(ws *workspace, piece Piece) {
		for word := range piece.Source.Len() {
			row := make([]Signals, len(p.Target.Words))
			for partner := range piece.Target.Len() {
				row[piece.Target.Start+partner] = m.signals(ws, oriented(m.callerSide(), word, partner))
			}
			cells = append(cells, row)
		}
	})
	return links, cells
}

// alignPieces calls linked after each piece, while the workspace still describes it.
func (m *Model) alignPieces(p text.Pair, linked func(*workspace, Piece)) (links []Link) {
	ws := workspaces.Get().(*workspace)
	defer workspaces.Put(ws)
	for _, piece := range alignedPieces(p) {
		e := newExample(m.sides(piece.Of(p)), m.term)
		m.link(ws, &e)
		links = ws.linker.appendLinks(links, m.callerSide(), piece)
		linked(ws, piece)
	}
	return links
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
	count := m.lexicon.count(s, t)
	if count == 0 {
		return 0, 0
	}
	forward := float64(count / m.lexicon.linked[source][s])
	backward := float64(count / m.lexicon.linked[target][t])
	if m.swapped {
		return backward, forward
	}
	return forward, backward
}
