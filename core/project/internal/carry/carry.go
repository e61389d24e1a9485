// Package carry makes the change between two texts in a third that differs from the first in other places.
package carry

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/text"
)

// Edits lists where two texts differ. A word of an alphabet, a number or a run of
// katakana changes whole, and anything else a character at a time.
func Edits(before, after string) []text.Edit {
	a, b := pieces(before), pieces(after)
	changes, _ := text.Diff(a, b)
	edits := make([]text.Edit, len(changes))
	for i, c := range changes {
		edits[i] = text.Edit{Old: spanOf(a, c.Old), New: spanOf(b, c.New)}
	}
	return edits
}

type script int

const (
	other script = iota
	alphabet
	katakana
)

func scriptOf(r rune) script {
	switch {
	case text.IsKatakana(r):
		return katakana
	case unicode.IsDigit(r) || unicode.IsLower(r) || unicode.IsUpper(r):
		return alphabet
	}
	return other
}

// pieces cuts a text with nothing left out, not even spaces.
func pieces(s string) (words []text.Word) {
	start, previous := 0, other
	cut := func(end int) {
		if end > start {
			piece := &text.Lexeme{Key: s[start:end]}
			words = append(words, text.Word{Lexeme: piece, Start: int32(start), End: int32(end)})
		}
		start = end
	}
	for i, r := range s {
		now := scriptOf(r)
		if now == other || now != previous {
			cut(i)
		}
		previous = now
	}
	cut(len(s))
	return words
}

func spanOf(words []text.Word, r text.Range) text.Span {
	offset := func(i int) int {
		if i == 0 {
			return 0
		}
		return int(words[i-1].End)
	}
	return text.Span{Start: offset(r.Start), End: offset(r.End)}
}

// replacement is new text for a span of the base.
type replacement struct {
	text.Span
	with string
}

// Both gives base with the changes of a and of b. It fails if they change the same text in different ways.
func Both(base, a, b string) (merged string, ok bool) {
	return merge(base, a, b, func(x, y text.Span) bool { return y.Start < x.End || x == y })
}

// Apart is Both that also fails on neighbouring changes which may be of one word, as a stem and its ending are.
func Apart(base, a, b string) (merged string, ok bool) {
	clash := func(x, y text.Span) bool {
		if y.Start != x.End {
			return y.Start < x.End
		}
		isInsertion := x.Start == x.End || y.Start == y.End
		return isInsertion || !startsWord(base, y.Start)
	}
	return merge(base, a, b, clash)
}

// startsWord reports a place between two pieces at which the script alone shows that a word begins.
func startsWord(s string, at int) bool {
	before, _ := utf8.DecodeLastRuneInString(s[:at])
	after, _ := utf8.DecodeRuneInString(s[at:])
	return scriptOf(after) != other || text.IsKanji(after) && !text.IsKanji(before)
}

func merge(base, a, b string, clash func(earlier, later text.Span) bool) (string, bool) {
	if a == base {
		return b, true
	}
	if b == base {
		return a, true
	}
	var all []replacement
	for _, changed := range []string{a, b} {
		for _, e := range Edits(base, changed) {
			all = append(all, replacement{e.Old, changed[e.New.Start:e.New.End]})
		}
	}
	slices.SortStableFunc(all, func(x, y replacement) int { return x.Start + x.End - y.Start - y.End })
	all = slices.Compact(all)
	var merged strings.Builder
	done := 0
	for i, r := range all {
		if i > 0 && clash(all[i-1].Span, r.Span) {
			return "", false
		}
		merged.WriteString(base[done:r.Start] + r.with)
		done = r.End
	}
	return merged.String() + base[done:], true
}
