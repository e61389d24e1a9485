package project_test

import (
	"sync"
	"testing"

	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/translation"
)

// This one is for the race detector: the app does all of these at once.
func TestReviewGoesOnBesideOtherWork(t *testing.T) {
	p := Sample(t)
	some := Pending(t, p)[:8]
	var work sync.WaitGroup
	for _, c := range some {
		work.Go(func() {
			Must(p.Review.Revise(c, "ええと、"+c.Paraphrase))
			Must(p.Lookup.SimilarTo(t.Context(), c, 3))
			Must(p.Lookup.Grid(c))
			Must(p.Translation.Translate(t.Context(), []string{c.Paraphrase}, translation.Options{}, nil))
			if err := p.Review.Decide(c, review.Accepted); err != nil {
				t.Error(err)
			}
		})
	}
	Check(t, p.Builder.Build(t.Context(), true, nil))
	work.Wait()
	if Totals(p).Accepted != len(some) {
		t.Errorf("totals %+v", Totals(p))
	}
}
