package project

import (
	"path/filepath"
	"strings"
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func input(name, content string) []Input {
	return []Input{{Name: name, Reader: strings.NewReader(content)}}
}

func empty(t testing.TB) *Project {
	p := must(Create(filepath.Join(t.TempDir(), "test.iikae")))
	t.Cleanup(func() { p.Close() })
	return p
}

func sample(t testing.TB) *Project {
	p := must(OpenSample(t.Context(), filepath.Join(t.TempDir(), "sample.iikae")))
	t.Cleanup(func() { p.Close() })
	check(t, p.Refresh(t.Context(), nil))
	return p
}

func reopen(t testing.TB, p *Project) *Project {
	check(t, p.Close())
	p = must(Open(p.Path()))
	t.Cleanup(func() { p.Close() })
	return p
}

func listed(t testing.TB, p *Project, f Filter) (all []Candidate) {
	t.Helper()
	check(t, p.Each(f, func(c Candidate) bool { all = append(all, c); return true }))
	return all
}

func exported(t testing.TB, p *Project, o ExportOptions) []string {
	var out strings.Builder
	_, err := p.Export(&out, o)
	check(t, err)
	return strings.FieldsFunc(out.String(), func(r rune) bool { return r == '\n' })
}

func row(c Candidate) string { return c.Paraphrase + "\t" + c.Translation }

// stages records which stages a build went through.
func stages(t testing.TB, p *Project) map[Stage]int {
	totals := map[Stage]int{}
	check(t, p.Refresh(t.Context(), func(stage Stage, _, total int) { totals[stage] = max(totals[stage], total) }))
	return totals
}
