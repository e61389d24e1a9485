package review

import (
	"context"
	"time"

	"iikae/data/store"
)

// Entry is a place in the log of decisions.
type Entry = store.Seq

// Decision is a candidate as it stands, and when that was decided. One that has
// been taken back is Pending.
type Decision struct {
	Candidate
	At time.Time
}

// History lists the decisions that stand, the newest first. Unless empty, status
// and text narrow them as in a Filter. Decisions reads them, a page at a time.
func (s *Service) History(ctx context.Context, status Status, text string) ([]Entry, error) {
	return s.file.StandingSeqs(ctx, status, text)
}

// Decisions gives the candidate of each entry as it stands now, so a list keeps
// its order while its decisions are changed.
func (s *Service) Decisions(entries []Entry) ([]Decision, error) {
	scorer, err := s.scorer()
	if err != nil {
		return nil, err
	}
	rows, err := s.file.StandingFor(entries)
	decisions := make([]Decision, len(rows))
	for i, row := range rows {
		decisions[i] = Decision{scorer.candidate(row.Candidate), row.At}
	}
	return decisions, err
}
