package format

import (
	"archive/zip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// specialText is text that means something to one of the formats.
var specialText = rapid.SampledFrom([]string{"", "=", "+", "-", "@", "＝", "'", `"`, ",", ";", " ", "&amp;", "<b>",
	"]]>", "{1}", `\n`,
	"_x0041_", "_x005F", "_", "\x1b[2J", "\x01", "\uFFFE", "😀", "#", "&#1;"})

func sentence(middle string) *rapid.Generator[string] {
	return rapid.Custom(func(t *rapid.T) string {
		edge := rapid.SliceOfN(specialText, 0, 3)
		return Clean(strings.Join(edge.Draw(t, "before"), "") + middle + strings.Join(edge.Draw(t, "after"), ""))
	})
}

func TestExportsReadBack(t *testing.T) {
	pairs := rapid.Custom(func(t *rapid.T) Pair {
		return Pair{sentence("灯りがついている。").Draw(t, "ja"), sentence("The lamp is on.").Draw(t, "en")}
	})
	dir := t.TempDir()
	for seed := range 40 {
		want := rapid.SliceOfN(pairs, 1, 8).Example(seed)
		for _, w := range Writables() {
			table := tableOf(want, []string{"original", "status"}[:seed%2*2]...)
			to, err := table.Destination(filepath.Join(dir, "out"+w.Extension), w.Format)
			if err == nil {
				_, err = to.Write(table, true)
			}
			if err != nil {
				t.Fatal(err)
			}
			var inputs []Input
			for _, path := range to.Paths {
				content, _ := os.ReadFile(path)
				inputs = append(inputs, input(string(content)))
			}
			if c, err := ReadCorpus(t.Context(), inputs, Options{}); err != nil || !slices.Equal(c.Pairs, want) {
				t.Errorf("%s, seed %d: got %q, %v, want %q", w.Format, seed, c.Pairs, err, want)
			}
		}
	}
}

func written(t *testing.T, f Format, table Table) string {
	t.Helper()
	var b strings.Builder
	if _, err := Write(&b, f, table); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestRareLanguagesReadBack(t *testing.T) {
	table := Table{Source: "fi", Target: "sv", Rows: []Row{{Pair: Pair{"Kissa nukkuu.", "Katten sover."}}}}
	for _, f := range []Format{CSV, XLSX, TMX, JSONL} {
		c, err := ReadCorpus(t.Context(), []Input{input(written(t, f, table))}, Options{})
		if err != nil || c.Source != "fi" || c.Target != "sv" || !slices.Equal(c.Pairs, []Pair{table.Rows[0].Pair}) {
			t.Errorf("%s: got %+v, %v", f, c, err)
		}
	}
}

func TestFormulasStayText(t *testing.T) {
	table := tableOf([]Pair{{"=1+1", "'@home"}}, "decision")
	table.Choices = map[string][]string{"decision": {"accept", "reject"}}
	csv, book := written(t, CSV, table), written(t, XLSX, table)
	if !strings.Contains(csv, "\r\n'=1+1,''@home,") {
		t.Errorf("CSV is %q", csv)
	}
	for _, content := range []string{csv, book} {
		s, err := ReadSheet(input(content), Options{})
		if err != nil || !slices.Equal(s.Rows[1].Cells, table.cells(table.Rows[0])) {
			t.Errorf("got %v, %v", s.Rows, err)
		}
	}
	z, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	if err != nil {
		t.Fatal(err)
	}
	sheet, _ := fs.ReadFile(z, "xl/worksheets/sheet1.xml")
	for _, want := range []string{`state="frozen"`, `sqref="C2:C2"><formula1>"accept,reject"`, `>=1+1</t>`} {
		if !strings.Contains(string(sheet), want) {
			t.Errorf("the sheet lacks %s", want)
		}
	}
}

func TestTwoFilesAreBothOrNeither(t *testing.T) {
	dir := t.TempDir()
	ja, en := filepath.Join(dir, "a.ja"), filepath.Join(dir, "a.en")
	alone := func(when string) {
		t.Helper()
		if files, _ := os.ReadDir(dir); len(files) != 1 || files[0].Name() != "a.en" {
			t.Errorf("%s: the folder has %v", when, files)
		}
	}
	takeName := func(io.Writer) error { return os.WriteFile(en, []byte("theirs"), 0o600) }
	writeNothing := func(io.Writer) error { return nil }
	if err := writeAtomic(false, output{ja, writeNothing}, output{en, takeName}); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	alone("a name taken meanwhile")
	table := tableOf(plainPairs)
	to, _ := table.Destination(ja, "")
	if _, err := to.Write(table, false); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	alone("a name taken before")
}
