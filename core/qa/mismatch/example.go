package mismatch

import (
	"slices"

	"iikae/core/align"
	"iikae/core/text"
)

// The sides of a pair.
const (
	source = 0
	target = 1
)

// term numbers a base form within its side.
type term = text.WordID

// unseen is the term of every word that the corpus lacks. It has no counts.
const unseen term = 0

// termPair is two terms in one number.
type termPair uint64

func pairOf(first, second term) termPair { return termPair(first)<<32 | termPair(second) }

func (p termPair) terms() [2]term { return [2]term{term(p >> 32), term(p)} }

// linkOf pairs a term of one side with its partner, the source first.
func linkOf(side int, t, partner term) termPair {
	if side == target {
		return pairOf(partner, t)
	}
	return pairOf(t, partner)
}

// example is a pair as the model sees it.
type example struct {
	words [2][]word
	links []termPair // sorted, each once
	hash  uint32     // the sourceHash of the pair in whose place it stands

	// support is, for each word, how far its answer is from an accident, in nats. It is 0 for a word with none.
	support [2][]float32
	// copied is the number of letters that stand unchanged on both sides.
	copied float64
}

// newExample numbers the words of a pair by termOf. Its answers are yet to be found.
func newExample(p text.Pair, links []align.Link, termOf func(side int, base string) term) *example {
	e := &example{hash: sourceHash(p), links: make([]termPair, len(links))}
	for side, sentence := range [2]text.Sentence{p.Source, p.Target} {
		termOfSide := func(base string) term { return termOf(side, base) }
		e.words[side] = make([]word, len(sentence.Words))
		for i, w := range sentence.Words {
			e.words[side][i] = newWord(w, termOfSide)
		}
	}
	for i, l := range links {
		e.links[i] = pairOf(e.words[source][l.Source].term, e.words[target][l.Target].term)
	}
	slices.Sort(e.links)
	e.links = slices.Compact(e.links)
	return e
}

// letters is the length of a side.
func (e *example) letters(side int) (n float64) {
	for _, w := range e.words[side] {
		n += float64(w.letters())
	}
	return n
}

// contentWords lists the places of a side's content words.
func (e *example) contentWords(side int) (places []int) {
	for i, w := range e.words[side] {
		if w.class.isContent() {
			places = append(places, i)
		}
	}
	return places
}

// nearlySame reports that two examples share most of the words of a side.
func (e *example) nearlySame(other *example) bool {
	const longest = 100 // words that are compared, as the cost is their square
	for side := range e.words {
		these := e.words[side][:min(longest, len(e.words[side]))]
		those := other.words[side][:min(longest, len(other.words[side]))]
		shared := 0
		for _, w := range these {
			if slices.ContainsFunc(those, func(v word) bool { return v.term == w.term }) {
				shared++
			}
		}
		if 3*shared > 2*max(len(these), len(those)) {
			return true
		}
	}
	return false
}
