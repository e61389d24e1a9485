package paraphrase

import (
	"regexp"
	"slices"
	"strings"

	"iikae/core/text"
)

// isNumberOrName reports a word that states a fact of the translation: a number or a name.
func isNumberOrName(w text.Word) bool { return w.Has(text.Number | text.Proper) }

var protectedPattern = regexp.MustCompile(
	`(?:https?://|www\.)[!-~]+|[\w.+-]+@[\w.-]+|\{[^{}]*\}|<[^<>]+>|%(?:\d+\$|\(\w+\))?[-\d.]*[a-zA-Z@]|\$\w+|&#?\w+;`)

// protected finds the URLs, mail addresses, tags and placeholders of s.
func protected(s string) []text.Span {
	if !strings.ContainsAny(s, "/@{<%$&") && !strings.Contains(s, "www.") {
		return nil
	}
	var spans []text.Span
	for _, m := range protectedPattern.FindAllStringIndex(s, -1) {
		spans = append(spans, text.Span{Start: m[0], End: m[1]})
	}
	return spans
}

// overlaps reports whether span cuts into any of the spans.
func overlaps(spans []text.Span, span text.Span) bool {
	return slices.ContainsFunc(spans, func(p text.Span) bool { return span.Start < p.End && p.Start < span.End })
}

// bringsFact reports new words with a number, a name or a placeholder in them.
// Mining finds such rules where sources of one translation differ in a fact.
func bringsFact(untokenized text.Analyser, to string) bool {
	if len(protected(to)) > 0 {
		return true
	}
	if untokenized.Spaced() {
		to = ", " + to // in mid-sentence, where a capital marks a name
	}
	return slices.ContainsFunc(untokenized.Analyse(to).Words, isNumberOrName)
}
