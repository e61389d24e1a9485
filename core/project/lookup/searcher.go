package lookup

import (
	"context"
	"sync"

	"iikae/core/project/build"
	"iikae/core/project/review"
	"iikae/core/similar"
	"iikae/data/store"
)

var (
	statusVerdict = map[review.Status]similar.Verdict{
		review.Accepted: similar.Accepted,
		review.Rejected: similar.Rejected,
	}
	verdictStatus = map[similar.Verdict]review.Status{
		similar.Accepted: review.Accepted,
		similar.Rejected: review.Rejected,
	}
)

// logFollower keeps the journal of one index true to the log, reading each entry once.
type logFollower struct {
	index *similar.Index

	mu      sync.Mutex
	through store.Seq
	journal similar.Journal
}

func (s *Service) followerOf(index *similar.Index) *logFollower {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.follower == nil || s.follower.index != index {
		s.follower = &logFollower{index: index}
	}
	return s.follower
}

func (f *logFollower) catchUp(ctx context.Context, file *store.Store) error {
	const batch = 4096
	f.mu.Lock()
	defer f.mu.Unlock()
	for ctx.Err() == nil {
		entries, err := file.LoggedPairsAfter(f.through, batch)
		if err != nil {
			return err
		}
		for _, e := range entries {
			f.journal.Record(similar.Pair(e.Pair), statusVerdict[e.Status])
			f.through = e.Seq
		}
		if len(entries) < batch {
			break
		}
	}
	return ctx.Err()
}

// searcher is everything that a search reads, up to date.
type searcher struct {
	index    *similar.Index
	journal  *similar.Journal
	settings similar.Settings
}

func (s *Service) searcher(j build.Job) (searcher, error) {
	if err := j.Err(); err != nil {
		return searcher{}, err
	}
	g, err := s.builder.Available()
	if err != nil {
		return searcher{}, err
	}
	index, err := g.Index.Load(j)
	if err != nil {
		return searcher{}, err
	}
	follower := s.followerOf(index)
	return searcher{index, &follower.journal, g.Settings.Similar}, follower.catchUp(j, s.file)
}

// PrepareSearch loads the index, or builds it, so that the first search need not.
func (s *Service) PrepareSearch(ctx context.Context, report build.Progress) error {
	_, err := s.searcher(build.NewJob(ctx, report))
	return err
}
