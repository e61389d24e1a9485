package spelling

import (
	"strings"
	"unicode/utf8"

	"iikae/core/style"
	"iikae/core/text"
)

// unit is a stretch of a sentence that has a spelling: a word, a loanword out of a run
// of katakana, or two words that may be one which the analyser does not know, as 書|込む.
type unit struct {
	text.Span
	first, last *text.Lexeme // last is nil for one word, and both are for a loanword
	word        int          // the position of the word whose translation is the unit's
	nominal     bool         // it ends in a verb that is used as a noun
}

const untouchable = text.Markup | text.Protected

// units visits the units of s in order, a joined one before its first word.
func (m *Model) units(s text.Sentence, visit func(unit)) {
	for i := 0; i < len(s.Words); i++ {
		w := s.Words[i]
		span := text.Span{Start: int(w.Start), End: int(w.End)}
		switch {
		case w.Has(untouchable) || w.POS == text.Symbol || w.Key[0] < utf8.RuneSelf:
		case isLoanword(w):
			run := katakanaRun(s, i)
			start := span.Start
			for _, part := range m.loanwords.split(s.Slice(run)) {
				for int(s.Words[i].End) <= start {
					i++
				}
				visit(unit{Span: text.Span{Start: start, End: start + len(part)}, word: i})
				start += len(part)
			}
			i = run.End - 1
		default:
			if i+1 < len(s.Words) && mayJoin(w, s.Words[i+1]) {
				next := s.Words[i+1]
				both := text.Span{Start: span.Start, End: int(next.End)}
				visit(unit{both, w.Lexeme, next.Lexeme, i, isNominal(s, i+1)})
			}
			visit(unit{span, w.Lexeme, nil, i, isNominal(s, i)})
		}
	}
}

// isNominal finds the nouns that the analyser takes for verbs, as 読み取り in 読み取り専用 or 読み取りの.
func isNominal(s text.Sentence, i int) bool {
	w := s.Words[i]
	if w.Form != "連用形" || w.POS != text.Verb || i+1 == len(s.Words) || style.KanjiOf(w.Key) == "" {
		return false
	}
	next := s.Words[i+1]
	if next.POS == text.Particle {
		return !next.Tag.Is("助詞,接続助詞") && !next.Tag.Is("助詞,並立助詞") // て and たり follow a verb
	}
	return next.POS == text.Noun && !next.Has(text.Suffix)
}

func isLoanword(w text.Word) bool { return !w.Has(untouchable) && text.All(w.Surface, text.IsKatakana) }

// katakanaRun takes the words from start on that are katakana with nothing between them.
func katakanaRun(s text.Sentence, start int) text.Range {
	end := start + 1
	for end < len(s.Words) && s.Words[end].Start == s.Words[end-1].End && isLoanword(s.Words[end]) {
		end++
	}
	return text.Range{Start: start, End: end}
}

// mayJoin looks for the halves of a native compound: a kanji with its okurigana, and a word after it.
func mayJoin(first, last text.Word) bool {
	if first.End != last.Start || last.Has(untouchable|text.Number) || first.Has(text.Function|text.Number) {
		return false
	}
	isStem := first.Form == "連用形" || first.POS == text.Noun || text.All(first.Key, text.IsKanji)
	isShort := utf8.RuneCountInString(first.Key) <= 2
	opening, _ := utf8.DecodeRuneInString(first.Key)
	following, _ := utf8.DecodeRuneInString(last.Key)
	isWord := last.POS == text.Noun || last.POS == text.Verb && last.Base != "する"
	return isStem && isShort && isWord && text.IsKanji(opening) && following > '　' && !text.IsKatakana(following)
}

// formID tells the forms of a corpus apart. The inflections of a word are one form.
type formID struct {
	head, base  string // head is the first of two joined words
	conjugation text.Conjugation
	traits      text.Trait
}

const distinguishing = text.Function | text.Prefix | text.Suffix | text.Proper

func (u unit) id(s string) formID {
	switch {
	case u.first == nil:
		return formID{base: s[u.Start:u.End]}
	case u.nominal && u.last == nil:
		return formID{base: u.first.Key}
	case u.nominal:
		return formID{head: u.first.Key, base: u.last.Key}
	case u.last == nil:
		return formID{"", u.first.Base, u.first.Conjugation, u.first.Traits & distinguishing}
	}
	return formID{u.first.Key, u.last.Base, u.last.Conjugation, 0}
}

// lexeme describes the unit as one word.
func (u unit) lexeme(s string) *text.Lexeme {
	switch {
	case u.first == nil:
		word := strings.Clone(s[u.Start:u.End])
		return &text.Lexeme{Key: word, Base: word, Reading: word, POS: text.Noun}
	case u.last == nil && u.nominal:
		return &text.Lexeme{Key: u.first.Key, Base: u.first.Key, Reading: u.first.Reading, POS: text.Noun}
	case u.last == nil:
		return u.first
	}
	l := &text.Lexeme{
		Key:         u.first.Key + u.last.Key,
		Base:        u.first.Key + u.last.Base,
		Conjugation: u.last.Conjugation,
		POS:         u.last.POS,
	}
	if u.nominal {
		l.Base, l.Conjugation, l.POS = l.Key, "", text.Noun
	}
	if u.first.Reading != "" && u.last.Reading != "" {
		l.Reading = u.first.Reading + u.last.Reading
	}
	return l
}
