package project

import (
	"errors"
	"flag"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"iikae/core/paraphrase"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "15")
	m.Run()
}

func TestDecisionsOutliveRestartRebuildAndRemoval(t *testing.T) {
	p := sample(t)
	queue, held := listed(t, p, Filter{}), listed(t, p, Filter{Status: Held})[0]
	check(t, errors.Join(p.Decide(queue[0], Accepted), p.Decide(queue[1], Rejected), p.Decide(held, Accepted)))
	want := []string{row(queue[0]), row(held)}

	p = reopen(t, p)
	check(t, p.Build(t.Context(), true, nil))
	for _, c := range slices.Concat(listed(t, p, Filter{}), listed(t, p, Filter{Status: Held})) {
		if c.ID == queue[0].ID || c.ID == queue[1].ID || c.ID == held.ID {
			t.Errorf("%s is asked again", c.Paraphrase)
		}
	}
	if all := exported(t, p, ExportOptions{}); !slices.Equal(all[must(p.Totals()).Pairs:], want) {
		t.Errorf("the export ends with %q", all[len(all)-3:])
	}

	check(t, errors.Join(p.Remove(t.Context(), "corpus.tsv"), p.Refresh(t.Context(), nil)))
	if got := exported(t, p, ExportOptions{}); !slices.Equal(got, want) {
		t.Errorf("without the corpus: %q", got)
	}
	if got := listed(t, p, Filter{Status: Rejected}); len(got) != 1 || got[0].Trace.Tier != queue[1].Trace.Tier {
		t.Errorf("the rejected one is %+v", got)
	}
}

func TestEditIsOneStep(t *testing.T) {
	p := sample(t)
	c := listed(t, p, Filter{})[0]
	for text, want := range map[string]error{" ": ErrEmpty, c.Original: ErrUnchanged} {
		if _, err := p.Revise(c, text); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", text, err, want)
		}
	}
	edit := must(p.Revise(c, "ええと、"+c.Paraphrase))
	if edit.Origin != paraphrase.Edit || len(edit.Trace.Changes) == 0 {
		t.Errorf("the edit is %+v", edit)
	}
	check(t, p.Decide(edit, Accepted))
	if got := exported(t, p, ExportOptions{Only: OnlyAccepted}); !slices.Equal(got, []string{row(edit)}) || must(p.Current(c)).Status != Edited {
		t.Errorf("exported %q", got)
	}
	if step := must(p.Undo()); step.Count != 1 || step.First.ID != c.ID || step.First.Status != Pending || must(p.Totals()).Accepted != 0 {
		t.Errorf("undo gave %+v", step)
	}
}

// The log must agree with a plain pair of stacks, whatever is done in whatever order.
func TestUndoAndRedoAgreeWithStacks(t *testing.T) {
	p := sample(t)
	some, waiting := listed(t, p, Filter{})[:4], must(p.Totals()).Pending
	now := map[ID]Status{}
	var past, future []map[ID]Status
	move := func(t *rapid.T, from, to *[]map[ID]Status, err, none error) {
		if (len(*from) == 0) != errors.Is(err, none) {
			t.Fatalf("with %d steps to go: %v", len(*from), err)
		}
		if n := len(*from) - 1; n >= 0 {
			*to, now, *from = append(*to, now), (*from)[n], (*from)[:n]
		}
	}
	rapid.Check(t, func(rt *rapid.T) {
		rt.Repeat(map[string]func(*rapid.T){
			"decide": func(rt *rapid.T) {
				c, status := rapid.SampledFrom(some).Draw(rt, "candidate"), rapid.SampledFrom([]Status{Accepted, Rejected, Pending}).Draw(rt, "status")
				check(t, p.Decide(c, status))
				past, future, now = append(past, now), nil, maps.Clone(now)
				if now[c.ID] = status; status == Pending {
					delete(now, c.ID)
				}
			},
			"undo":    func(rt *rapid.T) { _, err := p.Undo(); move(rt, &past, &future, err, ErrNothingToUndo) },
			"redo":    func(rt *rapid.T) { _, err := p.Redo(); move(rt, &future, &past, err, ErrNothingToRedo) },
			"restart": func(*rapid.T) { p = reopen(t, p) },
			"": func(rt *rapid.T) {
				for _, c := range some {
					if got := must(p.Current(c)).Status; got.Decided() != (now[c.ID] != "") || got.Decided() && got != now[c.ID] {
						rt.Fatalf("%s is %s, want %q", c.ID, got, now[c.ID])
					}
				}
				if totals := must(p.Totals()); totals.Accepted+totals.Rejected != len(now) || totals.Pending != waiting-len(now) {
					rt.Fatalf("totals %+v with %d decided", totals, len(now))
				}
			},
		})
	})
}
