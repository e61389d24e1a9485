package review_test

import (
	"testing"
	"time"

	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
)

func TestSummaryCountsSingleDecisionsAndSkipsBreaks(t *testing.T) {
	p := Sample(t)
	queue := Pending(t, p)
	now := time.Date(2030, 5, 1, 23, 0, 0, 0, time.UTC)
	p.Review.SetClock(func() time.Time { return now })
	for i, pause := range []time.Duration{0, 10 * time.Second, 9 * time.Hour, 4 * time.Second} {
		now = now.Add(pause)
		Check(t, p.Review.Decide(queue[i], review.Accepted))
	}
	now = now.Add(6 * time.Second)
	Check(t, p.Review.Decide(Must(p.Review.Revise(queue[4], "まったく別の言い方です。")), review.Accepted))
	ofRule := Must(p.Review.Select(t.Context(), review.Filter{Rule: queue[len(queue)/2].Rule}))
	bulk := Must(p.Review.DecideSelected(t.Context(), review.Rejected, ofRule))
	Must(p.Review.Undo())
	Must(p.Review.Redo())

	s := Must(p.Review.Summarise(t.Context(), now))
	overall := review.Pace{Decisions: 5, Timed: 3, Spent: 20 * time.Second}
	today := review.Pace{Decisions: 3, Timed: 2, Spent: 10 * time.Second}
	if s.Overall != overall || s.Today != today {
		t.Errorf("overall %+v, today %+v", s.Overall, s.Today)
	}
	var origins review.Outcome
	for _, o := range s.ByOrigin {
		origins.Accepted += o.Accepted
		origins.Rejected += o.Rejected
	}
	oneEdited := review.Outcome{Accepted: 4, Rejected: 1}
	if origins != oneEdited || s.ByManner[review.Single] != 5 || s.ByManner[review.Bulk] != bulk {
		t.Errorf("by origin %v, by manner %v", s.ByOrigin, s.ByManner)
	}
	var want [review.Bands]int
	for _, c := range Pending(t, p) {
		want[min(review.Bands-1, int(c.Confidence*review.Bands))]++
	}
	if s.Waiting != want || s.Estimated {
		t.Errorf("waiting %v, want %v", s.Waiting, want)
	}
	sampled, estimated, err := p.Review.WaitingByBand(t.Context(), len(queue)/3)
	for i := range sampled {
		if off := sampled[i] - want[i]; err != nil || !estimated || max(off, -off) > len(queue)/10 {
			t.Fatalf("sampled %v (%v), want about %v", sampled, err, want)
		}
	}
}
