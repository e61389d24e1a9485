// Package projecttest sets up projects for tests, and reads back what they hold.
package projecttest

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/exchange"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/data/store"
)

// Two rows of a corpus.
const (
	Rain = "港に雨が降っている。\tIt is raining.\n"
	Wind = "風が強い。\tThe wind is strong.\n"
)

// Must gives the value, or panics with the error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Check ends the test on an error.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Open opens a project until the test ends.
func Open(t testing.TB, path string) *project.Project {
	return closeAtEnd(t, Must(project.Open(path)))
}

func closeAtEnd(t testing.TB, p *project.Project) *project.Project {
	t.Cleanup(func() { p.Close() })
	return p
}

// Empty makes a project with nothing in it.
func Empty(t testing.TB) *project.Project {
	path := filepath.Join(t.TempDir(), "test.iikae")
	return closeAtEnd(t, Must(project.Create(path)))
}

// Sample makes and builds the sample project.
func Sample(t testing.TB) *project.Project {
	path := filepath.Join(t.TempDir(), "sample.iikae")
	p := closeAtEnd(t, Must(project.OpenSample(t.Context(), path)))
	Refresh(t, p)
	return p
}

// BenchProject is IIKAE_BENCH_PROJECT, which benchmarks change, or else the sample.
func BenchProject(b *testing.B) *project.Project {
	path := os.Getenv("IIKAE_BENCH_PROJECT")
	if path == "" {
		return Sample(b)
	}
	return Open(b, path)
}

// Reopen closes a project and opens it again, as a restart would.
func Reopen(t testing.TB, p *project.Project) *project.Project {
	Check(t, p.Close())
	return Open(t, p.Path())
}

// Store opens the project's file a second time, as another process would.
func Store(t testing.TB, p *project.Project) *store.Store {
	file := Must(store.Open(p.Path()))
	t.Cleanup(func() { file.Close() })
	return file
}

// Input is one file with that content.
func Input(name, content string) []sources.Input {
	return []sources.Input{{Name: name, Reader: strings.NewReader(content)}}
}

// Add adds a file, leaving every option to be guessed.
func Add(t testing.TB, p *project.Project, kind sources.Kind, name, content string) sources.Added {
	t.Helper()
	added, err := p.Sources.Add(t.Context(), kind, Input(name, content), sources.AddOptions{})
	Check(t, err)
	return added
}

// Refresh builds whatever is out of date.
func Refresh(t testing.TB, p *project.Project) {
	t.Helper()
	Check(t, p.Builder.Refresh(t.Context(), nil))
}

// Stages is Refresh, and gives the size of each stage that it went through.
func Stages(t testing.TB, p *project.Project) map[build.Stage]int {
	t.Helper()
	sizes := map[build.Stage]int{}
	var mu sync.Mutex
	record := func(stage build.Stage, _, total int) {
		mu.Lock()
		defer mu.Unlock()
		sizes[stage] = max(sizes[stage], total)
	}
	Check(t, p.Builder.Refresh(t.Context(), record))
	return sizes
}

// Totals counts the project's pairs and candidates.
func Totals(p *project.Project) review.Totals { return Must(p.Review.Totals()) }

// Listed gives the candidates that a filter selects, in the queue's order.
func Listed(t testing.TB, p *project.Project, f review.Filter) (all []review.Candidate) {
	t.Helper()
	collect := func(c review.Candidate) bool {
		all = append(all, c)
		return true
	}
	Check(t, p.Review.Each(f, collect))
	return all
}

// Pending gives the whole queue.
func Pending(t testing.TB, p *project.Project) []review.Candidate {
	t.Helper()
	return Listed(t, p, review.Filter{})
}

// Undecided gives the pending candidates that a filter selects, and then the held ones.
func Undecided(t testing.TB, p *project.Project, f review.Filter) []review.Candidate {
	t.Helper()
	pending := Listed(t, p, f)
	f.Status = review.Held
	return slices.Concat(pending, Listed(t, p, f))
}

// Exported gives the lines of an export.
func Exported(t testing.TB, p *project.Project, o exchange.ExportOptions) []string {
	t.Helper()
	var out strings.Builder
	_, err := p.Exchange.Export(&out, o)
	Check(t, err)
	return strings.FieldsFunc(out.String(), func(r rune) bool { return r == '\n' })
}

// Line is the line that an export has for an accepted candidate.
func Line(c review.Candidate) string { return c.Paraphrase + "\t" + c.Translation }
