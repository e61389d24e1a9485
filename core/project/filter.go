package project

import (
	"cmp"
	"context"
	"slices"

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

func (f Filter) query(l *lens) store.Query {
	q := store.Query{
		Status: cmp.Or(f.Status, Pending), Text: f.Text, Rule: string(f.Rule), Origin: string(f.Origin), Tier: string(f.Tier),
	}
	if f.Status == "" && q.Tier == cascade.None.String() {
		q.Status = Held
	}
	if len(l.lessons) == 0 && !q.Status.Decided() { // then the stored confidence is today's
		q.MinPrior = f.MinConfidence
	}
	return q
}

func (f Filter) admits(confidence float64) bool {
	return confidence >= f.MinConfidence && (f.MaxConfidence == 0 || confidence <= f.MaxConfidence)
}

// Selection is the candidates that a filter selected, ready for a bulk decision.
type Selection struct {
	Count int
	// ExpectedBad is how many of them the confidences expect to be bad.
	ExpectedBad float64
	// Examples are evenly spaced from the most confident to the least.
	Examples []Candidate

	rows []store.Candidate
}

const selectionExamples = 8

// Select gathers everything that a filter selects, so that it can be previewed.
func (p *Project) Select(ctx context.Context, f Filter) (s Selection, err error) {
	l, err := p.lens()
	if err != nil {
		return s, err
	}
	query := f.query(l)
	for query.Limit = 8192; ; {
		page, err := p.store.Candidates(query)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return Selection{}, err
		}
		if len(page) == 0 {
			break
		}
		query.After = &page[len(page)-1]
		for _, row := range page {
			features := unpackFeatures(row.Detail)
			if row.Confidence = l.confidence(&row, l.preference(row.Rule, &features)); f.admits(row.Confidence) {
				s.rows, s.ExpectedBad = append(s.rows, row), s.ExpectedBad+1-row.Confidence
			}
		}
	}
	if s.Count = len(s.rows); s.Count == 0 && f.Rule != "" {
		if _, ok, err := p.store.Rule(string(f.Rule)); !ok {
			return s, cmp.Or(err, noRule(f.Rule))
		}
	}
	slices.SortStableFunc(s.rows, func(a, b store.Candidate) int { return cmp.Compare(b.Confidence, a.Confidence) })
	n := min(selectionExamples, s.Count)
	for i := range n {
		s.Examples = append(s.Examples, l.candidate(s.rows[i*(s.Count-1)/max(1, n-1)]))
	}
	return s, nil
}

// DecideSelected decides every candidate of the selections in bulk, as one step
// that one Undo reverses, and returns how many changed. Candidates that were
// waiting when selected, and have been decided since, keep that decision.
func (p *Project) DecideSelected(ctx context.Context, status Status, selections ...Selection) (int, error) {
	var decisions []store.Candidate
	waiting := true
	for _, s := range selections {
		for _, row := range s.rows {
			if changes(row.Status, status) {
				waiting = waiting && !row.Status.Decided()
				row.Status, row.Manner = status, Bulk
				decisions = append(decisions, row)
			}
		}
	}
	decisions = distinct(decisions, func(c store.Candidate) store.ID { return c.ID }) // selections may overlap
	if waiting {
		return p.store.DecideWaiting(ctx, decisions)
	}
	return len(decisions), p.store.Decide(ctx, decisions)
}

// changes reports whether deciding to would change a candidate that stands at from.
func changes(from, to Status) bool { return from != to && (from.Decided() || to.Decided()) }
