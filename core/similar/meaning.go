package similar

import (
	"math"
	"slices"
	"strings"

	"iikae/core/text"
)

// What each kind of difference costs a hit. The ratios are rounded from a
// softmax regression that picks, for a sentence held out of Tatoeba, the pair
// with the same translation.
const (
	missingTranslatedCost = 1.3
	missingContentCost    = 1.0
	extraCost             = 1.2
	lengthCost            = 0.25 // for each factor of e
	negativeCost          = 0.2
	pastCost              = 0.4
	questionCost          = 0.5
)

const (
	unseenGloss = 0.3 // how surely a word that the corpus lacks is taken to be translated
	smoothing   = 0.1 // keeps a share steady when its denominator is small
)

// meaning estimates, from 0 to 1, how nearly a pair says what the query does.
// Words count by how surely they show in translations, so polite endings and
// particles count for little, and a word is not missing if the pair's
// translation has it.
func (s *search) meaning(source, target []*term) float64 {
	translated, content := s.missing(source, target)
	extra := s.extra(source, target)
	lengthRatio := math.Abs(math.Log(length(source) / length(s.sentence.terms)))
	cost := missingTranslatedCost*translated + missingContentCost*content + extraCost*extra + lengthCost*lengthRatio
	cost += s.grammar.cost(grammarOf(source))
	return math.Exp(-cost)
}

// missing is the share of the query that a pair lacks: of its words by how
// surely they are translated, and of its content words. Rare words weigh more.
func (s *search) missing(source, target []*term) (translated, content float64) {
	var allTranslated, allContent float64
	for _, t := range s.sentence.terms {
		if t.POS == text.Symbol {
			continue
		}
		idf := float64(s.index.postings.idf(t.lemma))
		absence := 1 - coverage(t, source, target)
		confidence := unseenGloss
		if len(t.glosses) > 0 {
			confidence = float64(t.glosses[0].weight)
		}
		translated += absence * idf * confidence
		allTranslated += idf * confidence
		if !t.Has(text.Function) {
			content += absence * idf
			allContent += idf
		}
	}
	return translated / (allTranslated + smoothing), content / (allContent + smoothing)
}

// coverage is how far a pair has a word, on either side, from 0 to 1.
func coverage(t *term, source, target []*term) (most float64) {
	if slices.ContainsFunc(source, func(o *term) bool { return o.lemma == t.lemma || o.Base == t.Base }) {
		return 1
	}
	for _, g := range t.glosses {
		if slices.ContainsFunc(target, func(o *term) bool { return o.lemma == g.feature }) {
			most = float64(g.weight / t.glosses[0].weight)
			break
		}
	}
	const related = float64(Related) / float64(Same)
	if most < related && slices.ContainsFunc(source, func(o *term) bool { return likeness(t, o) == Related }) {
		return related
	}
	return most
}

// extra is the share of a translation that its own source accounts for and the
// query does not.
func (s *search) extra(source, target []*term) float64 {
	var extra, all float32
	for _, word := range target {
		own := strongestGloss(source, word.lemma)
		if own > 0 {
			extra += max(0, own-strongestGloss(s.sentence.terms, word.lemma))
			all += own
		}
	}
	return float64(extra / (all + smoothing))
}

func strongestGloss(terms []*term, word feature) (most float32) {
	for _, t := range terms {
		for _, g := range t.glosses {
			if g.feature == word {
				most = max(most, g.weight)
			}
		}
	}
	return most
}

func length(terms []*term) float64 {
	n := 1
	for _, t := range terms {
		n += len(t.Key)
	}
	return float64(n)
}

// grammar is the polarity, tense and sentence type, which a translation cannot ignore.
type grammar struct{ negative, past, question bool }

func grammarOf(terms []*term) (g grammar) {
	for i, t := range terms {
		switch t.Base {
		case "ない", "無い", "ぬ", "not", "never", "cannot":
			g.negative = true
		case "ん":
			g.negative = g.negative || t.POS == text.Auxiliary
		case "?", "か":
			g.question = g.question || i >= len(terms)-2
		default:
			g.negative = g.negative || strings.HasSuffix(t.Key, "n't")
			g.past = g.past || t.Conjugation == "特殊・タ"
		}
	}
	return g
}

func (g grammar) cost(other grammar) (cost float64) {
	if g.negative != other.negative {
		cost += negativeCost
	}
	if g.past != other.past {
		cost += pastCost
	}
	if g.question != other.question {
		cost += questionCost
	}
	return cost
}
