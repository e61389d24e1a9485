package project

import (
	"os"
	"slices"
	"testing"
	"time"
)

// benchProject is IIKAE_BENCH_PROJECT, which benchmarks change, or else the sample.
func benchProject(b *testing.B) *Project {
	path := os.Getenv("IIKAE_BENCH_PROJECT")
	if path == "" {
		return sample(b)
	}
	p := must(Open(path))
	b.Cleanup(func() { p.Close() })
	return p
}

func BenchmarkBuild(b *testing.B) {
	p := benchProject(b)
	for b.Loop() {
		check(b, p.Build(b.Context(), true, nil))
	}
}

func BenchmarkChangedThreshold(b *testing.B) {
	p := benchProject(b)
	for i := 0; b.Loop(); i++ {
		check(b, p.Set("cascade.t0", []string{"0.1", "default"}[i%2]))
		check(b, p.Refresh(b.Context(), nil))
	}
	check(b, p.Set("cascade.t0", "default"))
	check(b, p.Refresh(b.Context(), nil))
}

// BenchmarkOpen does what the first frame needs.
func BenchmarkOpen(b *testing.B) {
	path := benchProject(b).Path()
	for b.Loop() {
		p := must(Open(path))
		must(p.Stale())
		must(p.Totals())
		c, _, err := p.Queue(Filter{}).Next()
		check(b, err)
		must(p.Rule(c.Rule))
		check(b, p.Close())
	}
}

// BenchmarkDecide does what one key needs: commit, learn, and find the next.
func BenchmarkDecide(b *testing.B) {
	p := benchProject(b)
	q := p.Queue(Filter{})
	var times []time.Duration
	for b.Loop() {
		start := time.Now()
		c, ok, err := q.Next()
		if check(b, err); !ok {
			b.StopTimer()
			must(p.DecideSelected(b.Context(), Pending, must(p.Select(b.Context(), Filter{Status: Accepted}))))
			q = p.Queue(Filter{})
			b.StartTimer()
			continue
		}
		check(b, p.Decide(c, []Status{Rejected, Accepted, Accepted, Accepted}[len(times)%4]))
		must(p.Totals())
		must(p.Rule(c.Rule))
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
}
