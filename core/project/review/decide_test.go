package review_test

import (
	"errors"
	"slices"
	"testing"

	"iikae/core/paraphrase"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
)

func TestEditIsOneStep(t *testing.T) {
	p := Sample(t)
	c := Pending(t, p)[0]
	for text, want := range map[string]error{" ": review.ErrEmpty, c.Original: review.ErrUnchanged} {
		if _, err := p.Review.Revise(c, text); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", text, err, want)
		}
	}
	edit := Must(p.Review.Revise(c, "ええと、"+c.Paraphrase))
	if edit.Origin != paraphrase.Edit || len(edit.Trace.Changes) == 0 {
		t.Errorf("the edit is %+v", edit)
	}
	Check(t, p.Review.Decide(edit, review.Accepted))
	got := Exported(t, p, exchange.ExportOptions{Only: exchange.OnlyAccepted})
	if !slices.Equal(got, []string{Line(edit)}) || Must(p.Review.Current(c)).Status != review.Edited {
		t.Errorf("exported %q", got)
	}
	step := Must(p.Review.Undo())
	if step.Count != 1 || step.First.ID != c.ID || step.First.Status != review.Pending || Totals(p).Accepted != 0 {
		t.Errorf("undo gave %+v", step)
	}
}
