package store

import (
	"context"
	"slices"

	"iikae/data/message"
)

// The errors of Undo and Redo.
var (
	ErrNothingToUndo = message.Errorf("there is nothing to undo")
	ErrNothingToRedo = message.Errorf("there is nothing to redo")
)

// undoPointers are the steps that an undo and a redo would reverse, or 0.
type undoPointers struct{ undoable, redoable int64 }

// pointersBefore reads them as they stood before a step.
func pointersBefore(t *tx, step int64) (p undoPointers) {
	t.get([]any{&p.undoable, &p.redoable}, "SELECT undoable, redoable FROM steps WHERE step = ?", step-1)
	return p
}

// nextStep numbers the step that the transaction logs.
func nextStep(t *tx) int64 {
	t.get(single(&t.step), "SELECT coalesce(max(step), 0) + 1 FROM steps")
	return t.step
}

// Decide logs each candidate's Status and Manner, all as one step. Pending
// takes a decision back. Whatever was accepted of a paraphrase that is no longer
// accepted is taken back with it.
func (s *Store) Decide(ctx context.Context, decisions []Candidate) error {
	if len(decisions) == 0 {
		return nil
	}
	return s.write(ctx, func(t *tx) { s.decide(t, decisions) })
}

func (s *Store) decide(t *tx, decisions []Candidate) {
	isWithdrawn := withdrawnTest(t)
	for i := range decisions {
		if d := &decisions[i]; d.Status == Accepted && isWithdrawn(d.OriginalPair()) {
			t.fail(ErrWithdrawn)
		}
	}
	s.logNew(t, Step{Kind: DecisionStep, Decisions: decisions})
}

// DecideWaiting is Decide for those of the candidates that nobody has decided or
// withdrawn meanwhile. It returns how many those were.
func (s *Store) DecideWaiting(ctx context.Context, decisions []Candidate) (n int, err error) {
	err = s.write(ctx, func(t *tx) {
		isWithdrawn := withdrawnTest(t)
		waiting := slices.DeleteFunc(slices.Clone(decisions), func(c Candidate) bool {
			return t.exists("SELECT 1 FROM standing WHERE id = ?", c.ID) || isWithdrawn(c.OriginalPair())
		})
		n = len(waiting)
		if n > 0 {
			s.logNew(t, Step{Kind: DecisionStep, Decisions: waiting})
		}
	})
	return n, err
}

// Undo reverses the last step that is not yet undone, and returns the step that did so.
func (s *Store) Undo(ctx context.Context) (done Step, err error) {
	err = s.write(ctx, func(t *tx) {
		step := nextStep(t)
		target := pointersBefore(t, step).undoable
		if target == 0 {
			t.fail(ErrNothingToUndo)
		}
		t.fail(s.own.checkReversible(target))
		done = reversed(t, target)
		s.logStep(t, step, "undo", undoPointers{pointersBefore(t, target).undoable, step}, done)
		reverseLinks(t, target, step)
	})
	return done, err
}

// Redo reverses the last undo, if nothing was decided since.
func (s *Store) Redo(ctx context.Context) (done Step, err error) {
	err = s.write(ctx, func(t *tx) {
		step := nextStep(t)
		target := pointersBefore(t, step).redoable
		if target == 0 {
			t.fail(ErrNothingToRedo)
		}
		t.fail(s.own.checkReversible(target))
		done = reversed(t, target)
		s.logStep(t, step, "redo", undoPointers{step, pointersBefore(t, target).redoable}, done)
		reverseLinks(t, target, step)
	})
	return done, err
}

// reversed gives the step that restores what a step replaced, but for links.
func reversed(t *tx, step int64) Step {
	back := Step{
		Decisions:   reversal(t, step),
		Corrections: reversedCorrections(t, step),
		Dismissals:  reversedDismissals(t, step),
	}
	t.get(single(&back.Kind), "SELECT kind FROM steps WHERE step = ?", step)
	return back
}

// reversal lists the decisions that restore what a step replaced. If the step
// names a candidate twice, that is what its first entry replaced.
func reversal(t *tx, step int64) []Candidate {
	type restored struct {
		Candidate
		existed bool
	}
	rows, err := all(t.raw, func(r *restored) []any { return append(candidateFields(&r.Candidate), &r.existed) },
		`SELECT d.seq, `+decisionColumns+`, made.previous != 0 FROM decisions made
		JOIN decisions d ON d.seq = iif(made.previous, made.previous, made.seq)
		WHERE made.step = ? AND (made.previous = 0 OR d.step != made.step) ORDER BY made.seq`, step)
	t.fail(err)
	decisions := make([]Candidate, len(rows))
	for i, r := range rows {
		decisions[i] = r.Candidate
		if !r.existed {
			decisions[i].Status = Pending
		}
	}
	return decisions
}

// logDecisions appends decisions, and keeps standing, candidates and tallies true to
// them. It lists the pairs that have become accepted, and those that have ceased to be.
func logDecisions(t *tx, step int64, decisions []Candidate) (accepted, lapsed []Pair) {
	counts := adjustments{}
	for i := range decisions {
		d := &decisions[i]
		var previous Seq
		var was tally
		var prior float64
		const query = "SELECT seq, rule, status, manner, prior FROM standing s JOIN decisions USING (seq) " +
			"WHERE s.id = ?"
		if t.get([]any{&previous, &was.rule, &was.status, &was.manner, &prior}, query, d.ID) {
			counts.add(was, -1, prior)
		}
		seq := t.exec("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
			step, previous, d.ID, d.Status, d.Manner, d.Original, d.Paraphrase, d.Translation,
			d.Rule, d.RuleText, d.Origin, d.Tier, d.Confidence, d.Prior, d.Detail, d.FirstID)
		if d.Status.Decided() {
			t.exec("INSERT OR REPLACE INTO standing VALUES (?, ?)", d.ID, seq)
			counts.add(tally{d.Rule, d.Status, d.Manner}, 1, d.Prior)
		} else {
			t.exec("DELETE FROM standing WHERE id = ?", d.ID)
		}
		if d.Status.Decided() != (previous != 0) {
			moveCandidate(t, d.ID, d.Status.Decided(), counts)
		}
		if d.Status == Accepted {
			accepted = append(accepted, d.Pair())
		} else if was.status == Accepted {
			lapsed = append(lapsed, d.Pair())
		}
	}
	counts.save(t)
	return accepted, lapsed
}

// moveCandidate takes a candidate out of the queue, or puts it back.
func moveCandidate(t *tx, id ID, decided bool, counts adjustments) {
	var waiting tally
	const query = "SELECT rule, " + undecidedStatus + " FROM candidates WHERE id = ?"
	if !t.get([]any{&waiting.rule, &waiting.status}, query, id) {
		return
	}
	status, change := string(waiting.status), 1
	if decided {
		status, change = "decided", -1
	}
	t.exec("UPDATE candidates SET status = ? WHERE id = ?", status, id)
	counts.add(waiting, change, 0)
}
