package mismatch

import (
	"cmp"
	"slices"

	"iikae/core/text"
)

// tally counts the pairs that have a word, and those of them that answer it.
type tally struct{ pairs, answered int32 }

// partner is a term of the other side, and the number of pairs that link a word to it.
type partner struct {
	term  term
	pairs int32
}

// minShare is the share of a word's pairs that must link it to a partner for that to count as its translation.
const minShare = 0.01

// lexicon is what the corpus says about the words of one side. It holds whole
// counts, so that those of any pair can be taken out again exactly.
type lexicon struct {
	terms    *text.Vocabulary
	tallies  []tally     // by term
	partners [][]partner // by term
	classes  [classCount][bandCount]tally
	pairs    int
	words    int
}

func newLexicon() lexicon {
	l := lexicon{terms: &text.Vocabulary{}}
	l.terms.Add("") // takes the number of unseen
	return l
}

// countLinks fills in the partners of each term, and the number of pairs that have it.
func (m *Model) countLinks(examples []*example) {
	for side := range m.lexicons {
		l := &m.lexicons[side]
		l.pairs = len(examples)
		l.tallies = make([]tally, l.terms.Len())
		l.partners = make([][]partner, l.terms.Len())
		for _, e := range examples {
			l.words += len(e.words[side])
		}
		l.eachFirst(examples, side, func(e *example, i int) { l.tallies[e.words[side][i].term].pairs++ })
	}
	counts := map[termPair]int32{}
	for _, e := range examples {
		for _, link := range e.links {
			counts[link]++
		}
	}
	for link, pairs := range counts {
		terms := link.terms()
		for side, t := range terms {
			l := &m.lexicons[side]
			if float64(pairs) >= minShare*float64(l.tallies[t].pairs) {
				l.partners[t] = append(l.partners[t], partner{terms[1-side], pairs})
			}
		}
	}
	for _, l := range m.lexicons {
		for _, partners := range l.partners {
			slices.SortFunc(partners, func(a, b partner) int { return cmp.Compare(a.term, b.term) })
		}
	}
}

// countAnswers notes how often each term, and each class of word, is answered.
func (l *lexicon) countAnswers(examples []*example, side int) {
	l.eachFirst(examples, side, func(e *example, i int) {
		word := &l.tallies[e.words[side][i].term]
		class := &l.classes[e.words[side][i].class][bandOf(word.pairs-1)]
		class.pairs++
		if e.support[side][i] > 0 {
			word.answered++
			class.answered++
		}
	})
}

// eachFirst visits the first occurrence of each term in each example.
func (l *lexicon) eachFirst(examples []*example, side int, visit func(e *example, i int)) {
	lastIn := make([]*example, l.terms.Len())
	for _, e := range examples {
		for i, w := range e.words[side] {
			if lastIn[w.term] != e {
				lastIn[w.term] = e
				visit(e, i)
			}
		}
	}
}

// answerRate estimates how often a word with this tally is answered. A rare word goes by its class.
func (l *lexicon) answerRate(c class, word tally) float64 {
	const (
		classWeight = 3  // in pairs
		doubt       = 10 // unanswered pairs added to each class, so that a small corpus expects little
	)
	similar := l.classes[c][bandOf(word.pairs)]
	usual := float64(similar.answered) / float64(similar.pairs+doubt)
	return (float64(word.answered) + classWeight*usual) / (float64(word.pairs) + classWeight)
}

// chance estimates how often an unrelated sentence of some length has a word that is in this many pairs.
func (l *lexicon) chance(pairs int32, length int) float64 {
	// A small corpus cannot show that a word is rare, and in a large one rare words come in clusters.
	const floor = 0.002
	// Past this length every common word would pass for an accident, and so for half missing.
	const longest = 40
	expected := float64(pairs+1) * float64(min(length, longest)) / float64(l.words+1)
	return floor + expected/(1+expected)
}
