package review

import (
	"context"

	"iikae/core/paraphrase"
	"iikae/data/message"
	"iikae/data/store"
)

// StepKind is what a step did when it was first taken.
type StepKind = store.StepKind

// The kinds of step.
const (
	DecisionStep  = store.DecisionStep
	MergeStep     = store.MergeStep
	EditStep      = store.EditStep // of pairs of the corpus
	DropStep      = store.DropStep
	RestoreStep   = store.RestoreStep
	DismissalStep = store.DismissalStep
	ReopenStep    = store.ReopenStep
	OutdatedStep  = store.OutdatedStep
)

// Step is what an undo or a redo changed.
type Step struct {
	Kind StepKind

	// Of a DecisionStep or a MergeStep only.
	Count int       // of decisions; 0 for a merge that brought none
	First Candidate // with its status now

	Pairs int        // of the corpus; with any, the builder is due a Refresh
	Pair  store.Pair // the first of them, as it now stands or was when it was dropped

	Findings int // dismissed or opened again
	Finding  ID  // the first of them
}

// What names the step, for a line such as "Undid: the edit of 2 pairs".
func (s Step) What() message.Message {
	pairs, findings := message.Count(s.Pairs), message.Count(s.Findings)
	switch s.Kind {
	case MergeStep:
		return message.New("the merge")
	case EditStep:
		return message.Plural("the correction of %d pairs", "the correction of %d pair", pairs)
	case DropStep:
		return message.Plural("the dropping of %d pairs", "the dropping of %d pair", pairs)
	case RestoreStep:
		return message.Plural("the restoring of %d pairs", "the restoring of %d pair", pairs)
	case DismissalStep:
		return message.Plural("the dismissal of %d findings", "the dismissal of %d finding", findings)
	case ReopenStep:
		return message.Plural("the reopening of %d findings", "the reopening of %d finding", findings)
	case OutdatedStep:
		return message.New("the settling of outdated paraphrases")
	}
	return message.Plural("%d decisions", "%d decision", message.Count(s.Count))
}

// Undo reverses the last step, even one from before a restart.
func (s *Service) Undo() (Step, error) { return s.describeStep(s.file.Undo(context.Background())) }

// Redo reverses the last Undo, if nothing was decided since.
func (s *Service) Redo() (Step, error) { return s.describeStep(s.file.Redo(context.Background())) }

func (s *Service) describeStep(done store.Step, err error) (Step, error) {
	if err != nil {
		return Step{}, err
	}
	step := Step{Kind: done.Kind, Pairs: len(done.Corrections), Findings: len(done.Dismissals)}
	if step.Pairs > 0 {
		step.Pair = done.Corrections[0].Pair
	}
	if step.Findings > 0 {
		step.Finding = done.Dismissals[0].Finding
	}
	if len(done.Decisions) > 0 && (done.Kind == DecisionStep || done.Kind == MergeStep) {
		step.First, step.Count, err = s.describeDecisions(done.Decisions)
	}
	return step, err
}

func (s *Service) describeDecisions(touched []store.Candidate) (Candidate, int, error) {
	scorer, err := s.scorer()
	if err != nil {
		return Candidate{}, 0, err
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
	return c, count, err
}
