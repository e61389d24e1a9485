package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/parallel"
)

// fields finds the runs of s between spaces.
func fields(s string) []Span {
	spans := make([]Span, 0, strings.Count(s, " ")+1)
	start := -1
	for i, r := range s {
		switch space := unicode.IsSpace(r); {
		case space && start >= 0:
			spans = append(spans, Span{start, i})
			start = -1
		case !space && start < 0:
			start = i
		}
	}
	if start >= 0 {
		spans = append(spans, Span{start, len(s)})
	}
	return spans
}

// wordSpans finds the words of any language but Japanese.
func (l Language) wordSpans(s string) []Span {
	if l == Chinese {
		return chineseSpans(s)
	}
	return wordSpans(s)
}

// wordSpans finds words and single punctuation marks. "don't", "3.14"
// and "10:30" are one word each; so is a Chinese character.
func wordSpans(s string) []Span {
	spans := make([]Span, 0, len(s)/4+1)
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case unicode.IsSpace(r):
			i += size
			continue
		case isWordRune(r) && !IsKanji(r):
			size = wordLength(s[i:])
		}
		spans = append(spans, Span{i, i + size})
		i += size
	}
	return spans
}

func wordLength(s string) int {
	var previous rune
	for i, r := range s {
		if IsKanji(r) {
			return i
		}
		if !isWordRune(r) {
			next, _ := utf8.DecodeRuneInString(s[min(i+utf8.RuneLen(r), len(s)):])
			apostrophe := (r == '\'' || r == '’') && unicode.IsLetter(next)
			inNumber := strings.ContainsRune(".,:", r) && unicode.IsDigit(previous) && unicode.IsDigit(next)
			if !apostrophe && !inNumber {
				return i
			}
		}
		previous = r
	}
	return len(s)
}

// spacedEntry is all that the description of a word depends on.
type spacedEntry struct {
	surface string
	english bool
	chinese bool
	opens   bool // it opens a sentence, so a capital says nothing
	cue     cue
}

var spacedLexemes parallel.Memo[spacedEntry, *Lexeme]

func spacedWords(language Language, s string, spans []Span) []Word {
	words := make([]Word, len(spans))
	e := spacedEntry{english: language == English, chinese: language == Chinese, opens: true}
	for i, span := range spans {
		e.surface = s[span.Start:span.End]
		l := spacedLexemes.Get(e, e.describe)
		words[i] = Word{l, int32(span.Start), int32(span.End)}
		e.opens = l.POS == Symbol && l.Key != "," && l.Key != "-"
		if e.english {
			e.cue = cueAfter(l)
		}
	}
	return words
}

func (e spacedEntry) describe() *Lexeme {
	l := respell(&Lexeme{POS: Noun}, e.surface, "")
	first, _ := utf8.DecodeRuneInString(l.Surface)
	switch {
	case isSymbolic(l.Key):
		l.POS = Symbol
		l.Traits = Function
	case unicode.IsDigit(first) || first == '{':
		l.Traits = Number
	case e.chinese && IsKanji(first):
		describeChinese(l)
	case e.chinese:
		l.Traits = Unknown
	case e.english:
		describeEnglish(l, e.cue, unicode.IsUpper(first) && !e.opens)
	}
	return l
}

// Join writes words as running text: with no spaces in a language that has none, and elsewhere
// with none before a closing mark or after an opening one.
func (a Analyser) Join(words []string) string {
	var b strings.Builder
	for i, w := range words {
		if i > 0 && a.SpaceBetween(words[i-1], w) {
			b.WriteByte(' ')
		}
		b.WriteString(w)
	}
	return b.String()
}

// SpaceBetween reports whether running text has a space between left and right.
func (a Analyser) SpaceBetween(left, right string) bool {
	if left == "" || right == "" {
		return false
	}
	if !a.Spaced() {
		return isLetter(left[len(left)-1]) && isLetter(right[0]) // as in a name that is kept in Latin letters
	}
	last, _ := utf8.DecodeLastRuneInString(left)
	first, _ := utf8.DecodeRuneInString(right)
	opening := strings.ContainsRune("([“¿¡$-", last)
	closing := strings.ContainsRune(".,;:!?)]”%-", first)
	unspaced := isUnspaced(last) && isUnspaced(first)
	return a.Tokenized || !opening && !closing && !unspaced
}
