package project

import (
	"testing"

	"iikae/data/store"
)

func TestOverlappingSelectionsDecideOnce(t *testing.T) {
	p := sample(t)
	s := must(p.Select(t.Context(), Filter{MinConfidence: 0.9}))
	if n := must(p.DecideSelected(t.Context(), Accepted, s, s)); n != s.Count || n == 0 {
		t.Errorf("decided %d of %d", n, s.Count)
	}
	if must(p.Undo()); must(p.Totals()).Accepted != 0 {
		t.Errorf("after undo: %+v", must(p.Totals()))
	}
}

func TestUndoOfAStepThatNamesACandidateTwice(t *testing.T) {
	p := sample(t)
	c := listed(t, p, Filter{})[0]
	check(t, p.store.Decide(t.Context(), []store.Candidate{c.decision(Rejected, Single), c.decision(Accepted, Single)}))
	if step := must(p.Undo()); step.Count != 1 || step.First.Status != Pending {
		t.Errorf("undo gave %+v", step)
	}
	if step := must(p.Redo()); step.First.Status != Accepted {
		t.Errorf("redo gave %+v", step)
	}
}
