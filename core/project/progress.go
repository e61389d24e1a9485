package project

import (
	"context"
	"slices"
	"time"

	"iikae/core/paraphrase"
	"iikae/data/store"
)

const (
	// Bands is how many equal parts a Summary cuts confidence into.
	Bands = 10
	// Break is the longest pause between two decisions that still counts as work.
	Break = 3 * time.Minute
	// A sample this large puts a band's share within a point or so.
	mostSampled = 20000
)

// Summary is how the review is going. Its outcomes count only proposals that were
// decided one at a time: a bulk decision would be the confidence agreeing with itself.
type Summary struct {
	ByManner       map[Manner]int // proposals decided; an edit counts once
	Today, Overall Pace
	ByTier         map[TierName]Outcome
	ByOrigin       map[paraphrase.Origin]Outcome
	ByBand         [Bands]Outcome // by the confidence shown at the time, lowest first
	Waiting        [Bands]int     // pending candidates, by their confidence today
	Estimated      bool           // Waiting is scaled up from a sample
}

// Outcome counts decisions. A proposal that had to be edited counts as rejected.
type Outcome struct{ Accepted, Rejected int }

func (o Outcome) with(g store.Group) Outcome {
	if g.Status == Accepted {
		o.Accepted += g.Count
	} else {
		o.Rejected += g.Count
	}
	return o
}

// Pace is the time spent on decisions taken one at a time.
type Pace struct {
	Decisions int
	// Timed is how many of them followed another with no Break, and Spent is what those took.
	Timed int
	Spent time.Duration
}

func paceOf(times []time.Time) Pace {
	pace := Pace{Decisions: len(times)}
	for i := 1; i < len(times); i++ {
		if gap := times[i].Sub(times[i-1]); gap >= 0 && gap <= Break { // a clock can be set back
			pace.Timed, pace.Spent = pace.Timed+1, pace.Spent+gap
		}
	}
	return pace
}

// Summarise reads every decision, so it belongs in the background. Today is the day of now, in its zone.
func (p *Project) Summarise(ctx context.Context, now time.Time) (Summary, error) {
	s := Summary{ByManner: map[Manner]int{}, ByTier: map[TierName]Outcome{}, ByOrigin: map[paraphrase.Origin]Outcome{}}
	groups, err := p.store.Groups(ctx, Bands)
	if err != nil {
		return s, err
	}
	for _, g := range groups {
		tier, origin := TierName(g.Tier), paraphrase.Origin(g.Origin)
		if origin == paraphrase.Edit {
			continue
		}
		if s.ByManner[g.Manner] += g.Count; g.Manner == Single {
			s.ByTier[tier], s.ByOrigin[origin], s.ByBand[g.Band] = s.ByTier[tier].with(g), s.ByOrigin[origin].with(g), s.ByBand[g.Band].with(g)
		}
	}
	times, err := p.store.SingleTimes(ctx)
	if err != nil {
		return s, err
	}
	midnight := time.Date(now.Year(), now.Month(), now.Day(), 0, 0, 0, 0, now.Location())
	s.Overall = paceOf(times)
	s.Today = paceOf(slices.DeleteFunc(times, midnight.After))
	s.Waiting, s.Estimated, err = p.waitingByBand(ctx, mostSampled)
	return s, err
}

// waitingByBand judges about most pending candidates as the queue would today, and scales them up to all.
func (p *Project) waitingByBand(ctx context.Context, most int) (bands [Bands]int, estimated bool, err error) {
	totals, err := p.store.Totals()
	if err != nil {
		return bands, false, err
	}
	l, err := p.lens()
	if err != nil {
		return bands, false, err
	}
	every := 1 + max(0, totals.Pending-1)/most
	rows, err := p.store.PendingSample(ctx, every)
	for i := range rows {
		features := unpackFeatures(rows[i].Detail)
		confidence := l.confidence(&rows[i], l.preference(rows[i].Rule, &features))
		bands[max(0, min(Bands-1, int(confidence*Bands)))]++
	}
	for i, n := range bands {
		bands[i] = int(int64(n) * int64(totals.Pending) / int64(max(1, len(rows))))
	}
	return bands, every > 1, err
}
