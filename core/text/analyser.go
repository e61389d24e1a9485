package text

import (
	"context"

	"iikae/core/parallel"
)

// Analyser splits sentences of one language. It is safe for concurrent use.
// The first Japanese or Chinese sentence loads its dictionary, which takes most of a second.
type Analyser struct {
	Language Language
	// Tokenized says that words are already split by spaces, and keeps that split.
	Tokenized bool
	// Terms are kept whole, as markup always is, unless the text is Tokenized.
	Terms *Terms
}

// Spaced reports whether the analyser's sentences have spaces between words.
func (a Analyser) Spaced() bool { return a.Tokenized || a.Language.Spaced() }

// Analyse splits s into words.
func (a Analyser) Analyse(s string) Sentence {
	switch {
	case a.Language == Japanese && a.Tokenized:
		return Sentence{s, japaneseAsSplit(s)}
	case a.Tokenized:
		return Sentence{s, spacedWords(a.Language, s, fields(s))}
	}
	stretches := a.unsplitIn(s)
	switch {
	case a.Language == Japanese && len(stretches) > 0:
		return Sentence{s, japanese().splitAround(s, stretches)}
	case a.Language == Japanese:
		return Sentence{s, japanese().split(s)}
	case len(stretches) > 0:
		return Sentence{s, spacedAround(a.Language, s, stretches)}
	}
	return Sentence{s, spacedWords(a.Language, s, a.Language.wordSpans(s))}
}

// AnalyseAll analyses texts on every core. report may be nil.
func (a Analyser) AnalyseAll(ctx context.Context, texts []string, report parallel.Progress) ([]Sentence, error) {
	return parallel.Map(ctx, texts, report, a.Analyse)
}
