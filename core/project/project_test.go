package project_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"iikae/core/cascade"
	"iikae/core/project"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestBadInputCreatesNoProject(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new.iikae")
	inputs := slices.Concat(Input("good.tsv", Rain+Wind), Input("bad.tsv", Rain+"\x00\x00"))
	_, err := project.AddTo(t.Context(), path, sources.Corpus, inputs, sources.AddOptions{})
	var bad *sources.InputError
	_, missing := os.Stat(path)
	if !errors.As(err, &bad) || bad.File != "bad.tsv" || !errors.Is(missing, fs.ErrNotExist) {
		t.Errorf("error %v, project %v", err, missing)
	}
}

func TestTwoFilesAreSidesOrSeparateCorpora(t *testing.T) {
	for name, files := range map[string][]sources.Input{
		"sides": slices.Concat(
			Input("a.en", "It is raining.\nThe wind is strong.\n"),
			Input("a.ja", "港に雨が降っている。\n風が強い。\n"),
		),
		"separate": slices.Concat(Input("a.tsv", Rain), Input("b.tsv", Wind)),
	} {
		path := filepath.Join(t.TempDir(), "new.iikae")
		Must(project.AddTo(t.Context(), path, sources.Corpus, files, sources.AddOptions{}))
		p := Must(project.Open(path))
		got := Exported(t, p, exchange.ExportOptions{})
		if len(got) != 2 || got[0]+"\n"+got[1]+"\n" != Rain+Wind {
			t.Errorf("%s: %q", name, got)
		}
		Check(t, p.Close())
	}
}

func TestSampleShowsEveryTierAndNothingTwice(t *testing.T) {
	p := Sample(t)
	seen := map[string]bool{}
	for _, line := range Exported(t, p, exchange.ExportOptions{}) {
		seen[line] = true
	}
	tiers := map[cascade.Tier]int{}
	pending := Pending(t, p)
	held := Listed(t, p, review.Filter{Status: review.Held})
	for _, c := range slices.Concat(pending, held) {
		if seen[Line(c)] {
			t.Errorf("%s is in the corpus or was proposed before", Line(c))
		}
		seen[Line(c)] = true
		tiers[c.Trace.Tier]++
	}
	for _, tier := range cascade.Verdicts() {
		if tiers[tier] == 0 {
			t.Errorf("no candidate has the tier %s: %v", tier, tiers)
		}
	}
	if totals := Totals(p); totals.Pending != len(pending) || totals.Held != len(held) {
		t.Errorf("totals %+v, listed %d and %d", totals, len(pending), len(held))
	}
}

func TestDecisionsOutliveRestartRebuildAndRemoval(t *testing.T) {
	p := Sample(t)
	queue := Pending(t, p)
	held := Listed(t, p, review.Filter{Status: review.Held})[0]
	Check(t, p.Review.Decide(queue[0], review.Accepted))
	Check(t, p.Review.Decide(queue[1], review.Rejected))
	Check(t, p.Review.Decide(held, review.Accepted))
	want := []string{Line(queue[0]), Line(held)}

	p = Reopen(t, p)
	Check(t, p.Builder.Build(t.Context(), true, nil))
	for _, c := range Undecided(t, p, review.Filter{}) {
		if c.ID == queue[0].ID || c.ID == queue[1].ID || c.ID == held.ID {
			t.Errorf("%s is asked again", c.Paraphrase)
		}
	}
	if all := Exported(t, p, exchange.ExportOptions{}); !slices.Equal(all[Totals(p).Pairs:], want) {
		t.Errorf("the export ends with %q", all[len(all)-3:])
	}

	Check(t, p.Sources.Remove(t.Context(), "corpus.tsv"))
	Refresh(t, p)
	if got := Exported(t, p, exchange.ExportOptions{}); !slices.Equal(got, want) {
		t.Errorf("without the corpus: %q", got)
	}
	got := Listed(t, p, review.Filter{Status: review.Rejected})
	if len(got) != 1 || got[0].Trace.Tier != queue[1].Trace.Tier {
		t.Errorf("the rejected one is %+v", got)
	}
}
