package parallel

import (
	"context"
	"errors"
	"testing"
)

func TestMapKeepsOrderAndReportsAll(t *testing.T) {
	items := make([]int, 5000)
	for i := range items {
		items[i] = i
	}
	last := 0
	out, err := Map(t.Context(), items, func(done, _ int) { last = done }, func(n int) int { return 2 * n })
	if err != nil || last != len(items) {
		t.Fatalf("reported %d, error %v", last, err)
	}
	for i, n := range out {
		if n != 2*i {
			t.Fatalf("item %d is %d", i, n)
		}
	}
}

func TestChunksStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	last := 0
	err := Chunks(ctx, 1<<30, func(done, _ int) { last = done }, func(int, int) { cancel() })
	if !errors.Is(err, context.Canceled) || last == 1<<30 {
		t.Errorf("did %d, error %v", last, err)
	}
}
