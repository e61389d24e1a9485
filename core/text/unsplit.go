package text

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"iikae/core/parallel"
)

// unsplit is a stretch that is one word whatever it holds: markup, or a protected term.
type unsplit struct {
	Span
	traits Trait
}

const (
	codeTraits = Markup | Proper   // it stands where a name would
	tagTraits  = Markup | Function // it stands between words, like punctuation
)

// unsplitIn lists them in order. A term inside markup is part of that.
func (a Analyser) unsplitIn(s string) []unsplit {
	var found []unsplit
	for _, m := range FindMarkup(s) {
		traits := codeTraits
		if m.Kind == HTMLTag || m.Kind == Entity || m.Kind == Accelerator {
			traits = tagTraits
		}
		found = append(found, unsplit{m.Span, traits})
	}
	markup := found
	for _, term := range a.Terms.Find(s) {
		if !slices.ContainsFunc(markup, func(m unsplit) bool { return m.Overlaps(term) }) {
			found = append(found, unsplit{term, Protected})
		}
	}
	if len(found) > len(markup) {
		slices.SortFunc(found, func(a, b unsplit) int { return cmp.Compare(a.Start, b.Start) })
	}
	return found
}

type unsplitEntry struct {
	surface  string
	traits   Trait
	language Language
}

var unsplitLexemes parallel.Memo[unsplitEntry, *Lexeme]

func (u unsplit) word(language Language, s string) Word {
	e := unsplitEntry{s[u.Start:u.End], u.traits, language}
	return Word{unsplitLexemes.Get(e, e.describe), int32(u.Start), int32(u.End)}
}

func (e unsplitEntry) describe() *Lexeme {
	if e.traits == Protected {
		return e.describeTerm()
	}
	like := &Lexeme{}
	if e.language == Japanese {
		like = japanese().split(standInNoun)[0].Lexeme
	}
	l := respell(like, e.surface, "")
	l.POS, l.Traits = Noun, e.traits
	if e.traits == tagTraits {
		l.POS = Symbol
		if l.Tag != "" {
			l.Tag = "記号,一般"
		}
	}
	return l
}

// describeTerm gives a term the grammar of its last word, and the reading of them all.
func (e unsplitEntry) describeTerm() *Lexeme {
	words := Analyser{Language: e.language}.Analyse(e.surface).Words
	if len(words) == 0 {
		return respell(&Lexeme{POS: Noun, Traits: Protected}, e.surface, "")
	}
	var reading string
	for _, w := range words {
		reading += w.Reading
	}
	last := words[len(words)-1]
	l := respell(last.Lexeme, e.surface, reading)
	l.Base = Fold(e.surface[:last.Start]) + last.Base
	l.Traits = Protected
	l.left = words[0].left
	return l
}

// standInNoun takes the place of markup or a term while the words beside it are
// analysed. It is a plain noun that joins with hardly any other word.
const standInNoun = "鰐"

// splitAround analyses the Japanese between the stretches that stay whole.
func (k *kagome) splitAround(s string, stretches []unsplit) []Word {
	words := make([]Word, 0, len(s)/6+len(stretches))
	start, before := 0, ""
	for _, u := range stretches {
		after := standInNoun
		if u.traits == tagTraits {
			after = ""
		}
		words = k.appendBetween(words, s, Span{start, u.Start}, before, after)
		words = append(words, u.word(Japanese, s))
		start, before = u.End, standInNoun
		if opensElement := s[u.Start] == '<' && s[u.Start+1] != '/'; opensElement && u.traits == tagTraits {
			before = ""
		}
	}
	return k.appendBetween(words, s, Span{start, len(s)}, before, "")
}

// appendBetween adds the words of a span, read between two stand-ins, either of which may be empty.
func (k *kagome) appendBetween(words []Word, s string, span Span, before, after string) []Word {
	piece := strings.TrimLeftFunc(s[span.Start:span.End], unicode.IsSpace)
	start := span.End - len(piece)
	piece = strings.TrimRightFunc(piece, unicode.IsSpace)
	if piece == "" {
		return words
	}
	found := k.split(before + piece + after)
	joinsBefore := before != "" && found[0].Surface != before
	joinsAfter := after != "" && found[len(found)-1].Surface != after
	if joinsBefore || joinsAfter {
		return append(words, shifted(k.split(piece), int32(start))...)
	}
	if before != "" {
		found = found[1:]
	}
	if after != "" {
		found = found[:len(found)-1]
	}
	return append(words, shifted(found, int32(start-len(before)))...)
}

// spacedAround is splitAround for any other language.
func spacedAround(language Language, s string, stretches []unsplit) []Word {
	var spans []Span
	var places []int // of the stretches among them
	start := 0
	appendWords := func(end int) {
		for _, span := range language.wordSpans(s[start:end]) {
			spans = append(spans, Span{span.Start + start, span.End + start})
		}
	}
	for _, u := range stretches {
		appendWords(u.Start)
		places = append(places, len(spans))
		spans = append(spans, u.Span)
		start = u.End
	}
	appendWords(len(s))
	words := spacedWords(language, s, spans)
	for i, u := range stretches {
		words[places[i]] = u.word(language, s)
	}
	return words
}
