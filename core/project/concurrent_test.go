package project

import (
	"sync"
	"testing"
)

// This one is for the race detector: the app does all of these at once.
func TestReviewGoesOnBesideOtherWork(t *testing.T) {
	p := sample(t)
	some := listed(t, p, Filter{})[:8]
	var work sync.WaitGroup
	for _, c := range some {
		work.Go(func() {
			must(p.Revise(c, "ええと、"+c.Paraphrase))
			must(p.SimilarTo(t.Context(), c, 3))
			must(p.Grid(c))
			must(p.Translate(t.Context(), []string{c.Paraphrase}, TranslateOptions{}, nil))
			if err := p.Decide(c, Accepted); err != nil {
				t.Error(err)
			}
		})
	}
	check(t, p.Build(t.Context(), true, nil))
	if work.Wait(); must(p.Totals()).Accepted != len(some) {
		t.Errorf("totals %+v", must(p.Totals()))
	}
}
