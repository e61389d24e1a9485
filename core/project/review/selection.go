package review

import (
	"cmp"
	"context"
	"slices"

	"iikae/core/project/internal/distinct"
	"iikae/core/rank"
	"iikae/data/store"
)

// Selection is the candidates that a filter selected, ready for a bulk decision.
type Selection struct {
	Count int
	// ExpectedBad is how many of them the confidences expect to be bad.
	ExpectedBad float64
	// LeastBad and MostBad hold the real number nine times in ten.
	LeastBad, MostBad int
	// Decisions is how many single decisions of the translator's are on the rules of
	// these candidates, and Backed how many of the candidates are of such a rule. For
	// the others the confidence rests on the shipped weights, or on those that the translator fitted.
	Decisions, Backed int
	// Suspect is how many paraphrase a pair in which a fault was found.
	Suspect int
	// Examples are evenly spaced from the most confident to the least.
	Examples []Candidate

	rows []store.Candidate
}

const (
	selectionExamples = 8
	selectionPage     = 8192
)

// Select gathers everything that a filter selects, so that it can be previewed.
func (s *Service) Select(ctx context.Context, f Filter) (Selection, error) {
	scorer, err := s.scorer()
	if err != nil {
		return Selection{}, err
	}
	rows, err := s.selectRows(ctx, scorer, f)
	if err != nil {
		return Selection{}, err
	}
	if len(rows) == 0 && f.Rule != "" {
		if _, ok, err := s.file.Rule(string(f.Rule)); !ok {
			return Selection{}, cmp.Or(err, noRule(f.Rule))
		}
	}
	selection := Selection{Count: len(rows), rows: rows}
	selection.forecast(scorer.records)
	slices.SortStableFunc(rows, func(a, b store.Candidate) int { return cmp.Compare(b.Confidence, a.Confidence) })
	n := min(selectionExamples, len(rows))
	for i := range n {
		at := i * (len(rows) - 1) / max(1, n-1)
		selection.Examples = append(selection.Examples, scorer.candidate(rows[at]))
	}
	return selection, nil
}

func (s *Selection) forecast(records map[string]rank.Record) {
	var forecast rank.Forecast
	counted := map[string]bool{}
	for _, row := range s.rows {
		forecast.Add(row.Rule, row.Confidence)
		decisions := records[row.Rule].Accepted + records[row.Rule].Rejected
		if decisions > 0 {
			s.Backed++
		}
		if row.Suspicion != "" {
			s.Suspect++
		}
		if !counted[row.Rule] {
			counted[row.Rule] = true
			s.Decisions += decisions
		}
	}
	s.ExpectedBad = forecast.Expected()
	s.LeastBad, s.MostBad = forecast.Range(records)
}

// selectRows reads what a filter selects, each with its confidence today.
func (s *Service) selectRows(ctx context.Context, scorer *scorer, f Filter) (rows []store.Candidate, err error) {
	query := f.query(scorer)
	query.Limit = selectionPage
	for ctx.Err() == nil {
		page, err := s.file.Candidates(query)
		if err != nil || len(page) == 0 {
			return rows, err
		}
		query.After = &page[len(page)-1]
		for _, row := range page {
			row.Confidence = scorer.confidenceOf(&row)
			if f.admits(row.Confidence) {
				rows = append(rows, row)
			}
		}
	}
	return nil, ctx.Err()
}

// DecideSelected decides every candidate of the selections in bulk, as one step
// that one Undo reverses, and returns how many changed. Candidates that were
// waiting when selected, and have been decided since, keep that decision.
func (s *Service) DecideSelected(ctx context.Context, status Status, selections ...Selection) (int, error) {
	var decisions []store.Candidate
	seen := map[ID]Status{}
	waiting := true
	for _, selection := range selections {
		for _, row := range selection.rows {
			if changes(row.Status, status) {
				waiting = waiting && !row.Status.Decided()
				seen[row.ID] = row.Status
				row.Status, row.Manner = status, Bulk
				decisions = append(decisions, row)
			}
		}
	}
	decisions = distinct.By(decisions, func(c store.Candidate) ID { return c.ID }) // selections may overlap
	if waiting {
		return s.file.DecideWaiting(ctx, decisions)
	}
	return len(decisions), s.file.DecideAsSeen(ctx, decisions, seen)
}

// changes reports whether deciding to would change a candidate that stands at from.
func changes(from, to Status) bool { return from != to && (from.Decided() || to.Decided()) }
