package review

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
			pace.Timed++
			pace.Spent += gap
		}
	}
	return pace
}

// Summarise reads every decision, so it belongs in the background. Today is the day of now, in its zone.
func (s *Service) Summarise(ctx context.Context, now time.Time) (Summary, error) {
	sum := Summary{
		ByManner: map[Manner]int{},
		ByTier:   map[TierName]Outcome{},
		ByOrigin: map[paraphrase.Origin]Outcome{},
	}
	groups, err := s.file.Groups(ctx, Bands)
	if err != nil {
		return sum, err
	}
	for _, g := range groups {
		tier, origin := TierName(g.Tier), paraphrase.Origin(g.Origin)
		if origin == paraphrase.Edit {
			continue
		}
		sum.ByManner[g.Manner] += g.Count
		if g.Manner == Single {
			sum.ByTier[tier] = sum.ByTier[tier].with(g)
			sum.ByOrigin[origin] = sum.ByOrigin[origin].with(g)
			sum.ByBand[g.Band] = sum.ByBand[g.Band].with(g)
		}
	}
	times, err := s.file.SingleTimes(ctx)
	if err != nil {
		return sum, err
	}
	midnight := time.Date(now.Year(), now.Month(), now.Day(), 0, 0, 0, 0, now.Location())
	sum.Overall = paceOf(times)
	sum.Today = paceOf(slices.DeleteFunc(times, midnight.After))
	sum.Waiting, sum.Estimated, err = s.waitingByBand(ctx, mostSampled)
	return sum, err
}

// waitingByBand judges about most pending candidates as the queue would today, and scales them up to all.
func (s *Service) waitingByBand(ctx context.Context, most int) (bands [Bands]int, sampled bool, err error) {
	totals, err := s.file.Totals()
	if err != nil {
		return bands, false, err
	}
	scorer, err := s.scorer()
	if err != nil {
		return bands, false, err
	}
	every := 1 + max(0, totals.Pending-1)/most
	rows, err := s.file.PendingSample(ctx, every)
	for i := range rows {
		confidence := scorer.confidenceOf(&rows[i])
		bands[max(0, min(Bands-1, int(confidence*Bands)))]++
	}
	for i, n := range bands {
		bands[i] = int(int64(n) * int64(totals.Pending) / int64(max(1, len(rows))))
	}
	return bands, every > 1, err
}
