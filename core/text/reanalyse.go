package text

import "slices"

// margins are how many unchanged words Reanalyse reads on each side of a change, at each try.
var margins = [...]int{2, 5}

// Reanalyse analyses s, a rewording of original, in a time that does not grow
// with the part that is unchanged.
//
// The Japanese analyser's choice of a word depends only on its neighbours. So
// when a stretch around the change comes out with the original's own word near
// each end, whatever lies beyond those stays as it was. If not, a longer stretch is
// tried, and then all of s.
func (a Analyser) Reanalyse(original Sentence, s string) Sentence {
	if a.Language != Japanese || a.Tokenized {
		return a.Analyse(s)
	}
	for _, margin := range margins {
		if words, ok := a.reanalyse(original, s, margin); ok {
			return Sentence{s, words}
		}
	}
	return a.Analyse(s)
}

func (a Analyser) reanalyse(original Sentence, s string, margin int) ([]Word, bool) {
	old := original.Text
	words := original.Words
	head, tail := 0, 0
	for head < min(len(old), len(s)) && old[head] == s[head] {
		head++
	}
	for tail < min(len(old), len(s))-head && old[len(old)-1-tail] == s[len(s)-1-tail] {
		tail++
	}
	first, last := 0, len(words) // the words that the change touches
	for first < len(words) && int(words[first].End) <= head {
		first++
	}
	for last > first && int(words[last-1].Start) >= len(old)-tail {
		last--
	}

	shift := int32(len(s) - len(old))
	start, end := int32(0), int32(len(s))
	cutStart := first > margin
	cutEnd := last+margin < len(words)
	if cutStart {
		start = words[first-margin].Start
	}
	if cutEnd {
		end = words[last+margin-1].End + shift
	}
	middle := shifted(a.Analyse(s[start:end]).Words, start)

	// The outermost word of each margin has lost a neighbour, so the next is compared.
	var before, after []Word
	if cutStart {
		i := slices.IndexFunc(middle, words[first-margin+1].equal)
		if i < 0 {
			return nil, false
		}
		before = words[:first-margin+1]
		middle = middle[i:]
	}
	if cutEnd {
		after = words[last+margin-2:]
		anchor := Word{after[0].Lexeme, after[0].Start + shift, after[0].End + shift}
		i := slices.IndexFunc(middle, anchor.equal)
		if i < 0 {
			return nil, false
		}
		middle = middle[:i]
	}
	all := slices.Concat(before, middle, after)
	shifted(all[len(all)-len(after):], shift)
	return all, true
}

// equal compares by value, as a stored analysis has lexemes of its own.
func (w Word) equal(other Word) bool {
	return w.Start == other.Start && w.End == other.End && *w.Lexeme == *other.Lexeme
}

func shifted(words []Word, by int32) []Word {
	for i := range words {
		words[i].Start += by
		words[i].End += by
	}
	return words
}
