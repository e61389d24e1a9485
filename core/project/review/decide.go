package review

import (
	"context"
	"slices"

	"iikae/core/paraphrase"
	"iikae/core/project/internal/distinct"
	"iikae/data/store"
)

// The errors of Undo and Redo.
var (
	ErrNothingToUndo = store.ErrNothingToUndo
	ErrNothingToRedo = store.ErrNothingToRedo
)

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

// Step is what an undo or a redo changed.
type Step struct {
	Count int       // 0 for a merge that brought only corrected links
	First Candidate // with its status now
}

// Undo reverses the last step, even one from before a restart.
func (s *Service) Undo() (Step, error) { return s.describeStep(s.file.Undo(context.Background())) }

// Redo reverses the last Undo, if nothing was decided since.
func (s *Service) Redo() (Step, error) { return s.describeStep(s.file.Redo(context.Background())) }

func (s *Service) describeStep(touched []store.Candidate, err error) (Step, error) {
	if err != nil || len(touched) == 0 {
		return Step{}, err
	}
	scorer, err := s.scorer()
	if err != nil {
		return Step{}, err
	}
	// An undone edit is gone, so the proposal that it replaced stands for the step.
	first, count := touched[0], len(touched)
	isEdit := count == 2 && first.Manner == Single && first.Origin == string(paraphrase.Edit)
	if isEdit && touched[1].Original == first.Original {
		count = 1
		if !first.Status.Decided() {
			first = touched[1]
		}
	}
	c, err := s.Current(scorer.candidate(first))
	return Step{count, c}, err
}
