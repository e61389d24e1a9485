package tui

import (
	"os"
	"slices"
	"testing"
	"time"

	"iikae/core/project"
	"iikae/data/message"
	"iikae/tui/widget/look"
)

// benchProject is the built project IIKAE_BENCH_PROJECT, which benchmarks
// decide on, or else a small one.
func benchProject(b *testing.B) *project.Project {
	path := os.Getenv("IIKAE_BENCH_PROJECT")
	if path == "" {
		return unbuiltProject(b)
	}
	p, err := project.Open(path)
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { p.Close() })
	return p
}

func BenchmarkFirstFrame(b *testing.B) {
	path := start(b, benchProject(b)).project.Path()
	for b.Loop() {
		p, err := project.Open(path)
		if err != nil {
			b.Fatal(err)
		}
		a, err := newApp(b.Context(), p, look.Detect(os.Getenv, look.Auto, false), message.NewPrinter(message.English))
		if err != nil {
			b.Fatal(err)
		}
		a.width, a.height = 120, 40
		a.Init()
		a.View()
		a.close()
		p.Close()
	}
}

// BenchmarkKeyCommitAndFrame reports the time from a key to the next frame's
// text. The panes, which no key waits for, are filled between keys.
func BenchmarkKeyCommitAndFrame(b *testing.B) {
	d := start(b, benchProject(b))
	var times []time.Duration
	for b.Loop() {
		key := []string{"a", "a", "a", "r"}[len(times)%4]
		if d.env.Totals.Pending == 0 {
			key = "u"
		}
		pressed := time.Now()
		panes := d.press(runes(key))
		d.View()
		times = append(times, time.Since(pressed))
		d.run(panes)
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2].Seconds()*1000, "p50-ms")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms")
}
