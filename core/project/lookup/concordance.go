package lookup

import (
	"context"

	"iikae/core/project/build"
	"iikae/core/project/review"
	"iikae/core/text"
)

// Occurrence is a pair that uses a term, and the bytes where it does.
type Occurrence struct {
	Source, Target     string
	InSource, InTarget []text.Span
	Status             review.Status // empty for the added corpus, else Accepted
}

// Concordance lists up to limit pairs that use a word or phrase of either
// language, in any width, case or inflection, and counts them all. The added
// corpus comes first, in its order, then accepted pairs.
func (s *Service) Concordance(ctx context.Context, term string, limit int) ([]Occurrence, int, error) {
	search, err := s.searcher(build.NewJob(ctx, nil))
	if err != nil {
		return nil, 0, err
	}
	uses, total, err := search.index.Concordance(ctx, term, limit, search.journal)
	var found []Occurrence
	for _, o := range uses {
		found = append(found, Occurrence{o.Source, o.Target, o.InSource, o.InTarget, verdictStatus[o.Verdict]})
	}
	return found, total, err
}
