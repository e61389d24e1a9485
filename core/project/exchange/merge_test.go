package exchange_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"iikae/core/project"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/data/store"
)

// twin opens a copy of a project, and the project again.
func twin(t *testing.T, p *project.Project) (same, other *project.Project) {
	p = Reopen(t, p)
	path := filepath.Join(t.TempDir(), "other.iikae")
	Check(t, os.WriteFile(path, Must(os.ReadFile(p.Path())), 0o644))
	return p, Open(t, path)
}

func statusNow(p *project.Project, c review.Candidate) review.Status {
	return Must(p.Review.Current(c)).Status
}

func TestMergeProjects(t *testing.T) {
	ours, theirs := twin(t, Sample(t))
	c := Pending(t, ours)
	Check(t, ours.Review.Decide(c[0], review.Accepted))
	Check(t, ours.Review.Decide(c[1], review.Accepted))
	for i, status := range []review.Status{review.Accepted, review.Rejected, review.Accepted, review.Rejected} {
		Check(t, theirs.Review.Decide(c[i], status))
	}
	edit := Must(theirs.Review.Revise(c[4], c[4].Paraphrase+"ですってば"))
	Check(t, theirs.Review.Decide(edit, review.Accepted))
	link := func(end int, linked bool) store.LinkCorrection {
		return store.LinkCorrection{
			Pair:       store.Pair{Source: "ab", Target: "cd"},
			SourceWord: store.Span{End: end},
			TargetWord: store.Span{End: 2},
			Linked:     linked,
		}
	}
	ourFile := Store(t, ours)
	theirFile := Store(t, theirs)
	Check(t, ourFile.CorrectLinks(link(1, false)))
	Check(t, theirFile.CorrectLinks(link(1, true), link(2, true)))
	Check(t, theirFile.Close())
	Check(t, theirs.Close())
	Check(t, os.Chmod(theirs.Path(), 0o444))
	untouched := Must(os.ReadFile(theirs.Path()))
	confidence := Must(ours.Review.Current(c[9])).Confidence
	merge := func(o exchange.MergeOptions) exchange.Merged {
		return Must(ours.Exchange.Merge(t.Context(), theirs.Path(), o))
	}

	if m := merge(exchange.MergeOptions{DryRun: true}); m.Changes() != 5 || statusNow(ours, c[2]) != review.Pending {
		t.Errorf("dry run: %+v", m)
	}
	m := merge(exchange.MergeOptions{})
	conflict := exchange.LinkConflict{Source: "ab", Target: "cd", SourceWord: "a", TargetWord: "cd", Ours: false}
	if m.Accepted != 2 || m.Rejected != 1 || m.Edited != 1 || m.Links != 1 || m.Agreed != 1 ||
		len(m.Conflicts) != 1 || m.Conflicts[0].ID != c[1].ID || statusNow(ours, c[1]) != review.Accepted ||
		!slices.Equal(m.LinkConflicts, []exchange.LinkConflict{conflict}) {
		t.Errorf("merged %+v", m)
	}
	if now := Must(ours.Review.Current(c[9])).Confidence; now != confidence {
		t.Errorf("the merge taught: %v became %v", confidence, now)
	}
	rows := Exported(t, ours, exchange.ExportOptions{Only: exchange.OnlyAccepted, Details: true})
	if !strings.HasPrefix(rows[4], Line(edit)) || !strings.HasSuffix(rows[4], "\tmerged") {
		t.Errorf("exported %q", rows)
	}
	if again := merge(exchange.MergeOptions{Prefer: exchange.Ours}); again.Changes() != 0 || len(again.Conflicts) != 1 {
		t.Errorf("merged again %+v", again)
	}
	links := func(want ...store.LinkCorrection) {
		t.Helper()
		got := Must(ourFile.LinkCorrections())
		missing := func(c store.LinkCorrection) bool { return !slices.Contains(got, c) }
		if len(got) != len(want) || slices.ContainsFunc(want, missing) {
			t.Errorf("links %v, want %v", got, want)
		}
	}
	m = merge(exchange.MergeOptions{Prefer: exchange.Theirs})
	if m.Changes() != 2 || statusNow(ours, c[1]) != review.Rejected {
		t.Errorf("preferring theirs %+v", m)
	}
	links(link(1, true), link(2, true))
	Must(ours.Review.Undo())
	Must(ours.Review.Undo())
	links(link(1, false))
	if totals := Totals(ours); totals.Accepted != 2 || totals.Rejected != 0 || statusNow(ours, c[4]) != review.Pending {
		t.Errorf("after undo %+v", totals)
	}
	Must(ours.Review.Redo())
	links(link(1, false), link(2, true))
	content := Must(os.ReadFile(theirs.Path()))
	beside := Must(os.ReadDir(filepath.Dir(theirs.Path())))
	if !bytes.Equal(untouched, content) || len(beside) != 1 {
		t.Error("the other project was touched")
	}
}

func TestMergeRefusals(t *testing.T) {
	ours := Empty(t)
	french := Empty(t)
	Add(t, ours, sources.Corpus, "a.tsv", "猫が寝ている。\tThe cat is asleep.\n")
	Add(t, french, sources.Corpus, "a.tsv", "ja\tfr\n猫が寝ている。\tLe chat dort.\n")
	folder := t.TempDir()
	for _, name := range []string{"pairs.tsv", "text.iikae"} {
		Check(t, os.WriteFile(filepath.Join(folder, name), []byte("猫\tcat\n"), 0o644))
	}
	for path, want := range map[string]string{
		french.Path(): "same languages", ours.Path(): "itself", filepath.Join(folder, "pairs.tsv"): "id and decision",
		filepath.Join(folder, "text.iikae"): "not an iikae project", filepath.Join(folder, "none.xlsx"): "none.xlsx",
	} {
		_, err := ours.Exchange.Merge(t.Context(), path, exchange.MergeOptions{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", path, err)
		}
	}
}
