package project

import (
	"os"
	"testing"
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
