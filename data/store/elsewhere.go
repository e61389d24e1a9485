package store

import (
	"context"
	"sync"

	"iikae/data/message"
)

// Several processes may share a project, and its one log. None of them reverses
// a step of another, or replaces a decision of another that it has not shown.

// The refusals to touch another process's work.
var (
	ErrDecidedElsewhere = message.Errorf("it has just been decided in another window or by a script, and that stands")
	ErrStepElsewhere    = message.Errorf("the last step was taken in another window or by a script")
)

// ownSteps tells this process's steps from those of others.
type ownSteps struct {
	// atOpening is the last step that the log had when the file was opened.
	atOpening int64
	// joined says that another process had changed the file by then, and still had it open.
	joined bool
	taken  sync.Map // a set of steps
}

func (o *ownSteps) has(step int64) bool {
	_, ok := o.taken.Load(step)
	return ok
}

// checkReversible lets a process undo its own steps, and those of processes that had ended before it began.
func (o *ownSteps) checkReversible(step int64) error {
	inherited := step <= o.atOpening && !o.joined
	if inherited || o.has(step) {
		return nil
	}
	return ErrStepElsewhere
}

// isBeingChanged reports whether a running process has changes in the file's
// write-ahead log. The last connection to close removes the log, so one that
// outlasts a connection of ours was not merely left by a crash.
func isBeingChanged(path string) bool {
	if !hasLog(path) {
		return false
	}
	probe, err := connect(path, nil)
	if err != nil {
		return false
	}
	_, err = probe.db.Exec("PRAGMA user_version")
	_ = probe.db.Close() // opening the file in earnest reports what is wrong with it
	return err == nil && hasLog(path)
}

// noteLastStep marks the steps that the log has now as made before this process began.
func (s *Store) noteLastStep() error {
	return s.explain(s.db.QueryRow("SELECT coalesce(max(step), 0) FROM steps").Scan(&s.own.atOpening))
}

// DecideAsSeen is Decide for candidates that were shown with the given statuses.
// If another process has decided one of them otherwise since, nothing is stored
// and the error is ErrDecidedElsewhere.
func (s *Store) DecideAsSeen(ctx context.Context, decisions []Candidate, seen map[ID]Status) error {
	if len(decisions) == 0 {
		return nil
	}
	return s.write(ctx, func(t *tx) {
		for id, status := range seen {
			if s.decidedElsewhere(t, id, status) {
				t.fail(ErrDecidedElsewhere)
			}
		}
		s.decide(t, decisions)
	})
}

func (s *Store) decidedElsewhere(t *tx, id ID, seen Status) bool {
	var step int64
	var status Status
	const query = "SELECT step, status FROM standing s JOIN decisions USING (seq) WHERE s.id = ?"
	if !t.get([]any{&step, &status}, query, id) {
		return false
	}
	return status != seen && step > s.own.atOpening && !s.own.has(step)
}
