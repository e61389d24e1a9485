// Package parallel spreads a loop over every core.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Progress is told how many items are done. Calls do not overlap. It may be nil.
type Progress func(done, total int)

// maxChunk keeps progress and cancellation prompt.
const maxChunk = 512

// Chunks calls work on ranges that together cover 0 to n, and stops early with
// the context's error.
func Chunks(ctx context.Context, n int, report Progress, work func(start, end int)) error {
	workers := min(runtime.GOMAXPROCS(0), runtime.NumCPU(), n)
	size := min(maxChunk, n/(8*workers+1)+1)
	var (
		next atomic.Int64
		wg   sync.WaitGroup
		mu   sync.Mutex
		done int
	)
	for range workers {
		wg.Go(func() {
			for ctx.Err() == nil {
				start := int(next.Add(int64(size))) - size
				if start >= n {
					return
				}
				end := min(start+size, n)
				work(start, end)
				if report != nil {
					mu.Lock()
					done += end - start
					report(done, n)
					mu.Unlock()
				}
			}
		})
	}
	wg.Wait()
	return ctx.Err()
}

// Map applies f to every item and keeps the order.
func Map[In, Out any](ctx context.Context, items []In, report Progress, f func(In) Out) ([]Out, error) {
	out := make([]Out, len(items))
	err := Chunks(ctx, len(items), report, func(start, end int) {
		for i := start; i < end && ctx.Err() == nil; i++ {
			out[i] = f(items[i])
		}
	})
	return out, err
}
