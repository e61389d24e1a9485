package build_test

import (
	"testing"

	. "iikae/core/project/projecttest"
)

func BenchmarkBuild(b *testing.B) {
	p := BenchProject(b)
	for b.Loop() {
		Check(b, p.Builder.Build(b.Context(), true, nil))
	}
}

func BenchmarkChangedThreshold(b *testing.B) {
	p := BenchProject(b)
	for i := 0; b.Loop(); i++ {
		Check(b, p.Settings.Set("cascade.t0", []string{"0.1", "default"}[i%2]))
		Refresh(b, p)
	}
	Check(b, p.Settings.Set("cascade.t0", "default"))
	Refresh(b, p)
}
