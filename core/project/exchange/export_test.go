package exchange_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/sources"
)

func TestEveryExportFormatAddsAgain(t *testing.T) {
	p := Sample(t)
	want := Exported(t, p, exchange.ExportOptions{})
	for _, f := range exchange.ExportFormats() {
		for _, details := range []bool{false, true} {
			out := filepath.Join(t.TempDir(), "out"+f.Extension)
			done := Must(p.Exchange.ExportFile(out, exchange.ExportOptions{Format: f.Name, Details: details}))
			var inputs []sources.Input
			for _, path := range done.Files {
				inputs = append(inputs, Input(path, string(Must(os.ReadFile(path))))...)
			}
			again := Empty(t)
			Must(again.Sources.Add(t.Context(), sources.Corpus, inputs, sources.AddOptions{}))
			if got := Exported(t, again, exchange.ExportOptions{}); len(got) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s, details %t: the %d pairs differ from the %d exported",
					f.Name, details, len(got), len(want))
			}
		}
	}
}
