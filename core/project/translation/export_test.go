package translation

import (
	"context"
	"slices"

	"iikae/core/project/build"
	"iikae/core/text"
)

// Split gives everything that Evaluate would train on, and the pairs that it would hold out.
func (s *Service) Split(ctx context.Context, d Direction, n int) (training, held []text.Pair, err error) {
	j := build.NewJob(ctx, nil)
	e, err := s.experiment(j, d, n)
	if err != nil {
		return nil, nil, err
	}
	paraphrases, err := e.paraphrases(j)
	return slices.Concat(e.training, paraphrases), e.held, err
}
