package project

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"iikae/data/store"
)

// twin opens a copy of a project, and the project again.
func twin(t *testing.T, p *Project) (same, other *Project) {
	p = reopen(t, p)
	path := filepath.Join(t.TempDir(), "other.iikae")
	check(t, os.WriteFile(path, must(os.ReadFile(p.Path())), 0o644))
	other = must(Open(path))
	t.Cleanup(func() { other.Close() })
	return p, other
}

func statusNow(p *Project, c Candidate) Status { return must(p.Current(c)).Status }

func TestMergeProjects(t *testing.T) {
	ours, theirs := twin(t, sample(t))
	c := listed(t, ours, Filter{})
	check(t, ours.Decide(c[0], Accepted))
	check(t, ours.Decide(c[1], Accepted))
	for i, status := range []Status{Accepted, Rejected, Accepted, Rejected} {
		check(t, theirs.Decide(c[i], status))
	}
	edit := must(theirs.Revise(c[4], c[4].Paraphrase+"ですってば"))
	check(t, theirs.Decide(edit, Accepted))
	link := func(end int, linked bool) store.Correction {
		return store.Correction{Pair: store.Pair{Source: "ab", Target: "cd"}, SourceWord: store.Span{End: end}, TargetWord: store.Span{End: 2}, Linked: linked}
	}
	check(t, ours.store.Correct(link(1, false)))
	check(t, theirs.store.Correct(link(1, true), link(2, true)))
	check(t, theirs.Close())
	check(t, os.Chmod(theirs.Path(), 0o444))
	untouched := must(os.ReadFile(theirs.Path()))
	confidence := must(ours.Current(c[9])).Confidence
	merge := func(o MergeOptions) Merged { return must(ours.Merge(t.Context(), theirs.Path(), o)) }

	if m := merge(MergeOptions{DryRun: true}); m.Changes() != 5 || statusNow(ours, c[2]) != Pending {
		t.Errorf("dry run: %+v", m)
	}
	m := merge(MergeOptions{})
	if m.Accepted != 2 || m.Rejected != 1 || m.Edited != 1 || m.Links != 1 || m.Agreed != 1 ||
		len(m.Conflicts) != 1 || m.Conflicts[0].ID != c[1].ID || statusNow(ours, c[1]) != Accepted ||
		!slices.Equal(m.LinkConflicts, []LinkConflict{{"ab", "cd", "a", "cd", false}}) {
		t.Errorf("merged %+v", m)
	}
	if now := must(ours.Current(c[9])).Confidence; now != confidence {
		t.Errorf("the merge taught: %v became %v", confidence, now)
	}
	if rows := exported(t, ours, ExportOptions{Only: OnlyAccepted, Details: true}); !strings.HasPrefix(rows[4], row(edit)) || !strings.HasSuffix(rows[4], "\tmerged") {
		t.Errorf("exported %q", rows)
	}
	if again := merge(MergeOptions{Prefer: Ours}); again.Changes() != 0 || len(again.Conflicts) != 1 {
		t.Errorf("merged again %+v", again)
	}
	links := func(want ...store.Correction) {
		t.Helper()
		if got := must(ours.store.Corrections()); len(got) != len(want) || slices.ContainsFunc(want, func(c store.Correction) bool { return !slices.Contains(got, c) }) {
			t.Errorf("links %v, want %v", got, want)
		}
	}
	if m := merge(MergeOptions{Prefer: Theirs}); m.Changes() != 2 || statusNow(ours, c[1]) != Rejected {
		t.Errorf("preferring theirs %+v", m)
	}
	links(link(1, true), link(2, true))
	must(ours.Undo())
	must(ours.Undo())
	links(link(1, false))
	if totals := must(ours.Totals()); totals.Accepted != 2 || totals.Rejected != 0 || statusNow(ours, c[4]) != Pending {
		t.Errorf("after undo %+v", totals)
	}
	must(ours.Redo())
	links(link(1, false), link(2, true))
	if !bytes.Equal(untouched, must(os.ReadFile(theirs.Path()))) || len(must(os.ReadDir(filepath.Dir(theirs.Path())))) != 1 {
		t.Error("the other project was touched")
	}
}

func TestMergeRefusals(t *testing.T) {
	ours, french := empty(t), empty(t)
	must(ours.Add(t.Context(), Corpus, input("a.tsv", "猫が寝ている。\tThe cat is asleep.\n"), AddOptions{}))
	must(french.Add(t.Context(), Corpus, input("a.tsv", "ja\tfr\n猫が寝ている。\tLe chat dort.\n"), AddOptions{}))
	folder := t.TempDir()
	for _, name := range []string{"pairs.tsv", "text.iikae"} {
		check(t, os.WriteFile(filepath.Join(folder, name), []byte("猫\tcat\n"), 0o644))
	}
	for path, want := range map[string]string{
		french.Path(): "same languages", ours.Path(): "itself", filepath.Join(folder, "pairs.tsv"): "id and decision",
		filepath.Join(folder, "text.iikae"): "not an iikae project", filepath.Join(folder, "none.xlsx"): "none.xlsx",
	} {
		if _, err := ours.Merge(t.Context(), path, MergeOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", path, err)
		}
	}
}
