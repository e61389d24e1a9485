package spelling

import (
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/style"
	"iikae/core/text"
)

// Variant is a place with an odd spelling.
type Variant struct {
	text.Span
	Replacement    string // for the span, in the same inflection
	style.Spelling        // Other is the odd one
}

// Find lists the odd spellings of s in order. Without the words of its
// translation, it finds only those that cannot be another word.
func (m *Model) Find(s text.Sentence, translation []text.Word) (found []Variant) {
	done := 0
	m.units(s, func(u unit) {
		if u.Start < done {
			return
		}
		f := m.forms[u.id(s.Text)]
		if f == nil {
			f = &form{id: u.id(s.Text), word: u.lexeme(s.Text)}
			f.rivals = m.rivalsOf(f)
		}
		for _, usual := range f.rivals {
			if !usual.sure && !usual.isAnsweredIn(translation) || inKanjiCompound(s, u, usual.word) {
				continue
			}
			v, ok := respell(s.Text, u.Span, f, usual.form)
			if ok {
				found = append(found, v)
				done = v.End
			}
			return
		}
	})
	return found
}

func (f *form) isAnsweredIn(translation []text.Word) bool {
	return slices.ContainsFunc(translation, func(w text.Word) bool {
		at := slices.Index(f.translations, w.Base)
		return at == 0 || at > 0 && !w.Has(text.Function)
	})
}

// inKanjiCompound reports a noun of kanji alone that is written onto another. Such a compound
// keeps its kanji and drops its okurigana, whatever the word does by itself: 取扱説明書, 実行時.
func inKanjiCompound(s text.Sentence, u unit, usual *text.Lexeme) bool {
	if usual.Conjugation != "" || usual.POS != text.Noun || !text.All(s.Text[u.Start:u.End], text.IsKanji) {
		return false
	}
	before, _ := utf8.DecodeLastRuneInString(s.Text[:u.Start])
	after, _ := utf8.DecodeRuneInString(s.Text[u.End:])
	return text.IsKanji(before) || text.IsKanji(after)
}

// respell swaps the stem and keeps the inflection.
func respell(s string, span text.Span, odd, usual *form) (Variant, bool) {
	written, replacement := s[span.Start:span.End], usual.word.Base
	if odd.word.Conjugation != "" {
		ending, ok := strings.CutPrefix(written, stemOf(odd.word))
		if !ok {
			return Variant{}, false
		}
		replacement = stemOf(usual.word) + ending
	}
	// The analyser may have taken the last okurigana for a word of its own: 割当|て.
	last, size := utf8.DecodeLastRuneInString(replacement)
	end, _ := utf8.DecodeLastRuneInString(written)
	if text.IsKanji(end) && strings.ContainsRune(replacement, end) && text.IsKana(last) &&
		strings.HasPrefix(s[span.End:], string(last)) {
		span.End += size
	}
	spelling := style.Spelling{
		Usual:      usual.word.Base,
		Other:      odd.word.Base + s[span.Start+len(written):span.End],
		UsualCount: usual.count,
		OtherCount: odd.count,
	}
	return Variant{span, replacement, spelling}, s[span.Start:span.End] != replacement
}

// stemOf takes off the last kana of a dictionary form, which is the one that inflects.
func stemOf(l *text.Lexeme) string {
	_, size := utf8.DecodeLastRuneInString(l.Base)
	return l.Base[:len(l.Base)-size]
}
