package wording

import (
	"iikae/core/project/sources"
	"iikae/tui/screen"
)

// About gives a kind's name, what its files hold, and what adding one improves.
func About(e *screen.Env, kind sources.Kind) (name, holds, gain string) {
	switch kind {
	case sources.Corpus:
		return e.F("Corpus"),
			e.F("Sentence pairs: TSV, CSV, xlsx, TMX, XLIFF, PO, or two files that match line for line."),
			e.F("Start here: the pairs to paraphrase")
	case sources.Written:
		return e.F("Written text"),
			e.F("Edited text in the source language, a sentence a line, or N-gram counts."),
			e.F("Would vouch for more wordings, so fewer are held")
	case sources.Colloquial:
		return e.F("Colloquial text"),
			e.F("Dialogue, subtitles or chat in the source language, a sentence a line, or N-gram counts."),
			e.F("Would pass casual wordings that written text lacks")
	case sources.Synonyms:
		return e.F("Synonyms"),
			e.F("A group of synonyms a line, or Sudachi's synonym dictionary."),
			e.F("Would propose swaps that the corpus does not show")
	case sources.Dictionary:
		return e.F("Dictionary"),
			e.F("EDICT, EDICT2, CC-CEDICT, or two columns of word and translation."),
			e.F("Would sharpen word alignment and find more swaps")
	case sources.Glossary:
		return e.F("Glossary"),
			e.F("A term a line, with or without its translations."),
			e.F("Would keep every rule from changing your terms")
	}
	return e.F("Candidates"),
		e.F("Rows of original, paraphrase and optional translation."),
		e.F("Would judge and queue paraphrases made elsewhere")
}

// KindName is the name that About gives.
func KindName(e *screen.Env, kind sources.Kind) string {
	name, _, _ := About(e, kind)
	return name
}

// Amount counts what a kind of file holds.
func Amount(e *screen.Env, kind sources.Kind, n int) string {
	switch kind {
	case sources.Corpus:
		return e.N("%d pairs", "%d pair", n)
	case sources.Synonyms:
		return e.N("%d groups", "%d group", n)
	case sources.Dictionary, sources.Glossary:
		return e.N("%d entries", "%d entry", n)
	}
	return e.N("%d lines", "%d line", n)
}
