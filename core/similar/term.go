package similar

import (
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// term is a lexeme with what the search needs to know of it.
type term struct {
	*text.Lexeme
	sense
	sound feature // of its dictionary form, which is all that a target word has
	kanji uint64  // a bit for each of its kanji, by the low bits of the code
}

// sentence is an analysed sentence and the term of each word.
type sentence struct {
	text.Sentence
	terms []*term
}

func (t *thesaurus) term(l *text.Lexeme) term {
	made := term{Lexeme: l, sense: t.senseOf(l.Base), sound: sounds.of(baseReading(l))}
	for _, r := range l.Key {
		if text.IsKanji(r) {
			made.kanji |= 1 << (r & 63)
		}
	}
	return made
}

func (t *thesaurus) describe(s text.Sentence) sentence {
	made, terms := make([]term, len(s.Words)), make([]*term, len(s.Words))
	for i, w := range s.Words {
		made[i] = t.term(w.Lexeme)
		terms[i] = &made[i]
	}
	return sentence{s, terms}
}

// baseReading is the reading of l's dictionary form, so that 分かっ and わかる meet.
func baseReading(l *text.Lexeme) string {
	if l.Reading == "" {
		return l.Base
	}
	ending, baseEnding := l.Key, l.Base
	for _, r := range l.Key {
		rest, ok := strings.CutPrefix(baseEnding, string(r))
		if !ok {
			break
		}
		ending, baseEnding = ending[utf8.RuneLen(r):], rest
	}
	return strings.TrimSuffix(l.Reading, text.Katakana(ending)) + text.Katakana(baseEnding)
}

// likeness scores a word pair.
func likeness(a, b *term) Likeness {
	switch {
	case a.Key == b.Key:
		return Same
	case a.Base == b.Base, a.Has(text.Number) && b.Has(text.Number):
		return SameClass
	case a.Has(text.Function) || b.Has(text.Function):
		return 0
	case a.Has(text.Proper) && b.Has(text.Proper) && a.Tag == b.Tag, a.sound == b.sound && respelt(a, b):
		return SameClass
	case a.meets(b.sense), shareKanji(a, b):
		return Related
	}
	return 0
}

// respelt tells two spellings of a word from two words that sound alike.
func respelt(a, b *term) bool {
	return text.All(a.Key, text.IsKana) || text.All(b.Key, text.IsKana) || shareKanji(a, b)
}

func shareKanji(a, b *term) bool {
	return a.kanji&b.kanji != 0 &&
		strings.ContainsFunc(a.Key, func(r rune) bool { return text.IsKanji(r) && strings.ContainsRune(b.Key, r) })
}

// sureGloss is the strength at which a shared translation makes two words related.
const sureGloss = 0.2

func (s sense) meets(other sense) bool {
	if len(s.glosses) > 0 && len(other.glosses) > 0 {
		if a, b := s.glosses[0], other.glosses[0]; a.feature == b.feature && min(a.weight, b.weight) >= sureGloss {
			return true
		}
	}
	return slices.ContainsFunc(s.groups, func(g feature) bool { return slices.Contains(other.groups, g) })
}
