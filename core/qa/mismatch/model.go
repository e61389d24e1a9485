// Package mismatch scores how well the two sides of a pair answer each other.
package mismatch

import (
	"sync"

	"iikae/core/align"
	"iikae/core/text"
)

// Corpus is what a Model learns from.
type Corpus struct {
	Languages  align.Languages
	Pairs      []text.Pair    // in file order
	Links      [][]align.Link // beside Pairs
	Aligner    *align.Model
	Dictionary *align.Dictionary // may be nil
}

// Kind is what is most likely amiss with a pair.
type Kind uint8

// The kinds of mismatch.
const (
	Wrong            Kind = iota // the sides say different things
	SourceUnanswered             // the translation lacks part of the source
	TargetUnanswered             // the translation says more than the source
	mistranslated
	kindCount
)

// Result is the judgement of one pair.
type Result struct {
	Score   float64 // from 0 to 1; higher is a better translation
	Suspect bool
	// Kind and the unanswered words of each side are set only for a suspect.
	Kind           Kind
	Source, Target []text.Span
}

// Model judges pairs. It is safe for concurrent use.
type Model struct {
	aligner       *align.Model
	hasDictionary bool
	bothUseKanji bool
	lexicons      [2]lexicon
	lengthRatio   float64
	weights       [kindCount]weights
	readers       sync.Pool
}

func (c Corpus) model() *Model {
	return &Model{aligner: c.Aligner.With(c.Dictionary), hasDictionary: c.Dictionary != nil, bothUseKanji: c.Languages.Target == "zh"}
}

func (m *Model) prepare() { m.readers.New = func() any { return m.newReader() } }

// Judge judges a new or corrected pair. replaces, if set, is the pair of the corpus
// that it corrects, whose counts are left out.
func (m *Model) Judge(p text.Pair, replaces *text.Pair) Result {
	r := m.readers.Get().(*reader)
	defer m.readers.Put(r)
	var leftOut []*example
	if replaces != nil {
		old := newExample(*replaces, m.aligner.Align(*replaces), m.term)
		r.open(old, old)
		r.findAnswers()
		leftOut = append(leftOut, old)
	}
	f := r.read(newExample(p, nil, m.term), leftOut...)
	return r.result(&f, m.odds(&f))
}

func (m *Model) term(side int, base string) term {
	if t, ok := m.lexicons[side].terms.ID(base); ok {
		return t
	}
	return unseen
}
