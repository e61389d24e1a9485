// Package spelling finds 表記ゆれ: Japanese words that are spelt otherwise than
// the corpus mostly spells them. Package style says which spellings are akin.
package spelling

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/style"
	"iikae/core/text"
)

// Model is how a corpus spells. It is safe for concurrent use.
type Model struct {
	loanwords *loanwords
	forms     map[formID]*form
	bySound   map[style.Sound][]*form // the most used first
	byKanji   map[string][]*form      // the same, of those with two kanji or more
}

// form is one spelling of a word.
type form struct {
	id           formID
	word         *text.Lexeme
	count        int
	translations []string // the stems that it is mostly linked to
	rivals       []rival  // the more usual spellings that it may be a variant of
}

type rival struct {
	*form
	// sure says that the two are one word wherever they stand. Otherwise a pair's translation must show it.
	sure bool
}

// Learn counts the spellings of Japanese sentences. translation gives the stem
// that a word of a sentence is linked to, or "".
func Learn(sentences []text.Sentence, translation func(sentence, word int) string) *Model {
	m := &Model{loanwords: countLoanwords(sentences), forms: map[formID]*form{}}
	links := map[*form]map[string]int{}
	for n, s := range sentences {
		m.units(s, func(u unit) {
			if u.first != nil && inKanjiCompound(s, u, u.first) {
				return
			}
			id := u.id(s.Text)
			f := m.forms[id]
			if f == nil {
				f = &form{id: id, word: u.lexeme(s.Text)}
				m.forms[id] = f
				links[f] = map[string]int{}
			}
			f.count++
			if stem := translation(n, u.word); stem != "" {
				links[f][stem]++
			}
		})
	}
	for f, counts := range links {
		f.translations = mainTranslations(counts, f.count)
	}
	m.index()
	return m
}

// mainTranslations keeps those that answer to a tenth of a form's uses, the commonest first.
func mainTranslations(counts map[string]int, uses int) []string {
	maps.DeleteFunc(counts, func(_ string, n int) bool { return 10*n < uses })
	return slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b))
	})
}

func (m *Model) byFrequency() []*form {
	return slices.SortedFunc(maps.Values(m.forms), func(a, b *form) int {
		if a.count != b.count {
			return b.count - a.count
		}
		return cmp.Or(
			cmp.Compare(a.id.head, b.id.head),
			cmp.Compare(a.id.base, b.id.base),
			cmp.Compare(a.id.conjugation, b.id.conjugation),
			cmp.Compare(a.id.traits, b.id.traits),
		)
	})
}

// index groups the forms. One that is surely a variant cannot be the usual spelling of another.
func (m *Model) index() {
	m.bySound = map[style.Sound][]*form{}
	m.byKanji = map[string][]*form{}
	for _, f := range m.byFrequency() {
		f.rivals = m.rivalsOf(f)
		if slices.ContainsFunc(f.rivals, func(r rival) bool { return r.sure }) {
			continue
		}
		if sound, ok := style.SoundOf(f.word); ok {
			m.bySound[sound] = append(m.bySound[sound], f)
		}
		if kanji := style.KanjiOf(f.word.Base); utf8.RuneCountInString(kanji) >= 2 {
			m.byKanji[kanji] = append(m.byKanji[kanji], f)
		}
	}
}

func (f *form) isJoined() bool { return f.id.head != "" }

func (f *form) yieldsTo(usual *form) bool {
	differInLastWord := f.isJoined() && f.id.head == usual.id.head // which is compared by itself
	return !differInLastWord && style.Prevails(usual.word, f.word, usual.count, f.count)
}

func (m *Model) rivalsOf(f *form) (rivals []rival) {
	if sound, ok := style.SoundOf(f.word); ok {
		for _, usual := range m.bySound[sound] {
			if usual.word.Base == f.word.Base {
				break // the same letters, analysed otherwise, are more usual than the rest
			}
			kinship := style.KinshipOf(usual.word, f.word)
			if kinship == style.Unrelated || f.isJoined() && usual.isJoined() {
				continue
			}
			if f.yieldsTo(usual) && !f.isContradicted(usual, kinship) {
				rivals = append(rivals, rival{usual, f.isSurely(usual, kinship)})
			}
		}
	}
	// The analyser misreads a compound that it does not know, so okurigana are also compared as letters.
	for _, usual := range m.byKanji[style.KanjiOf(f.word.Base)] {
		a, b := usual.word, f.word
		if a.Base == b.Base {
			break
		}
		isMisread := f.isJoined() || usual.isJoined() || b.Has(text.Proper|text.Unknown) && len(b.Base) < len(a.Base)
		haveKanjiStems := startsWithKanji(f.id.base) && startsWithKanji(usual.id.base)
		differInOkurigana := style.IsWithin(a.Base, b.Base) || style.IsWithin(b.Base, a.Base)
		if isMisread && haveKanjiStems && differInOkurigana && a.Conjugation == b.Conjugation && f.yieldsTo(usual) {
			sure := endAlike(a.Base, b.Base) || f.count > 1 && f.isTranslatedLike(usual)
			rivals = append(rivals, rival{usual, sure})
		}
	}
	return rivals
}

func startsWithKanji(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return text.IsKanji(first)
}

// endAlike reports the same last kana, which 申込み has of 申し込み but 読書 has not of 読み書き.
func endAlike(a, b string) bool {
	last, _ := utf8.DecodeLastRuneInString(a)
	return text.IsKana(last) && strings.HasSuffix(b, string(last))
}

// minUsesToTell is how often a form must be used for its translations to speak for or against it.
const minUsesToTell = 3

func (f *form) isTranslatedLike(usual *form) bool {
	return len(f.translations) > 0 && slices.Contains(usual.translations, f.translations[0])
}

// isContradicted reports a form that has a translation of its own.
func (f *form) isContradicted(usual *form, kinship style.Kinship) bool {
	isShared := func(stem string) bool { return slices.Contains(usual.translations, stem) }
	bothKnown := f.count >= minUsesToTell && len(f.translations) > 0 && len(usual.translations) > 0
	isCertain := kinship == style.SameWord || kinship == style.Likely && style.IsGrammar(usual.word)
	return !isCertain && bothKnown && !slices.ContainsFunc(f.translations, isShared)
}

// isSurely is never so of kana for kanji that may be another word's: only the pair can tell which はし it has.
func (f *form) isSurely(usual *form, kinship style.Kinship) bool {
	gainsKanji := len(style.KanjiOf(usual.word.Base)) > len(style.KanjiOf(f.word.Base))
	switch {
	case kinship == style.SameWord:
		return true
	case kinship == style.Likely && !gainsKanji:
		// One verb in kana stands for many in kanji, as かける does, unless it has a steady translation.
		isSteady := f.word.Conjugation == "" || len(usual.translations) > 0
		isSilent := len(f.translations) == 0 || len(usual.translations) == 0 || style.IsGrammar(usual.word)
		return f.isTranslatedLike(usual) || isSteady && isSilent
	}
	return f.count >= minUsesToTell && f.isTranslatedLike(usual) && (kinship == style.Likely || !gainsKanji)
}
