package mismatch

import "math"

// bigrams counts how often each two common target terms follow each other.
type bigrams map[termPair]int32

// minExpected is how often chance must join two words for it to mean something that the corpus never does.
const minExpected = 0.3

// expectedBigrams is how often two words would follow each other if words came in any order.
// It is 0 beside punctuation, and for words too rare to tell.
func (l *lexicon) expectedBigrams(first, second word) float64 {
	if first.class == punctuation || second.class == punctuation {
		return 0
	}
	expected := float64(l.tallies[first.term].pairs) * float64(l.tallies[second.term].pairs) / float64(l.words+1)
	if expected < minExpected {
		return 0
	}
	return expected
}

func countBigrams(l *lexicon, examples []*example) bigrams {
	counts := bigrams{}
	for _, e := range examples {
		words := e.words[target]
		for i := 1; i < len(words); i++ {
			if l.expectedBigrams(words[i-1], words[i]) > 0 {
				counts[pairOf(words[i-1].term, words[i].term)]++
			}
		}
	}
	return counts
}

// disfluency tells how much of the target is common words in an order that other
// pairs avoid. Rare words say nothing here, so a new subject is not held against a pair.
func (r *reader) disfluency() float64 {
	const (
		smoothing = 0.5
		// A bigram this far over its expected count stays over it when a pair is left out.
		margin = 4
	)
	words := r.example.words[target]
	sum := 0.0
	for i := 1; i < len(words); i++ {
		expected := r.lexicons[target].expectedBigrams(words[i-1], words[i])
		if expected == 0 {
			continue
		}
		bigram := pairOf(words[i-1].term, words[i].term)
		seen := float64(r.bigrams[bigram])
		if seen < expected+margin {
			seen = max(0, seen-r.bigramsLeftOut(bigram))
			sum += max(0, math.Log((expected+smoothing)/(seen+smoothing)))
		}
	}
	return sum / spread(float64(len(words)+1))
}

func (r *reader) bigramsLeftOut(bigram termPair) (n float64) {
	for _, counted := range r.leftOut {
		words := counted.words[target]
		for i := 1; i < len(words); i++ {
			if pairOf(words[i-1].term, words[i].term) == bigram {
				n++
			}
		}
	}
	return n
}
