package project

import (
	"context"

	"iikae/core/text"
)

// Occurrence is a pair that uses a term, and the bytes where it does.
type Occurrence struct {
	Source, Target     string
	InSource, InTarget []text.Span
	Status             Status // empty for the added corpus, else Accepted
}

// Concordance lists up to limit pairs that use a word or phrase of either
// language, in any width, case or inflection, and counts them all. The added
// corpus comes first, in its order, then accepted pairs.
func (p *Project) Concordance(ctx context.Context, term string, limit int) (found []Occurrence, total int, err error) {
	s, err := p.searcher(job{ctx, nil})
	if err != nil {
		return nil, 0, err
	}
	uses, total, err := s.index.Concordance(ctx, term, limit, s.journal)
	for _, o := range uses {
		found = append(found, Occurrence{o.Source, o.Target, o.InSource, o.InTarget, verdictStatus[o.Verdict]})
	}
	return found, total, err
}
