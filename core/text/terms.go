package text

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Terms are expressions that an analyser keeps whole. A nil Terms has none.
type Terms struct {
	byFirst map[rune][]string // each list has the longest first
}

// NewTerms prepares terms for matching. It gives nil if there are none.
func NewTerms(terms []string) *Terms {
	t := &Terms{byFirst: map[rune][]string{}}
	for _, term := range terms {
		if first, size := utf8.DecodeRuneInString(term); size > 0 {
			first = unicode.ToLower(first)
			t.byFirst[first] = append(t.byFirst[first], term)
		}
	}
	if len(t.byFirst) == 0 {
		return nil
	}
	for _, list := range t.byFirst {
		slices.SortFunc(list, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	}
	return t
}

// Find lists where s has a term, in any case. Of two that start together it takes
// the longer. A term is not found inside a longer word of letters or of
// katakana: neither list in listen, nor リスト in キリスト.
func (t *Terms) Find(s string) []Span {
	if t == nil {
		return nil
	}
	var found []Span
	next := 0
	for i, r := range s {
		if i < next {
			continue
		}
		for _, term := range t.byFirst[unicode.ToLower(r)] {
			end := i + len(term)
			if end <= len(s) && strings.EqualFold(s[i:end], term) && !insideWord(s, i) && !insideWord(s, end) {
				found = append(found, Span{i, end})
				next = end
				break
			}
		}
	}
	return found
}

// insideWord reports whether the characters on both sides of a place are of one spelt-out word.
func insideWord(s string, at int) bool {
	before, _ := utf8.DecodeLastRuneInString(s[:at])
	after, _ := utf8.DecodeRuneInString(s[at:])
	alphabetic := func(r rune) bool { return isWordRune(r) && !IsKana(r) && !IsKanji(r) }
	return alphabetic(before) && alphabetic(after) || IsKatakana(before) && IsKatakana(after)
}
