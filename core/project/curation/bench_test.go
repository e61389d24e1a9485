package curation_test

import (
	"testing"

	"iikae/core/project/curation"
	. "iikae/core/project/projecttest"
)

// benchFindings times a step and the listing of the findings after it.
func benchFindings(b *testing.B, step func(*curation.Service, curation.Finding)) {
	p := BenchProject(b)
	next := func() curation.Finding {
		return Must(p.Curation.Findings(b.Context(), curation.Filter{}, nil)).Findings[0]
	}
	worst := next()
	Check(b, p.Curation.Warm(b.Context()))
	for b.Loop() {
		step(p.Curation, worst)
		next()
		b.StopTimer()
		Must(p.Review.Undo())
		next()
		b.StartTimer()
	}
}

func BenchmarkEdit(b *testing.B) {
	benchFindings(b, func(s *curation.Service, f curation.Finding) {
		Must(s.Apply(b.Context(), Must(curation.Edit(f.Pair, with(f.Pair, f.Target+" Edited.")))))
	})
}

func BenchmarkDismiss(b *testing.B) {
	benchFindings(b, func(s *curation.Service, f curation.Finding) { Check(b, s.Dismiss(b.Context(), f)) })
}
