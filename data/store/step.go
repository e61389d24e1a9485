package store

import (
	"context"
	"database/sql"
	"slices"
)

// StepKind is what a step did. An undo or a redo has the kind of the step that it reverses.
type StepKind string

// The kinds of step.
const (
	DecisionStep  StepKind = "decision"
	MergeStep     StepKind = "merge"
	EditStep      StepKind = "edit" // of pairs of the corpus; with several, some may have been dropped
	DropStep      StepKind = "drop"
	RestoreStep   StepKind = "restore"
	DismissalStep StepKind = "dismissal"
	ReopenStep    StepKind = "reopen"   // of dismissed findings
	OutdatedStep  StepKind = "outdated" // settled paraphrases whose original had changed
)

// Step is one thing that the translator did, which one Undo reverses. It names nothing twice.
type Step struct {
	Kind        StepKind
	Decisions   []Candidate
	Corrections []Corrected
	Dismissals  []Dismissal
	Links       []LinkCorrection
}

// Mark is how far the logs went when a step was prepared.
type Mark struct{ decided, corrected Seq }

// Mark gives the end of the logs.
func (s *Store) Mark() (m Mark, err error) {
	if m.decided, err = s.LastDecision(); err != nil {
		return m, err
	}
	m.corrected, err = s.LastCorrection()
	return m, err
}

// Commit logs a step that was prepared in view of the logs up to seen. If a pair has
// been corrected since, or one of its candidates decided, nothing is stored and the
// error is ErrChanged.
func (s *Store) Commit(ctx context.Context, seen Mark, step Step) error {
	write := s.write
	if step.Kind == MergeStep {
		write = s.writeVerified
	}
	if len(step.Decisions)+len(step.Corrections)+len(step.Dismissals)+len(step.Links) == 0 {
		return nil
	}
	return write(ctx, func(t *tx) {
		ids, err := all(t.raw, single[ID], "SELECT id FROM decisions WHERE seq > ?", seen.decided)
		t.fail(err)
		since := setOf(ids)
		isDecided := slices.ContainsFunc(step.Decisions, func(c Candidate) bool { return since[c.ID] })
		if isDecided || t.exists("SELECT 1 FROM corrections WHERE seq > ?", seen.corrected) {
			t.fail(fileError(s.path, ErrChanged))
		}
		s.logNew(t, step)
	})
}

// logNew appends a step that reverses no other.
func (s *Store) logNew(t *tx, content Step) {
	step := nextStep(t)
	s.logStep(t, step, "decide", undoPointers{undoable: step}, content)
}

// logStep appends a step, and keeps the queue true to it.
func (s *Store) logStep(t *tx, step int64, action string, p undoPointers, content Step) {
	t.exec("INSERT INTO steps VALUES (?, ?, ?, ?, ?, ?)",
		step, action, p.undoable, p.redoable, s.Now().UnixMilli(), content.Kind)
	corrected := logCorrections(t, step, content.Corrections)
	accepted, lapsed := logDecisions(t, step, content.Decisions)
	// An undo or a redo finds what was derived among the entries that it reverses.
	for parents := lapsed; action == "decide" && len(parents) > 0; {
		_, parents = logDecisions(t, step, derivedFrom(t, parents))
		lapsed = append(lapsed, parents...)
	}
	withdraw(t, slices.Concat(corrected, everGrown(t, lapsed), amongWithdrawn(t, accepted)))
	logDismissals(t, step, content.Dismissals)
	for _, c := range content.Links {
		changeLink(t, step, linkChange{c, sql.NullBool{Bool: c.Linked, Valid: true}, linkCorrectionOf(t, c)})
	}
}
