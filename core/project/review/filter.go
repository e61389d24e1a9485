package review

import (
	"cmp"

	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/data/store"
)

// Filter selects candidates. The zero value selects all that are pending.
type Filter struct {
	Status Status
	Text   string // part of the original, paraphrase, translation or rule
	Rule   paraphrase.RuleID
	Origin paraphrase.Origin
	Tier   TierName
	// The confidence is at least Min and, unless Max is 0, at most Max.
	MinConfidence, MaxConfidence float64
}

// TierName is the name of the tier that passed a candidate, or "none".
type TierName string

// TierNames lists them, strictest first.
func TierNames() (names []TierName) {
	for _, t := range cascade.Verdicts() {
		names = append(names, TierName(t.String()))
	}
	return names
}

func (f Filter) query(scorer *scorer) store.Query {
	q := store.Query{
		Status: cmp.Or(f.Status, Pending),
		Text:   f.Text,
		Rule:   string(f.Rule),
		Origin: string(f.Origin),
		Tier:   string(f.Tier),
	}
	if f.Status == "" && q.Tier == cascade.None.String() {
		q.Status = Held
	}
	if len(scorer.examples) == 0 && !q.Status.Decided() { // then the stored confidence is today's
		q.MinPrior = f.MinConfidence
	}
	return q
}

func (f Filter) admits(confidence float64) bool {
	return confidence >= f.MinConfidence && (f.MaxConfidence == 0 || confidence <= f.MaxConfidence)
}
