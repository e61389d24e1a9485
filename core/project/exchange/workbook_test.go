package exchange_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/data/format"
)

func TestMarkedWorkbookComesBack(t *testing.T) {
	p := Sample(t)
	c := Pending(t, p)
	for _, name := range []string{"queue.xlsx", "queue.csv", "queue.tsv"} {
		path := filepath.Join(t.TempDir(), name)
		if done := Must(p.Exchange.ExportQueue(t.Context(), path, review.Filter{}, 12, false)); done.Rows != 12 {
			t.Fatalf("%s: %+v", name, done)
		}
		_, err := p.Exchange.ExportQueue(t.Context(), path, review.Filter{}, 1, false)
		if !errors.Is(err, fs.ErrExist) {
			t.Errorf("%s was overwritten: %v", name, err)
		}
		unmarked := Must(p.Exchange.Merge(t.Context(), path, exchange.MergeOptions{}))
		if unmarked.Changes() != 0 || unmarked.Unmarked != 12 || unmarked.Problems != nil {
			t.Errorf("%s, unmarked: %+v", name, unmarked)
		}

		const paraphrase, translation, decision, id = 1, 2, 3, 6
		f := Must(os.Open(path))
		sheet := Must(format.ReadSheet(sources.Input{Name: name, Reader: f}, format.Options{})).Rows
		Check(t, f.Close())
		rows := sheet[1:]
		for i, mark := range []string{"ＯＫ", "×", "採用", "", "maybe", "ok", "ok", "ok", "ng", "ok"} {
			rows[i].Cells[decision] = mark
		}
		rows[2].Cells[id] = "1.2E+11" // found by its sentences
		rows[3].Cells[paraphrase] += "ですってば"
		rows[5].Cells[translation] = "Something else."
		rows[6].Cells[id] = "id-000000000000"
		rows[8].Cells = slices.Clone(rows[7].Cells)
		rows[8].Cells[decision] = "却下"
		rows[9].Cells[paraphrase] = c[9].Original
		// Rows and columns go back reversed, with one row deleted.
		slices.Reverse(rows[:11])
		var marked strings.Builder
		for _, r := range sheet[:12] {
			slices.Reverse(r.Cells)
			marked.WriteString(strings.Join(r.Cells, "\t") + "\r\n")
		}
		path = filepath.Join(t.TempDir(), "marked.tsv")
		Check(t, os.WriteFile(path, []byte(marked.String()), 0o644))

		m := Must(p.Exchange.Merge(t.Context(), path, exchange.MergeOptions{}))
		var bad []int
		for _, problem := range m.Problems {
			bad = append(bad, problem.Row)
		}
		counted := m.Accepted == 3 && m.Rejected == 1 && m.Edited == 1 && m.Unmarked == 1
		if !counted || !slices.Equal(bad, []int{3, 4, 5, 6, 7, 8}) {
			t.Errorf("%s: %+v", name, m)
		}
		accepted := Exported(t, p, exchange.ExportOptions{Only: exchange.OnlyAccepted})
		want := []string{c[3].Paraphrase + "ですってば\t" + c[3].Translation, Line(c[2]), Line(c[0])}
		if !slices.Equal(accepted, want) {
			t.Errorf("%s: accepted %q, want %q", name, accepted, want)
		}
		again := Must(p.Exchange.Merge(t.Context(), path, exchange.MergeOptions{}))
		if again.Changes() != 0 || again.Agreed != 5 {
			t.Errorf("%s, again: %+v", name, again)
		}
		Must(p.Review.Undo())
	}
}
