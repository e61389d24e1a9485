package lookup_test

import (
	"slices"
	"testing"

	"iikae/core/project/build"
	"iikae/core/project/lookup"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestSearchFollowsDecisions(t *testing.T) {
	p := Sample(t)
	c := Pending(t, p)[0]
	other := review.Candidate{Paraphrase: c.Paraphrase + "ね"}
	statusIn := func(hits []lookup.Hit) review.Status {
		if i := slices.IndexFunc(hits, func(h lookup.Hit) bool { return h.Source == c.Paraphrase }); i >= 0 {
			return hits[i].Status
		}
		return review.Pending
	}
	expect := func(inSearch, inPane review.Status, uses int) {
		t.Helper()
		_, total, err := p.Lookup.Concordance(t.Context(), c.Paraphrase, 5)
		search := statusIn(Must(p.Lookup.Similar(t.Context(), c.Paraphrase, 5)))
		pane := statusIn(Must(p.Lookup.SimilarTo(t.Context(), other, 5)))
		if search != inSearch || pane != inPane || total != uses || err != nil {
			t.Errorf("search %q, pane %q, %d uses, %v; want %q, %q, %d",
				search, pane, total, err, inSearch, inPane, uses)
		}
	}
	expect(review.Pending, review.Pending, 0)
	Check(t, p.Review.Decide(c, review.Accepted))
	expect(review.Accepted, review.Accepted, 1)
	for _, h := range Must(p.Lookup.SimilarTo(t.Context(), c, 10)) {
		if h.Target == c.Translation && (h.Source == c.Original || h.Source == c.Paraphrase) {
			t.Errorf("the candidate's own pair is a hit: %+v", h)
		}
	}
	Must(p.Review.Undo())
	expect(review.Pending, review.Pending, 0)
	Check(t, p.Review.Decide(c, review.Rejected))
	p = Reopen(t, p)
	expect(review.Pending, review.Rejected, 0)
}

func TestDecidedPairsLeaveRoomForTheCorpus(t *testing.T) {
	p := Sample(t)
	c := Pending(t, p)[0]
	for i, ending := range []string{"ね", "よ", "な", "わ", "さ", "ぞ"} {
		variant := review.Candidate{ID: review.ID(i + 1), Paraphrase: c.Paraphrase + ending, Translation: c.Translation}
		Check(t, p.Review.Decide(variant, review.Accepted))
	}
	hits := Must(p.Lookup.SimilarTo(t.Context(), c, 5))
	added := slices.DeleteFunc(slices.Clone(hits), func(h lookup.Hit) bool { return h.Status != "" })
	if len(hits) != 5 || len(added) != 3 {
		t.Errorf("%d of %d hits are from the corpus", len(added), len(hits))
	}
}

func TestSearchBuildsOnlyItsIndexAndKeepsIt(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "a.tsv", Rain+Wind)
	for _, first := range []bool{true, false} {
		seen := map[build.Stage]bool{}
		Check(t, p.Lookup.PrepareSearch(t.Context(), func(s build.Stage, _, _ int) { seen[s] = true }))
		if seen[build.Indexing] != first || seen[build.Counting] || seen[build.Proposing] {
			t.Errorf("first %v: %v", first, seen)
		}
		p = Reopen(t, p)
	}
}
