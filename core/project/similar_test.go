package project

import (
	"slices"
	"testing"
)

func TestSearchFollowsDecisions(t *testing.T) {
	p := sample(t)
	c := listed(t, p, Filter{})[0]
	other := Candidate{Paraphrase: c.Paraphrase + "ね"}
	statusIn := func(hits []Hit) Status {
		if i := slices.IndexFunc(hits, func(h Hit) bool { return h.Source == c.Paraphrase }); i >= 0 {
			return hits[i].Status
		}
		return Pending
	}
	expect := func(inSearch, inPane Status, uses int) {
		t.Helper()
		_, total, err := p.Concordance(t.Context(), c.Paraphrase, 5)
		search, pane := statusIn(must(p.Similar(t.Context(), c.Paraphrase, 5))), statusIn(must(p.SimilarTo(t.Context(), other, 5)))
		if search != inSearch || pane != inPane || total != uses || err != nil {
			t.Errorf("search %q, pane %q, %d uses, %v; want %q, %q, %d", search, pane, total, err, inSearch, inPane, uses)
		}
	}
	expect(Pending, Pending, 0)
	check(t, p.Decide(c, Accepted))
	expect(Accepted, Accepted, 1)
	for _, h := range must(p.SimilarTo(t.Context(), c, 10)) {
		if h.Target == c.Translation && (h.Source == c.Original || h.Source == c.Paraphrase) {
			t.Errorf("the candidate's own pair is a hit: %+v", h)
		}
	}
	must(p.Undo())
	expect(Pending, Pending, 0)
	check(t, p.Decide(c, Rejected))
	p = reopen(t, p)
	expect(Pending, Rejected, 0)
}

func TestDecidedPairsLeaveRoomForTheCorpus(t *testing.T) {
	p := sample(t)
	c := listed(t, p, Filter{})[0]
	for i, ending := range []string{"ね", "よ", "な", "わ", "さ", "ぞ"} {
		check(t, p.Decide(Candidate{ID: ID(i + 1), Paraphrase: c.Paraphrase + ending, Translation: c.Translation}, Accepted))
	}
	hits := must(p.SimilarTo(t.Context(), c, 5))
	if added := slices.DeleteFunc(slices.Clone(hits), func(h Hit) bool { return h.Status != "" }); len(hits) != 5 || len(added) != 3 {
		t.Errorf("%d of %d hits are from the corpus", len(added), len(hits))
	}
}

func TestSearchBuildsOnlyItsIndexAndKeepsIt(t *testing.T) {
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("a.tsv", rain+wind), AddOptions{}))
	for _, first := range []bool{true, false} {
		seen := map[Stage]bool{}
		check(t, p.PrepareSearch(t.Context(), func(s Stage, _, _ int) { seen[s] = true }))
		if seen[Indexing] != first || seen[Counting] || seen[Proposing] {
			t.Errorf("first %v: %v", first, seen)
		}
		p = reopen(t, p)
	}
}
