package paraphrase

import (
	"slices"

	"iikae/core/text"
)

// isNumberOrName reports a word that states a fact of the translation: a number or a name.
func isNumberOrName(w text.Word) bool { return w.Has(text.Number | text.Proper) }

// protected finds what no rule may change: markup, and the translator's terms.
func protected(a text.Analyser, s string) []text.Span {
	spans := a.Terms.Find(s)
	for _, m := range text.FindMarkup(s) {
		spans = append(spans, m.Span)
	}
	return spans
}

// overlaps reports whether span cuts into any of the spans.
func overlaps(spans []text.Span, span text.Span) bool {
	return slices.ContainsFunc(spans, span.Overlaps)
}

// bringsFact reports new words with a number, a name or a placeholder in them.
// Mining finds such rules where sources of one translation differ in a fact.
func bringsFact(untokenized text.Analyser, to string) bool {
	if len(text.FindMarkup(to)) > 0 {
		return true
	}
	if untokenized.Spaced() {
		to = ", " + to // in mid-sentence, where a capital marks a name
	}
	return slices.ContainsFunc(untokenized.Analyse(to).Words, isNumberOrName)
}
