package project

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestFewNewPairsAreParaphrasedAlone(t *testing.T) {
	numbered := func(from, to int) []Input {
		var corpus strings.Builder
		for n := from; n < to; n++ {
			fmt.Fprintf(&corpus, "箱%dを買った。\tI bought box %d.\n", n, n)
		}
		return input("more.tsv", corpus.String())
	}
	p := empty(t)
	must(p.Add(t.Context(), Corpus, numbered(0, minTopUp), AddOptions{}))
	check(t, p.Refresh(t.Context(), nil))
	all := func() []Candidate { return slices.Concat(listed(t, p, Filter{}), listed(t, p, Filter{Status: Held})) }
	before := all()
	decided, joined := before[0], before[1]
	check(t, p.Decide(decided, Rejected))

	must(p.Add(t.Context(), Corpus, input("few.tsv", row(joined)+"\n"+wind), AddOptions{}))
	if did := stages(t, p); did[Proposing] != 2 || must(p.Stale()) {
		t.Errorf("two new pairs did %v", did)
	}
	after, totals := all(), must(p.Totals())
	has := func(fits func(Candidate) bool) bool { return slices.ContainsFunc(after, fits) }
	if has(func(c Candidate) bool { return c.ID == decided.ID || c.ID == joined.ID }) {
		t.Error("a pair that was decided, or that the corpus now has, is proposed")
	}
	if !has(func(c Candidate) bool { return c.ID == before[2].ID && c.Original == before[2].Original }) ||
		!has(func(c Candidate) bool {
			return c.Original == "風が強い。" && strings.HasPrefix(c.Paraphrase, "風")
		}) {
		t.Error("an old or a new pair has no candidate")
	}
	if totals.Pending+totals.Held != len(after) || totals.Rejected != 1 {
		t.Errorf("totals %+v for %d", totals, len(after))
	}

	must(p.Add(t.Context(), Corpus, numbered(minTopUp, minTopUp+minTopUp/10), AddOptions{}))
	if did := stages(t, p); did[Proposing] != must(p.Totals()).Pairs {
		t.Errorf("a tenth more did %v", did)
	}
}
