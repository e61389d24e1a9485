package review_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"iikae/core/paraphrase"
	"iikae/core/project"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
)

// busiest is a rule with many candidates waiting.
func busiest(t *testing.T, p *project.Project) review.RuleInfo {
	rule := Must(p.Review.Rules())[0]
	if rule.Waiting < 10 {
		t.Fatalf("the busiest rule is %+v", rule)
	}
	return rule
}

func TestQueueIsVariedAndAgreesWithList(t *testing.T) {
	p := Sample(t)
	all := Pending(t, p)
	q := p.Review.Queue(review.Filter{})
	for i, c := range all[:100] {
		if next, _, err := q.Next(); err != nil || next.ID != c.ID {
			t.Fatalf("at %d the queue has %s and the list %s: %v", i, next.Paraphrase, c.Paraphrase, err)
		}
		recent := all[max(0, i-5):i]
		repeats := func(o review.Candidate) bool { return o.Rule == c.Rule || o.Original == c.Original }
		if slices.ContainsFunc(recent, repeats) {
			t.Errorf("%s (%s) repeats a recent rule or sentence", c.Paraphrase, c.RuleText)
		}
	}
}

func TestRejectionsSinkARuleAndUndoUnlearns(t *testing.T) {
	p := Sample(t)
	ofRule := Listed(t, p, review.Filter{Rule: busiest(t, p).ID})
	watched := ofRule[3]
	place := func() int {
		return slices.IndexFunc(Pending(t, p), func(c review.Candidate) bool { return c.ID == watched.ID })
	}
	before := place()
	for _, c := range ofRule[:3] {
		Check(t, p.Review.Decide(c, review.Rejected))
	}
	learned := Must(p.Review.Current(watched))
	if after := place(); after <= before || learned.Confidence > watched.Confidence-0.1 || Must(p.Builder.Stale()) {
		t.Errorf("place %d became %d, confidence %v became %v", before, after, watched.Confidence, learned.Confidence)
	}
	p = Reopen(t, p)
	if got := Must(p.Review.Current(watched)).Confidence; math.Abs(got-learned.Confidence) > 1e-9 {
		t.Errorf("a restart changed %v to %v", learned.Confidence, got)
	}
	for range 3 {
		Must(p.Review.Undo())
	}
	if got := Must(p.Review.Current(watched)).Confidence; math.Abs(got-watched.Confidence) > 1e-9 {
		t.Errorf("after undoing: %v, want %v", got, watched.Confidence)
	}
}

func TestEveryCandidateComesOnceWhileDeciding(t *testing.T) {
	p := Sample(t)
	f := review.Filter{Origin: paraphrase.Mined}
	want := len(Listed(t, p, f))
	seen := map[review.ID]bool{}
	q := p.Review.Queue(f)
	for c, ok, err := q.Next(); ok || err != nil; c, ok, err = q.Next() {
		Check(t, err)
		if seen[c.ID] || c.Origin != f.Origin {
			t.Fatalf("%+v came again or does not belong", c)
		}
		seen[c.ID] = true
		Check(t, p.Review.Decide(c, []review.Status{review.Accepted, review.Rejected}[len(seen)%2]))
	}
	Check(t, q.Close())
	if len(seen) != want || want == 0 {
		t.Errorf("saw %d of %d", len(seen), want)
	}
}

func TestBulkDecisionIsOneStepThatTeachesNothing(t *testing.T) {
	p := Sample(t)
	rule := busiest(t, p)
	other := Listed(t, p, review.Filter{Status: review.Held})[0]
	s := Must(p.Review.Select(t.Context(), review.Filter{Rule: rule.ID}))
	Check(t, p.Review.Decide(s.Examples[0], review.Rejected)) // as another window might, after the preview
	taught := Must(p.Review.Current(other)).Confidence
	n := Must(p.Review.DecideSelected(t.Context(), review.Accepted, s))
	if s.Count != rule.Waiting || n != s.Count-1 || s.ExpectedBad <= 0 {
		t.Errorf("%d of %+v", n, s)
	}
	if got := Must(p.Review.Current(other)).Confidence; got != taught {
		t.Errorf("a bulk decision changed %v to %v", taught, got)
	}
	rows := Exported(t, p, exchange.ExportOptions{Only: exchange.OnlyAccepted, Details: true})
	if !strings.HasSuffix(rows[1], "\tbulk") {
		t.Errorf("exported %q", rows[1])
	}
	step := Must(p.Review.Undo())
	totals := Totals(p)
	if step.Count != s.Count-1 || totals.Accepted != 0 || totals.Rejected != 1 {
		t.Errorf("undo gave %d and %+v", step.Count, totals)
	}
}

func TestFilters(t *testing.T) {
	p := Sample(t)
	all := Pending(t, p)
	for f, fits := range map[review.Filter]func(review.Candidate) bool{
		{Text: "TRAIN"}: func(c review.Candidate) bool {
			return strings.Contains(strings.ToLower(c.Translation), "train")
		},
		{Tier: "word-one"}: func(c review.Candidate) bool {
			return c.Trace.Tier.String() == "word-one"
		},
		{MinConfidence: 0.6, MaxConfidence: 0.9}: func(c review.Candidate) bool {
			return c.Confidence >= 0.6 && c.Confidence <= 0.9
		},
	} {
		want := slices.DeleteFunc(slices.Clone(all), func(c review.Candidate) bool { return !fits(c) })
		got := Listed(t, p, f)
		selected := Must(p.Review.Select(t.Context(), f))
		if len(got) != len(want) || len(got) == 0 || selected.Count != len(want) {
			t.Errorf("%+v: %d, want %d", f, len(got), len(want))
		}
	}
}
