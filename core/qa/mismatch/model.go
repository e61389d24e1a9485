// Package mismatch scores how well the two sides of a pair answer each other.
//
// A word is answered by a copy of itself, by a word that other pairs link to it, or by
// the dictionary, spelling or sound. A word with no answer counts against the pair by
// how reliably it is answered elsewhere. A pair's own counts are always left out, or a
// wrong translation of a rare word would vouch for itself.
//
// Those words, the lengths and the target's fluency are weighed by logistic regression.
// It needs no labels: it learns to tell the corpus's own pairs from copies of them with
// a fault planted. Where the corpus cannot tell them apart, scores stay near the prior.
package mismatch

import (
	"sync"

	"iikae/core/align"
	"iikae/core/text"
)

// Corpus is what a Model learns from.
type Corpus struct {
	Languages  align.Languages // those of the Aligner; the method itself is the same for any
	Pairs      []text.Pair     // in file order
	Links      [][]align.Link  // beside Pairs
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
)

// Result is the judgement of one pair.
type Result struct {
	Score   float64 // from 0 to 1; higher is a better translation
	Suspect bool
	// Kind and the unanswered words of each side are set only for a suspect.
	// One that is suspect for its length or word order alone has no such words.
	Kind           Kind
	Source, Target []text.Span
}

// Model judges pairs. It is safe for concurrent use.
type Model struct {
	aligner       *align.Model
	hasDictionary bool
	lexicons      [2]lexicon
	bigrams       bigrams
	ratios        ratios
	weights       [faultCount]weights
	cutoff        float64 // the score under which a pair is suspect
	readers       sync.Pool
}

func (c Corpus) model() *Model {
	return &Model{aligner: c.Aligner.With(c.Dictionary), hasDictionary: c.Dictionary != nil, cutoff: maxCutoff}
}

// Judge judges a new or corrected pair. replaces, if set, is the pair of the corpus
// that it corrects, whose counts are left out. Unlike Train, it sees no neighbours.
func (m *Model) Judge(p text.Pair, replaces *text.Pair) Result {
	r := m.reader()
	defer m.readers.Put(r)
	e := newExample(p, nil, m.term)
	var leftOut []*example
	if replaces != nil {
		old := newExample(*replaces, m.aligner.Align(*replaces), m.term)
		e.hash = old.hash
		r.open(old, old)
		r.findAnswers()
		leftOut = append(leftOut, old)
	}
	f := r.read(e, leftOut...)
	return r.result(&f, m.odds(&f))
}

func (m *Model) term(side int, base string) term {
	if t, ok := m.lexicons[side].terms.ID(base); ok {
		return t
	}
	return unseen
}
