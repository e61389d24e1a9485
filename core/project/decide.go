package project

import (
	"context"
	"slices"

	"iikae/core/paraphrase"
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
func (p *Project) Decide(c Candidate, status Status) error {
	decisions := []store.Candidate{c.decision(status, Single)}
	if c.replaces != nil && status.Decided() {
		decisions = append(decisions, c.replaces.decision(Edited, Single))
	}
	return p.store.Decide(context.Background(), decisions)
}

// DecideAll records a decision on candidates that were each named, as one step that one Undo
// reverses. It returns how many did not have that status already.
func (p *Project) DecideAll(ctx context.Context, candidates []Candidate, status Status) (int, error) {
	var decisions []store.Candidate
	for _, c := range distinct(slices.Clone(candidates), func(c Candidate) ID { return c.ID }) {
		if changes(c.Status, status) {
			decisions = append(decisions, c.decision(status, Single))
		}
	}
	return len(decisions), p.store.Decide(ctx, decisions)
}

// Step is what an undo or a redo changed.
type Step struct {
	Count int       // 0 for a merge that brought only corrected links
	First Candidate // with its status now
}

// Undo reverses the last step, even one from before a restart.
func (p *Project) Undo() (Step, error) { return p.step(p.store.Undo(context.Background())) }

// Redo reverses the last Undo, if nothing was decided since.
func (p *Project) Redo() (Step, error) { return p.step(p.store.Redo(context.Background())) }

func (p *Project) step(touched []store.Candidate, err error) (Step, error) {
	if err != nil || len(touched) == 0 {
		return Step{}, err
	}
	l, err := p.lens()
	if err != nil {
		return Step{}, err
	}
	// An undone edit is gone, so the proposal that it replaced stands for the step.
	first, count := touched[0], len(touched)
	if count == 2 && first.Manner == Single && first.Origin == string(paraphrase.Edit) && touched[1].Original == first.Original {
		if count = 1; !first.Status.Decided() {
			first = touched[1]
		}
	}
	c, err := p.Current(l.candidate(first))
	return Step{count, c}, err
}
