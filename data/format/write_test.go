package format

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func tableOf(pairs []Pair, extra ...string) Table {
	t := Table{Source: "ja", Target: "en", Extra: extra}
	for _, p := range pairs {
		t.Rows = append(t.Rows, Row{Pair: p, Extra: []string{"前の文です。"}})
	}
	return t
}

func TestWriteTSV(t *testing.T) {
	var b strings.Builder
	if warnings, err := Write(&b, TSV, tableOf(plainPairs)); err != nil || warnings != nil || b.String() != plainTSV {
		t.Errorf("got %q, %q, %v", b.String(), warnings, err)
	}
	b.Reset()
	warnings, err := Write(&b, TSV, tableOf([]Pair{{"=1+1", "a\tb"}}, "original"))
	if err != nil || len(warnings) != 2 || b.String() != "ja\ten\toriginal\n=1+1\ta b\t前の文です。\n" {
		t.Errorf("got %q, %q, %v", b.String(), warnings, err)
	}
}

func TestWrittenFileReadsBack(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.TSV.gz")
	if _, err := WriteFile(path, tableOf(plainPairs, "original"), false); err != nil {
		t.Fatal(err)
	}
	content, _ := os.ReadFile(path)
	c, err := ReadCorpus(t.Context(), []Input{input(string(content))}, Options{})
	if err != nil || c.Report.Compression != Gzip || !slices.Equal(c.Pairs, plainPairs) {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestWriteFileIsWholeOrNothing(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "out.tsv")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	holds := func(want string) {
		t.Helper()
		got, _ := os.ReadFile(path)
		if files, _ := os.ReadDir(dir); string(got) != want || len(files) != 1 {
			t.Errorf("got %q among %v, want %q alone", got, files, want)
		}
	}
	if _, err := WriteFile(path, tableOf(plainPairs), false); !errors.Is(err, fs.ErrExist) {
		t.Errorf("overwriting unasked: %v", err)
	}
	full := errors.New("disk full")
	if err := writeAtomic(true, output{path, func(w io.Writer) error {
		_, _ = io.WriteString(w, "half")
		return full
	}}); !errors.Is(err, full) {
		t.Errorf("failed write: %v", err)
	}
	_, err := WriteFile(filepath.Join(dir, "out.doc"), tableOf(plainPairs), true)
	wantError(t, err, 0, ".tsv")
	holds("old")
	if _, err := WriteFile(path, tableOf(plainPairs), true); err != nil {
		t.Error(err)
	}
	holds(plainTSV)
}
