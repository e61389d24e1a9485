package project

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"iikae/data/format"
)

func TestMarkedWorkbookComesBack(t *testing.T) {
	p := sample(t)
	c := listed(t, p, Filter{})
	for _, name := range []string{"queue.xlsx", "queue.csv", "queue.tsv"} {
		path := filepath.Join(t.TempDir(), name)
		if done := must(p.ExportQueue(t.Context(), path, Filter{}, 12, false)); done.Rows != 12 {
			t.Fatalf("%s: %+v", name, done)
		}
		if _, err := p.ExportQueue(t.Context(), path, Filter{}, 1, false); !errors.Is(err, fs.ErrExist) {
			t.Errorf("%s was overwritten: %v", name, err)
		}
		if m := must(p.Merge(t.Context(), path, MergeOptions{})); m.Changes() != 0 || m.Unmarked != 12 || m.Problems != nil {
			t.Errorf("%s, unmarked: %+v", name, m)
		}

		const paraphrase, translation, decision, id = 1, 2, 3, 6
		f := must(os.Open(path))
		sheet := must(format.ReadSheet(Input{Name: name, Reader: f}, format.Options{})).Rows
		check(t, f.Close())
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
		check(t, os.WriteFile(path, []byte(marked.String()), 0o644))

		m := must(p.Merge(t.Context(), path, MergeOptions{}))
		var bad []int
		for _, problem := range m.Problems {
			bad = append(bad, problem.Row)
		}
		if m.Accepted != 3 || m.Rejected != 1 || m.Edited != 1 || m.Unmarked != 1 || !slices.Equal(bad, []int{3, 4, 5, 6, 7, 8}) {
			t.Errorf("%s: %+v", name, m)
		}
		accepted := exported(t, p, ExportOptions{Only: OnlyAccepted})
		if want := []string{c[3].Paraphrase + "ですってば\t" + c[3].Translation, row(c[2]), row(c[0])}; !slices.Equal(accepted, want) {
			t.Errorf("%s: accepted %q, want %q", name, accepted, want)
		}
		if again := must(p.Merge(t.Context(), path, MergeOptions{})); again.Changes() != 0 || again.Agreed != 5 {
			t.Errorf("%s, again: %+v", name, again)
		}
		must(p.Undo())
	}
}

func TestMarks(t *testing.T) {
	for want, cells := range map[Status]string{
		Accepted: "Accept|ＯＫ|ok.|Yes|o|Ｏ|○|〇|⭕️|✔️|採用|ﾏﾙ|TRUE", Rejected: "REJECT|ＮＧ|no|x|Ｘ|×|❌|却下|不採用", Pending: "|　|－|？|保留", "": "maybe|ok?|2",
	} {
		for cell := range strings.SplitSeq(cells, "|") {
			if got, _ := parseMark(cell); got != want {
				t.Errorf("%q is %q, want %q", cell, got, want)
			}
		}
	}
}

func TestSavingIsNoEdit(t *testing.T) {
	for _, c := range []struct {
		text, cell string
		same       bool
	}{
		{"=1+1です", "'=1+1です", true}, {"ね〜", "ね～", true}, {"いいね👍", "いいね??", true}, {"a\x1bb", "ab", true},
		{"いいね。", "いいね?", false}, {"いいね👍", "いいね", false}, {"いいね👍", "いいよ??", false},
	} {
		if survives(c.text, c.cell) != c.same {
			t.Errorf("%+v", c)
		}
	}
}
