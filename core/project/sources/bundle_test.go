package sources_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/sources"
)

func TestAddingAFolderAgainPicksUpChanges(t *testing.T) {
	p := Empty(t)
	folder := filepath.Join(t.TempDir(), "manual")
	Check(t, os.Mkdir(folder, 0o755))
	add := func(name, content string) sources.Added {
		Check(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o644))
		f := Must(os.Open(folder))
		defer f.Close()
		inputs := []sources.Input{{Name: folder, Reader: f}}
		return Must(p.Sources.Add(t.Context(), sources.Corpus, inputs, sources.AddOptions{}))
	}
	originOf := func(row string) string {
		source, target, _ := strings.Cut(strings.TrimSpace(row), "\t")
		origin, _, err := p.Sources.Origin(source, target)
		Check(t, err)
		return origin.Message().String()
	}
	if got := add("a.tsv", Rain+Wind); got.New != 2 || got.Replaced || originOf(Wind) != "a.tsv, line 2" {
		t.Errorf("at first: %+v from %s", got, originOf(Wind))
	}
	if got := add("a.tsv", "\n"+Rain+Wind); got.New+got.Gone != 0 || originOf(Wind) != "a.tsv, line 3" {
		t.Errorf("with its lines moved: %+v from %s", got, originOf(Wind))
	}
	if got := add("a.tsv", quote+Rain); got.New != 1 || got.Gone != 1 || got.Name != "manual" || originOf(Wind) != "" {
		t.Errorf("changed: %+v", got)
	}
	want := strings.Split(strings.TrimSpace(quote+Rain), "\n")
	got := Exported(t, p, exchange.ExportOptions{})
	if !slices.Equal(got, want) || Totals(p).Pairs != 2 || len(Must(p.Sources.List())) != 1 {
		t.Errorf("exported %q", got)
	}
}

func TestAFolderOfTexts(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{"a.txt": "雨だ。\n雪だ。\n", "b.txt": "寒い。\n", "empty.txt": ""} {
		Check(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o644))
	}
	f := Must(os.Open(folder))
	defer f.Close()
	inputs := []sources.Input{{Name: folder, Reader: f}}
	got := Must(Empty(t).Sources.Add(t.Context(), sources.Written, inputs, sources.AddOptions{}))
	if got.New != 3 || got.Report.Bundle.Files != 2 || len(got.Report.Bundle.Skipped) != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestAnEmptyFileAmongSeveralIsSkipped(t *testing.T) {
	inputs := slices.Concat(Input("a.tsv", Rain), Input("b.po", "msgid \"Open\"\nmsgstr \"\"\n"), Input("c.tsv", Wind))
	files := Must(sources.ReadAll(t.Context(), sources.Corpus, inputs, sources.AddOptions{}))
	if len(files) != 3 || files[0].Skipped || !files[1].Skipped || files[2].Entries != 1 {
		t.Errorf("got %+v", files)
	}
}

func TestChineseScriptsDoNotMix(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "a.tsv", "ja\tzh-TW\nこれは本です。\t這是書。\n")
	Add(t, p, sources.Corpus, "b.tsv", "ドアです。\t是門。\n")
	_, err := p.Sources.Add(t.Context(), sources.Corpus, Input("c.tsv", "車です。\t这是车。\n"), sources.AddOptions{})
	if bad, ok := errors.AsType[*sources.InputError](err); !ok || !strings.Contains(bad.Error(), "would be mixed") {
		t.Errorf("got %v", err)
	}
}
