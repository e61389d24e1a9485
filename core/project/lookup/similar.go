package lookup

import (
	"context"
	"slices"

	"iikae/core/parallel"
	"iikae/core/project/build"
	"iikae/core/project/review"
	"iikae/core/similar"
	"iikae/core/text"
)

// Hit is a pair that is like a query.
type Hit struct {
	Source, Target string
	// Score ranks the hits, and Similarity is the figure to show. Both are from 0 to 1.
	Score, Similarity     float64
	Links                 []similar.Link
	Words, QueryWords     []text.Word   // what the links count
	Differs, QueryDiffers []text.Span   // bytes of Source and of the query not linked to the same word
	Status                review.Status // empty for the added corpus, else Accepted or Rejected
}

// Similar finds the k pairs, added or accepted, that are most like a sentence
// in the source language, best first.
func (s *Service) Similar(ctx context.Context, query string, k int) ([]Hit, error) {
	search, err := s.searcher(build.NewJob(ctx, nil))
	if err != nil {
		return nil, err
	}
	return search.hits(ctx, similar.Query{Text: query, Limit: k, Decided: k})
}

// SimilarTo finds k pairs like a candidate's paraphrase, other than itself and
// its original. Accepted and rejected pairs take about a third of the places at
// most, unless the corpus has nothing to fill the rest.
func (s *Service) SimilarTo(ctx context.Context, c review.Candidate, k int) ([]Hit, error) {
	search, err := s.searcher(build.NewJob(ctx, nil))
	if err != nil {
		return nil, err
	}
	return search.hits(ctx, similar.Query{
		Text: c.Paraphrase, Limit: k, Rejected: true, Decided: (k + 1) / 3,
		Without: []similar.Pair{
			{Source: c.Original, Target: c.Translation},
			{Source: c.Paraphrase, Target: c.Translation},
		},
	})
}

// SimilarEach is Similar for many queries, on every core. It hands over each
// query's hits in order, and stops at visit's first error.
func (s *Service) SimilarEach(
	ctx context.Context, queries []string, k int, report build.Progress, visit func(query string, hits []Hit) error,
) error {
	search, err := s.searcher(build.NewJob(ctx, report))
	if err != nil {
		return err
	}
	type answer struct {
		hits []Hit
		err  error
	}
	const batch = 512 // keeps memory flat
	for queries := range slices.Chunk(queries, batch) {
		answers, err := parallel.Map(ctx, queries, nil, func(query string) (a answer) {
			a.hits, a.err = search.hits(ctx, similar.Query{Text: query, Limit: k, Decided: k})
			return a
		})
		if err != nil {
			return err
		}
		for i, a := range answers {
			if a.err != nil {
				return a.err
			}
			if err := visit(queries[i], a.hits); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s searcher) hits(ctx context.Context, q similar.Query) ([]Hit, error) {
	q.Settings = s.settings
	found, err := s.index.Search(ctx, q, s.journal)
	if err != nil {
		return nil, err
	}
	hits := make([]Hit, len(found))
	for i, h := range found {
		hits[i] = Hit{
			Source:       h.Source,
			Target:       h.Target,
			Score:        h.Score,
			Similarity:   h.Similarity,
			Links:        h.Links,
			Words:        h.Words,
			QueryWords:   h.QueryWords,
			Differs:      h.Differs,
			QueryDiffers: h.QueryDiffers,
			Status:       verdictStatus[h.Verdict],
		}
	}
	return hits, nil
}
