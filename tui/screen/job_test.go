package screen

import (
	"context"
	"slices"
	"testing"
)

func TestLatestJobRunsOnlyTheFirstAndTheLast(t *testing.T) {
	var (
		l, other       LatestJob[int]
		ran, cancelled []int
	)
	job := func(n int) func(context.Context) (int, error) {
		return func(ctx context.Context) (int, error) {
			ran = append(ran, n)
			if ctx.Err() != nil {
				cancelled = append(cancelled, n)
			}
			return n, nil
		}
	}
	first := l.Start(job(1))
	for n := 2; n <= 50; n++ {
		if l.Start(job(n)) != nil {
			t.Fatalf("job %d started beside the first", n)
		}
	}
	stale, next := l.Update(first())
	msg := next()
	foreign, _ := other.Update(msg)
	got, _ := l.Update(msg)
	if stale != nil || foreign != nil || got.Value != 50 {
		t.Errorf("outcomes %v, %v and %v", stale, foreign, got)
	}
	if !slices.Equal(ran, []int{1, 50}) || !slices.Equal(cancelled, []int{1}) {
		t.Errorf("ran %v, cancelled %v", ran, cancelled)
	}

	dropped := l.Start(job(51))
	l.Cancel()
	if got, next := l.Update(dropped()); got != nil || next != nil {
		t.Errorf("a dropped job gave %v", got)
	}
}
