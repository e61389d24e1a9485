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
	smoothing   = 0.1 // keeps a share steady when little is at stake
)

// meaning estimates, from 0 to 1, how nearly a pair says what the query does.
// Words count by how surely they show in translations, so polite endings and
// particles count for little, and a word is not missing if the pair's
// translation has it.
func (s *search) meaning(source, target []*term) float64 {
	translated, content := s.missing(source, target)
	cost := missingTranslatedCost*translated + missingContentCost*content + extraCost*s.extra(source, target) +
		lengthCost*math.Abs(math.Log(length(source)/length(s.sentence.terms))) + s.mood.cost(moodOf(source))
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
		rarity, lack, sure := float64(s.index.postings.rarity(t.sound)), 1-presence(t, source, target), unseenGloss
		if len(t.glosses) > 0 {
			sure = float64(t.glosses[0].weight)
		}
		translated, allTranslated = translated+lack*rarity*sure, allTranslated+rarity*sure
		if !t.Has(text.Function) {
			content, allContent = content+lack*rarity, allContent+rarity
		}
	}
	return translated / (allTranslated + smoothing), content / (allContent + smoothing)
}

// presence is how far a pair has a word, on either side, from 0 to 1.
func presence(t *term, source, target []*term) (most float64) {
	if slices.ContainsFunc(source, func(o *term) bool { return o.sound == t.sound || o.Base == t.Base }) {
		return 1
	}
	for _, g := range t.glosses {
		if slices.ContainsFunc(target, func(o *term) bool { return o.sound == g.feature }) {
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
		if own := strongestGloss(source, word.sound); own > 0 {
			extra, all = extra+max(0, own-strongestGloss(s.sentence.terms, word.sound)), all+own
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

// mood is what a sentence's small words say that a translation cannot ignore.
type mood struct{ negative, past, question bool }

func moodOf(terms []*term) (m mood) {
	for i, t := range terms {
		switch t.Base {
		case "ない", "無い", "ぬ", "not", "never", "cannot":
			m.negative = true
		case "ん":
			m.negative = m.negative || t.POS == text.Auxiliary
		case "?", "か":
			m.question = m.question || i >= len(terms)-2
		default:
			m.negative = m.negative || strings.HasSuffix(t.Key, "n't")
			m.past = m.past || t.Conjugation == "特殊・タ"
		}
	}
	return m
}

func (m mood) cost(other mood) (cost float64) {
	if m.negative != other.negative {
		cost += negativeCost
	}
	if m.past != other.past {
		cost += pastCost
	}
	if m.question != other.question {
		cost += questionCost
	}
	return cost
}
