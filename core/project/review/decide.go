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

// ErrDecidedElsewhere means that another process has decided a candidate since it was handed out.
// Nothing is recorded. Current gives the candidate as it stands, and that can be decided.
var ErrDecidedElsewhere = store.ErrDecidedElsewhere

// Decide records one decision, which is on disk when it returns. Pending takes
// a decision back. Deciding an edit marks the proposal it came from as Edited,
// in the same step.
func (s *Service) Decide(c Candidate, status Status) error {
	decisions := []store.Candidate{c.LogEntry(status, Single)}
	seen := map[ID]Status{c.ID: c.Status}
	if c.replaces != nil && status.Decided() {
		seen[c.replaces.ID] = c.replaces.Status
		decisions = append(decisions, c.replaces.LogEntry(Edited, Single))
	}
	return s.file.DecideAsSeen(context.Background(), decisions, seen)
}

// DecideAll records a decision on candidates that were each named, as one step that one Undo
// reverses. It returns how many did not have that status already.
func (s *Service) DecideAll(ctx context.Context, candidates []Candidate, status Status) (int, error) {
	var decisions []store.Candidate
	seen := map[ID]Status{}
	for _, c := range distinct.By(slices.Clone(candidates), func(c Candidate) ID { return c.ID }) {
		if changes(c.Status, status) {
			seen[c.ID] = c.Status
			decisions = append(decisions, c.LogEntry(status, Single))
		}
	}
	return len(decisions), s.file.DecideAsSeen(ctx, decisions, seen)
}
