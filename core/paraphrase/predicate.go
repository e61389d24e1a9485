package paraphrase

import (
	"slices"
	"strings"

	"iikae/core/text"
)

func (s *phrased) isAdjective(r text.Range) bool {
	w := s.Words[r.Start]
	return w.POS == text.Adjective && w.Form == "基本形" && w.Base != "ない"
}

// isQuality takes an adjective of either kind with its endings.
func (s *phrased) isQuality(r text.Range) bool {
	words := s.in(r)
	isAdjective := words[0].POS == text.Adjective && words[0].Base != "ない" || words[0].POS == text.AdjectivalNoun
	return isAdjective && !slices.ContainsFunc(words[1:], isNotEnding)
}

// isVerb takes one verb with its auxiliaries.
func (s *phrased) isVerb(r text.Range) bool {
	words := s.in(r)
	if len(words) > 1 && takesSuru(words[0].Lexeme) {
		words = words[1:]
	}
	isNominal := words[0].Form == "連用形" && len(words) > 1 && words[1].Key == "です"
	return words[0].Tag.Is("動詞,自立") && !isNominal && !slices.ContainsFunc(words[1:], isNotEnding)
}

// isNotEnding reports a word that cannot be part of a predicate's ending.
func isNotEnding(w text.Word) bool {
	switch w.POS {
	case text.Particle:
		isTe := w.Tag.Is("助詞,接続助詞") && (w.Key == "て" || w.Key == "で")
		return !isTe && !strings.Contains(string(w.Tag), "終助詞")
	case text.Noun:
		return w.Key != "の" && w.Key != "ん"
	}
	return w.POS == text.Symbol || !w.Has(text.Function)
}

// isComplements takes whole phrases that depend on a predicate after them, none of them its subject.
func (s *phrased) isComplements(r text.Range) bool {
	for i, w := range s.in(r) {
		isSubject := w.POS == text.Particle && (w.Key == "は" || w.Key == "が" || w.Key == "も" || w.Key == "って")
		isPredicate := w.Tag.Is("動詞") || w.POS == text.Auxiliary && w.Key != "な" || w.Tag.Is("助詞,接続助詞")
		isAside := w.POS == text.Symbol || w.POS == text.Interjection || w.POS == text.Conjunction
		lacksParticle := isNoun(w) && s.starts[r.Start+i+1] && !isCircumstance(w) && !isCounter(w)
		if isSubject || isPredicate || isAside || lacksParticle || interrogatives[w.Key] {
			return false
		}
	}
	last := s.Words[r.End-1]
	isAdnominal := last.POS == text.Adnominal || last.Form == "基本形" || last.Key == "の" || last.Key == "な"
	return s.starts[r.End] && !isAdnominal
}

// isClause takes whole phrases up to a predicate, with no topic or comma among them.
func (s *phrased) isClause(r text.Range) bool {
	for i := r.Start; i < r.End; i++ {
		w := s.Words[i]
		isTopic := w.Key == "は" && (i+1 == r.End || !isNegativeOrBe(s.Words[i+1]))
		joinsClauses := w.Tag.Is("助詞,接続助詞") && w.Key != "て" && w.Key != "で" && w.Key != "ば"
		if isTopic || joinsClauses || w.POS == text.Symbol || w.POS == text.Conjunction || w.POS == text.Interjection {
			return false
		}
	}
	last := s.Words[r.End-1]
	return last.Conjugation != "" && last.Form == "基本形"
}

// isSimpleClause takes a clause with one predicate, so that a phrase beside it can belong to no other.
func (s *phrased) isSimpleClause(r text.Range) bool {
	predicates := 0
	for _, w := range s.in(r) {
		isAdjective := w.POS == text.Adjective && !w.Has(text.Function) && w.Form != "連用テ接続"
		if w.Tag.Is("動詞,自立") || isAdjective {
			predicates++
		}
	}
	return predicates <= 1 && s.isClause(r)
}

func isNegativeOrBe(w text.Word) bool { return w.Base == "ない" || w.Base == "ある" }
