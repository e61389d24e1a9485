package review

import (
	"context"
	"slices"

	"iikae/core/project/internal/distinct"
	"iikae/data/store"
)

// The errors of Undo and Redo.
var (
	ErrNothingToUndo = store.ErrNothingToUndo
	ErrNothingToRedo = store.ErrNothingToRedo
)

// ErrWithdrawn means that a paraphrase cannot be accepted, as its original has gone.
var ErrWithdrawn = store.ErrWithdrawn

// Decide records one decision, which is on disk when it returns. Pending takes
// a decision back. Deciding an edit marks the proposal it came from as Edited,
// in the same step.
func (s *Service) Decide(c Candidate, status Status) error {
	decisions := []store.Candidate{c.LogEntry(status, Single)}
	if c.replaces != nil && status.Decided() {
		decisions = append(decisions, c.replaces.LogEntry(Edited, Single))
	}
	return s.file.Decide(context.Background(), decisions)
}

// DecideAll records a decision on candidates that were each named, as one step that one Undo
// reverses. It returns how many did not have that status already.
func (s *Service) DecideAll(ctx context.Context, candidates []Candidate, status Status) (int, error) {
	var decisions []store.Candidate
	for _, c := range distinct.By(slices.Clone(candidates), func(c Candidate) ID { return c.ID }) {
		if changes(c.Status, status) {
			decisions = append(decisions, c.LogEntry(status, Single))
		}
	}
	return len(decisions), s.file.Decide(ctx, decisions)
}
