package similar

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// pattern is a concordance's term as one language reads it. It matches whole
// words in any inflection. A language without spaces also matches letter for letter, since a
// term alone may be split otherwise than in a sentence.
type pattern struct {
	side       *side
	term       string
	words      []text.Word
	letters    string   // in such a language: the folded term without spaces
	anchors    []bool   // by the side's lexemes; every match has one of those marked
	substrings []string // every match's folded text has one of these
}

func newPattern(s *side, term string) *pattern {
	a := s.analyser
	if !a.Language.Spaced() {
		a.Tokenized = false
		isASCII := text.All(text.Fold(term), func(r rune) bool { return r < utf8.RuneSelf })
		if isASCII {
			a.Language = "" // whole words, and no wait for the dictionary
		}
	}
	p := &pattern{side: s, term: term, words: analyse(a, term).Words, anchors: make([]bool, len(s.lexicon))}
	if len(p.words) == 0 {
		return p
	}
	anchor := slices.MaxFunc(p.words, func(a, b text.Word) int { return cmp.Compare(len(a.Key), len(b.Key)) })
	initial, _ := utf8.DecodeRuneInString(anchor.Key)
	if !a.Language.Spaced() {
		p.letters = strings.Join(text.Keys(p.words), "")
	}
	p.substrings = []string{anchor.Key, stemOf(anchor.Base)}
	if p.letters != "" {
		p.substrings = append(p.substrings, string(initial))
	}
	for n, t := range s.lexicon {
		inflects := sameWord(anchor.Lexeme, t.Lexeme)
		if inflects && !p.mayMatch(t.Key) {
			p.substrings = append(p.substrings, t.Key)
		}
		p.anchors[n] = inflects || p.letters != "" && strings.ContainsRune(t.Key, initial)
	}
	return p
}

// on gives the same pattern for another side in its language.
func (p *pattern) on(s *side) *pattern {
	if s == p.side {
		return p
	}
	return newPattern(s, p.term)
}

// stemOf drops the last letter of a dictionary form, which inflection may change.
func stemOf(base string) string {
	_, size := utf8.DecodeLastRuneInString(base)
	if size < len(base) {
		return base[:len(base)-size]
	}
	return base
}

// sameWord lets "I" find "I'll", but not the reverse.
func sameWord(wanted, w *text.Lexeme) bool {
	return wanted.Key == w.Key || wanted.Base == w.Base && !strings.Contains(wanted.Key, "'")
}

func (p *pattern) mayMatch(folded string) bool {
	return slices.ContainsFunc(p.substrings, func(s string) bool { return strings.Contains(folded, s) })
}

func (p *pattern) inCorpus(pair int) []text.Span {
	if !slices.ContainsFunc(p.side.numbers(pair), func(n uint32) bool { return p.anchors[n] }) {
		return nil
	}
	return p.in(p.side.sentence(pair).Sentence)
}

func (p *pattern) inText(s string) []text.Span {
	if !p.mayMatch(text.Fold(s)) {
		return nil
	}
	return p.in(p.side.analyser.Analyse(s))
}

// in gives the matches in order, joining those that overlap.
func (p *pattern) in(s text.Sentence) (spans []text.Span) {
	found := p.byLetters(s.Words)
	for i := 0; i+len(p.words) <= len(s.Words); i++ {
		r := text.Range{Start: i, End: i + len(p.words)}
		if p.matchesWords(s.Words[r.Start:r.End]) {
			found = append(found, s.Span(r))
		}
	}
	slices.SortFunc(found, func(a, b text.Span) int { return cmp.Compare(a.Start, b.Start) })
	for _, span := range found {
		last := len(spans) - 1
		if last >= 0 && span.Start < spans[last].End {
			spans[last].End = max(spans[last].End, span.End)
		} else {
			spans = append(spans, span)
		}
	}
	return spans
}

func (p *pattern) matchesWords(words []text.Word) bool {
	return slices.EqualFunc(p.words, words, func(a, b text.Word) bool { return sameWord(a.Lexeme, b.Lexeme) })
}

func (p *pattern) byLetters(words []text.Word) (spans []text.Span) {
	if p.letters == "" {
		return nil
	}
	joined := strings.Join(text.Keys(words), "")
	for end := 0; ; {
		gap := strings.Index(joined[end:], p.letters)
		if gap < 0 {
			return spans
		}
		start := end + gap
		end = start + len(p.letters)
		spans = append(spans, text.Span{Start: unfolded(words, start).Start, End: unfolded(words, end-1).End})
	}
}

// unfolded gives the place in the text of one byte of the joined keys, or of
// its whole word if folding changed that.
func unfolded(words []text.Word, at int) text.Span {
	for len(words[0].Key) <= at {
		at -= len(words[0].Key)
		words = words[1:]
	}
	w := words[0]
	if w.Key != w.Surface {
		return text.Span{Start: int(w.Start), End: int(w.End)}
	}
	return text.Span{Start: int(w.Start) + at, End: int(w.Start) + at + 1}
}
