package project

import (
	"os"
	"testing"
)

// BenchmarkBuild builds everything afresh for IIKAE_BENCH_PROJECT, which it
// changes as a build does, or else for the sample.
func BenchmarkBuild(b *testing.B) {
	p := sample(b)
	if path := os.Getenv("IIKAE_BENCH_PROJECT"); path != "" {
		p = must(Open(path))
		defer p.Close()
	}
	for b.Loop() {
		check(b, p.Build(b.Context(), true, nil))
	}
}
