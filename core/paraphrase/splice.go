package paraphrase

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/text"
)

// splice replaces a span of s. Where words are spaced, it mends the spaces
// around the replacement, keeps a sentence's opening capital, and in English
// mends a and an.
func splice(a text.Analyser, s string, span text.Span, with string) string {
	before, after := s[:span.Start], s[span.End:]
	if !a.Spaced() {
		return before + with + after
	}
	if span.Start == span.End || with == "" {
		before = strings.TrimRight(before, " ")
		after = strings.TrimLeft(after, " ")
		beforeI := strings.HasPrefix(after, "I ") || strings.HasPrefix(after, "I'")
		if before == "" && with != "" && startsUpper(s) && !beforeI {
			after = mapFirst(after, unicode.ToLower)
		}
	}
	if a.Language == text.English {
		with = withArticleFor(with, after)
		before = withArticleFor(before, with+after)
	}
	if opensSentence(before) && startsUpper(s[span.Start:span.End]) {
		with = mapFirst(with, unicode.ToUpper)
	}
	out := before + with + after // a word for a word keeps the spacing, as in either/or
	if !hasLetterEnds(s[span.Start:span.End]) || !hasLetterEnds(with) {
		out = respaced(a, respaced(a, before, with), after)
	}
	if span.Start == 0 && startsUpper(s) {
		out = mapFirst(out, unicode.ToUpper)
	}
	return out
}

// respaced joins two parts with the space that running text has between them.
func respaced(a text.Analyser, left, right string) string {
	switch spaced := strings.HasSuffix(left, " "); {
	case !spaced && !strings.HasPrefix(right, " ") && a.SpaceBetween(left, right) && !quoted(left, right):
		return left + " " + right
	case spaced && right != "" && !a.SpaceBetween("a", right):
		return strings.TrimRight(left, " ") + right
	}
	return left + right
}

// hasLetterEnds reports whether s starts and ends with a letter.
func hasLetterEnds(s string) bool { return s != "" && strings.TrimFunc(s, isNotLetter) == s }

func isNotLetter(r rune) bool { return !unicode.IsLetter(r) }

// opensSentence reports whether what follows before starts a later sentence, or a quoted one.
func opensSentence(before string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(before, " "))
	return strings.ContainsRune(`.!?"“`, last)
}

// quoted reports a straight quotation mark that was written against the replacement.
func quoted(left, right string) bool {
	return strings.HasSuffix(left, `"`) || strings.HasPrefix(right, `"`)
}

func startsUpper(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(r)
}

func mapFirst(s string, f func(rune) rune) string {
	if s == "" {
		return s
	}
	r, size := utf8.DecodeRuneInString(s)
	return string(f(r)) + s[size:]
}
