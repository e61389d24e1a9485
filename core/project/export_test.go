package project

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestEveryExportFormatAddsAgain(t *testing.T) {
	p := sample(t)
	want := exported(t, p, ExportOptions{})
	for _, f := range ExportFormats() {
		for _, details := range []bool{false, true} {
			done := must(p.ExportFile(filepath.Join(t.TempDir(), "out"+f.Extension), ExportOptions{Format: f.Name, Details: details}))
			var inputs []Input
			for _, path := range done.Files {
				inputs = append(inputs, input(path, string(must(os.ReadFile(path))))...)
			}
			again := empty(t)
			must(again.Add(t.Context(), Corpus, inputs, AddOptions{}))
			if got := exported(t, again, ExportOptions{}); len(got) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s, details %t: the %d pairs differ from the %d exported", f.Name, details, len(got), len(want))
			}
		}
	}
}
