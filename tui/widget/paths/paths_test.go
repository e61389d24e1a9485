package paths

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func folder(t *testing.T) string {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Chdir(home)
	for _, name := range []string{
		"my notes.tsv", "it's.tsv", "a.ja", "a.en", "Texts/訳1.txt", "Texts/訳2.txt", "Texts/.hidden",
	} {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return home
}

func TestSplit(t *testing.T) {
	home := folder(t)
	for typed, want := range map[string][]string{
		" ":                                  nil,
		"my notes.tsv":                       {"my notes.tsv"},
		`my\ notes.tsv `:                     {"my notes.tsv"},
		`"my notes.tsv"`:                     {"my notes.tsv"},
		`'it'\''s.tsv' `:                     {"it's.tsv"},
		"it's.tsv":                           {"it's.tsv"},
		"it's new.tsv":                       {"it's new.tsv"},
		"'not yet.tsv'":                      {"not yet.tsv"},
		"not yet.tsv":                        {"not yet.tsv"},
		"'a.ja' ~/a.en":                      {"a.ja", home + "/a.en"},
		"file://" + home + "/my%20notes.tsv": {home + "/my notes.tsv"},
	} {
		if got := Split(typed); !slices.Equal(got, want) {
			t.Errorf("Split(%q) = %q, want %q", typed, got, want)
		}
	}
}

func TestComplete(t *testing.T) {
	folder(t)
	for _, c := range []struct {
		typed, want string
		choices     int
	}{
		{"my ", "my notes.tsv", 0}, {"'my n", "my notes.tsv", 0}, {"a", "a.", 2}, {"~/tex", "~/Texts/", 0},
		{"Texts/", "Texts/訳", 2}, {"Texts/.", "Texts/.hidden", 0}, {"none/x", "none/x", 0}, {"~", "~/", 5},
	} {
		if got, choices := Complete(c.typed); got != c.want || len(choices) != c.choices {
			t.Errorf("Complete(%q) = %q, %q", c.typed, got, choices)
		}
	}
}
