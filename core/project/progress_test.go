package project

import (
	"testing"
	"time"
)

func TestSummaryCountsSingleDecisionsAndSkipsBreaks(t *testing.T) {
	p := sample(t)
	queue := listed(t, p, Filter{})
	now := time.Date(2030, 5, 1, 23, 0, 0, 0, time.UTC)
	p.store.Now = func() time.Time { return now }
	for i, pause := range []time.Duration{0, 10 * time.Second, 9 * time.Hour, 4 * time.Second} {
		now = now.Add(pause)
		check(t, p.Decide(queue[i], Accepted))
	}
	now = now.Add(6 * time.Second)
	check(t, p.Decide(must(p.Revise(queue[4], "まったく別の言い方です。")), Accepted))
	bulk := must(p.DecideSelected(t.Context(), Rejected, must(p.Select(t.Context(), Filter{Rule: queue[len(queue)/2].Rule}))))
	must(p.Undo())
	must(p.Redo())

	s := must(p.Summarise(t.Context(), now))
	if s.Overall != (Pace{5, 3, 20 * time.Second}) || s.Today != (Pace{3, 2, 10 * time.Second}) {
		t.Errorf("overall %+v, today %+v", s.Overall, s.Today)
	}
	var origins Outcome
	for _, o := range s.ByOrigin {
		origins = Outcome{origins.Accepted + o.Accepted, origins.Rejected + o.Rejected}
	}
	if origins != (Outcome{4, 1}) || s.ByManner[Single] != 5 || s.ByManner[Bulk] != bulk {
		t.Errorf("by origin %v, by manner %v", s.ByOrigin, s.ByManner)
	}
	var want [Bands]int
	for _, c := range listed(t, p, Filter{}) {
		want[min(Bands-1, int(c.Confidence*Bands))]++
	}
	if s.Waiting != want || s.Estimated {
		t.Errorf("waiting %v, want %v", s.Waiting, want)
	}
	sampled, estimated, err := p.waitingByBand(t.Context(), len(queue)/3)
	for i := range sampled {
		if off := sampled[i] - want[i]; err != nil || !estimated || max(off, -off) > len(queue)/10 {
			t.Fatalf("sampled %v (%v), want about %v", sampled, err, want)
		}
	}
}
