package review_test

import (
	"errors"
	"flag"
	"maps"
	"testing"

	"pgregory.net/rapid"

	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/data/store"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "15")
	m.Run()
}

// The log must agree with a plain pair of stacks, whatever is done in whatever order.
func TestUndoAndRedoAgreeWithStacks(t *testing.T) {
	p := Sample(t)
	some := Pending(t, p)[:4]
	waiting := Totals(p).Pending
	now := map[review.ID]review.Status{}
	var past, future []map[review.ID]review.Status
	move := func(t *rapid.T, from, to *[]map[review.ID]review.Status, err, none error) {
		if (len(*from) == 0) != errors.Is(err, none) {
			t.Fatalf("with %d steps to go: %v", len(*from), err)
		}
		if n := len(*from) - 1; n >= 0 {
			*to = append(*to, now)
			now = (*from)[n]
			*from = (*from)[:n]
		}
	}
	rapid.Check(t, func(rt *rapid.T) {
		rt.Repeat(map[string]func(*rapid.T){
			"decide": func(rt *rapid.T) {
				c := rapid.SampledFrom(some).Draw(rt, "candidate")
				statuses := []review.Status{review.Accepted, review.Rejected, review.Pending}
				status := rapid.SampledFrom(statuses).Draw(rt, "status")
				Check(t, p.Review.Decide(c, status))
				past = append(past, now)
				future = nil
				now = maps.Clone(now)
				now[c.ID] = status
				if status == review.Pending {
					delete(now, c.ID)
				}
			},
			"undo": func(rt *rapid.T) {
				_, err := p.Review.Undo()
				move(rt, &past, &future, err, review.ErrNothingToUndo)
			},
			"redo": func(rt *rapid.T) {
				_, err := p.Review.Redo()
				move(rt, &future, &past, err, review.ErrNothingToRedo)
			},
			"restart": func(*rapid.T) { p = Reopen(t, p) },
			"": func(rt *rapid.T) {
				for _, c := range some {
					got := Must(p.Review.Current(c)).Status
					if got.Decided() != (now[c.ID] != "") || got.Decided() && got != now[c.ID] {
						rt.Fatalf("%s is %s, want %q", c.ID, got, now[c.ID])
					}
				}
				totals := Totals(p)
				if totals.Accepted+totals.Rejected != len(now) || totals.Pending != waiting-len(now) {
					rt.Fatalf("totals %+v with %d decided", totals, len(now))
				}
			},
		})
	})
}

func TestOverlappingSelectionsDecideOnce(t *testing.T) {
	p := Sample(t)
	s := Must(p.Review.Select(t.Context(), review.Filter{MinConfidence: 0.9}))
	if n := Must(p.Review.DecideSelected(t.Context(), review.Accepted, s, s)); n != s.Count || n == 0 {
		t.Errorf("decided %d of %d", n, s.Count)
	}
	Must(p.Review.Undo())
	if Totals(p).Accepted != 0 {
		t.Errorf("after undo: %+v", Totals(p))
	}
}

func TestUndoOfAStepThatNamesACandidateTwice(t *testing.T) {
	p := Sample(t)
	c := Pending(t, p)[0]
	twice := []store.Candidate{c.LogEntry(review.Rejected, review.Single), c.LogEntry(review.Accepted, review.Single)}
	file := Store(t, p)
	Check(t, file.Decide(t.Context(), twice))
	Check(t, file.Close())
	p = Reopen(t, p)
	if step := Must(p.Review.Undo()); step.Count != 1 || step.First.Status != review.Pending {
		t.Errorf("undo gave %+v", step)
	}
	if step := Must(p.Review.Redo()); step.First.Status != review.Accepted {
		t.Errorf("redo gave %+v", step)
	}
}
