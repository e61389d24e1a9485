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
	lemma feature // its dictionary form, by reading if it has one; all that a target word has
	kanji uint64  // a bit for each of its kanji, by the low bits of the code
}

// sentence is an analysed sentence and the term of each word.
type sentence struct {
	text.Sentence
	terms []*term
}

func (t *thesaurus) term(l *text.Lexeme) term {
	made := term{Lexeme: l, sense: t.senseOf(l.Base), lemma: baseReadings.of(baseReading(l))}
	for _, r := range l.Key {
		if text.IsKanji(r) {
			made.kanji |= 1 << (r & 63)
		}
	}
	return made
}

func (t *thesaurus) annotate(s text.Sentence) sentence {
	made := make([]term, len(s.Words))
	terms := make([]*term, len(s.Words))
	for i, w := range s.Words {
		made[i] = t.term(w.Lexeme)
		terms[i] = &made[i]
	}
	return sentence{s, terms}
}

// baseReading is the reading of l's dictionary form, so that 分かっ and わかる match.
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
		ending = ending[utf8.RuneLen(r):]
		baseEnding = rest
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
	case sameKindOfName(a, b), a.lemma == b.lemma && areSpellingVariants(a, b):
		return SameClass
	case a.isRelated(b.sense), shareKanji(a, b):
		return Related
	}
	return 0
}

func sameKindOfName(a, b *term) bool {
	return a.Has(text.Proper) && b.Has(text.Proper) && a.Tag == b.Tag
}

// areSpellingVariants tells two spellings of a word from two words that sound alike.
func areSpellingVariants(a, b *term) bool {
	return text.All(a.Key, text.IsKana) || text.All(b.Key, text.IsKana) || shareKanji(a, b)
}

func shareKanji(a, b *term) bool {
	return a.kanji&b.kanji != 0 &&
		strings.ContainsFunc(a.Key, func(r rune) bool { return text.IsKanji(r) && strings.ContainsRune(b.Key, r) })
}

// minSharedGloss is the strength at which a shared translation makes two words related.
const minSharedGloss = 0.2

// isRelated reports that two words share their best translation or a synonym group.
func (s sense) isRelated(other sense) bool {
	if len(s.glosses) > 0 && len(other.glosses) > 0 {
		a, b := s.glosses[0], other.glosses[0]
		if a.feature == b.feature && min(a.weight, b.weight) >= minSharedGloss {
			return true
		}
	}
	return slices.ContainsFunc(s.groups, func(g feature) bool { return slices.Contains(other.groups, g) })
}
