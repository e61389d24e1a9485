package english

import (
	"slices"
	"sync"
)

// fixedPhrases holds the rest of each phrase, by the lemma of its first word.
var fixedPhrases = sync.OnceValue(func() map[string][][]string {
	phrases := map[string][][]string{}
	for _, phrase := range groups("fixed-phrases") {
		first := Lemma(phrase[0])
		phrases[first] = append(phrases[first], phrase[1:])
	}
	return phrases
})

// longestPhrase is the most words that a fixed phrase has.
const longestPhrase = 5

// phraseEnd is where the longest fixed phrase or phrasal verb that starts at i ends, or i if none does.
func (s Sentence) phraseEnd(i int) int {
	end := i
	if verbForms(s[i]) != 0 && !isAuxiliary(s[i]) && !determiners[s.at(i-1)] {
		switch {
		case particles[s.at(i+1)]:
			end = i + 2
		case objects[s.at(i+1)] && particles[s.at(i+2)]:
			end = i + 3
		case determiners[s.at(i+1)] && particles[s.at(i+3)] && !opensObject(s.at(i+4)):
			end = i + 4
		}
	}
	for _, rest := range fixedPhrases()[Lemma(s[i])] {
		if to := i + 1 + len(rest); to <= len(s) && slices.Equal(s[i+1:to], rest) {
			end = max(end, to)
		}
	}
	return end
}

// CutsPhrase reports that words start..end are part, but not all, of a fixed phrase or a phrasal verb.
func (s Sentence) CutsPhrase(start, end int) bool {
	for i := max(0, start-longestPhrase+1); i < end; i++ {
		to := s.phraseEnd(i)
		if to > max(i, start) && (i < start || to > end) {
			return true
		}
	}
	return false
}

// Hyphenated reports that words start..end are joined to another by a hyphen or the like.
func (s Sentence) Hyphenated(start, end int) bool {
	joins := func(mark string) bool { return mark == "-" || mark == "_" || mark == "/" }
	return joins(s.at(start-1)) || joins(s.at(end))
}
