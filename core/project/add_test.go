package project

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	rain  = "港に雨が降っている。\tIt is raining.\n"
	wind  = "風が強い。\tThe wind is strong.\n"
	quote = "彼は'); DROP TABLE pairs;--と言った。\tHe said \"it's\" to them.\n"
)

func TestAddingTwiceAndOverlapping(t *testing.T) {
	p := empty(t)
	for _, c := range []struct {
		content, name string
		fresh         int
	}{{rain + quote + rain, "a.tsv", 2}, {rain + quote + rain, "a.tsv", 0}, {quote, "a.tsv", 0}, {rain + wind, "a.tsv (2)", 1}} {
		if got := must(p.Add(t.Context(), Corpus, input("dir/a.tsv", c.content), AddOptions{})); got.New != c.fresh || got.Name != c.name {
			t.Errorf("%q: got %+v", c.content, got)
		}
	}
	if got := exported(t, p, ExportOptions{}); len(got) != 3 || got[1]+"\n" != quote {
		t.Errorf("exported %q", got)
	}
	check(t, p.Remove(t.Context(), "dir/a.tsv"))
	if got := exported(t, p, ExportOptions{}); len(got) != 2 || got[0]+"\n" != rain || must(p.Totals()).Pairs != 2 {
		t.Errorf("after removing the first: %q", got)
	}
}

func TestBadInputCreatesNoProject(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new.iikae")
	_, err := AddTo(t.Context(), path, Corpus, slices.Concat(input("good.tsv", rain+wind), input("bad.tsv", "")), AddOptions{})
	var bad *InputError
	if _, missing := os.Stat(path); !errors.As(err, &bad) || bad.File != "bad.tsv" || !errors.Is(missing, fs.ErrNotExist) {
		t.Errorf("error %v, project %v", err, missing)
	}
}

func TestTwoFilesAreSidesOrSeparateCorpora(t *testing.T) {
	for name, files := range map[string][]Input{
		"sides":    slices.Concat(input("a.en", "It is raining.\nThe wind is strong.\n"), input("a.ja", "港に雨が降っている。\n風が強い。\n")),
		"separate": slices.Concat(input("a.tsv", rain), input("b.tsv", wind)),
	} {
		path := filepath.Join(t.TempDir(), "new.iikae")
		must(AddTo(t.Context(), path, Corpus, files, AddOptions{}))
		p := must(Open(path))
		if got := exported(t, p, ExportOptions{}); len(got) != 2 || got[0]+"\n"+got[1]+"\n" != rain+wind {
			t.Errorf("%s: %q", name, got)
		}
		check(t, p.Close())
	}
}

func TestCorporaMustAgree(t *testing.T) {
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("a.tsv", rain), AddOptions{}))
	for _, o := range []AddOptions{{Tokenized: true}, {ReadOptions: ReadOptions{Source: "en"}}} {
		var bad *InputError
		if _, err := p.Add(t.Context(), Corpus, input("b.tsv", wind), o); !errors.As(err, &bad) {
			t.Errorf("%+v: got %v", o, err)
		}
	}
}

func TestAForgottenTokenizedFlagIsAskedFor(t *testing.T) {
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("a.tsv", rain), AddOptions{Tokenized: true}))
	_, err := p.Add(t.Context(), Corpus, input("a.tsv", rain), AddOptions{})
	if bad := (*InputError)(nil); !errors.As(err, &bad) || !strings.HasPrefix(bad.Remedy, "give --tokenized") {
		t.Errorf("got %v", err)
	}
}
