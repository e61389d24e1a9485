package build_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"iikae/core/project/build"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestFewNewPairsAreParaphrasedAlone(t *testing.T) {
	numbered := func(from, to int) []sources.Input {
		var corpus strings.Builder
		for n := from; n < to; n++ {
			fmt.Fprintf(&corpus, "箱%dを買った。\tI bought box %d.\n", n, n)
		}
		return Input("more.tsv", corpus.String())
	}
	p := Empty(t)
	Must(p.Sources.Add(t.Context(), sources.Corpus, numbered(0, build.MinTopUp), sources.AddOptions{}))
	Refresh(t, p)
	all := func() []review.Candidate { return Undecided(t, p, review.Filter{}) }
	before := all()
	decided := before[0]
	joined := before[1]
	Check(t, p.Review.Decide(decided, review.Rejected))

	Add(t, p, sources.Corpus, "few.tsv", Line(joined)+"\n"+Wind)
	if did := Stages(t, p); did[build.Proposing] != 2 || Must(p.Builder.Stale()) {
		t.Errorf("two new pairs did %v", did)
	}
	after := all()
	totals := Totals(p)
	has := func(fits func(review.Candidate) bool) bool { return slices.ContainsFunc(after, fits) }
	if has(func(c review.Candidate) bool { return c.ID == decided.ID || c.ID == joined.ID }) {
		t.Error("a pair that was decided, or that the corpus now has, is proposed")
	}
	if !has(func(c review.Candidate) bool { return c.ID == before[2].ID && c.Original == before[2].Original }) ||
		!has(func(c review.Candidate) bool {
			return c.Original == "風が強い。" && strings.HasPrefix(c.Paraphrase, "風")
		}) {
		t.Error("an old or a new pair has no candidate")
	}
	if totals.Pending+totals.Held != len(after) || totals.Rejected != 1 {
		t.Errorf("totals %+v for %d", totals, len(after))
	}

	tenth := numbered(build.MinTopUp, build.MinTopUp+build.MinTopUp/10)
	Must(p.Sources.Add(t.Context(), sources.Corpus, tenth, sources.AddOptions{}))
	if did := Stages(t, p); did[build.Proposing] != Totals(p).Pairs {
		t.Errorf("a tenth more did %v", did)
	}
}
