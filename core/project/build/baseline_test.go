package build_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"iikae/core/project"
	"iikae/core/project/build"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

// crates is a corpus of numbered sentences in mixed registers, one in a hundred about a cart.
func crates(from, to int) string {
	var corpus strings.Builder
	for n := from; n < to; n++ {
		switch {
		case n%100 == 0:
			fmt.Fprintf(&corpus, "台車%dを押しますね。\tI will push cart %d.\n", n, n)
		case n%3 == 0:
			fmt.Fprintf(&corpus, "箱%dを買いましたよ。\tI bought box %d.\n", n, n)
		default:
			fmt.Fprintf(&corpus, "箱%dを買ったよ。\tI bought box %d.\n", n, n)
		}
	}
	return corpus.String()
}

func ids(t *testing.T, p *project.Project, text string) (all []review.ID) {
	for _, c := range Undecided(t, p, review.Filter{Text: text}) {
		all = append(all, c.ID)
	}
	slices.Sort(all)
	return all
}

func TestWorkFollowsTheSizeOfTheChange(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "crates.tsv", crates(0, build.MinBaseline))
	Refresh(t, p)
	only := func(what string, proposed int) {
		t.Helper()
		did := Stages(t, p)
		if did[build.Proposing] != proposed || did[build.Aligning] > 0 || Must(p.Builder.Stale()) {
			t.Errorf("%s did %v", what, did)
		}
		if totals := Totals(p); totals.Pending+totals.Held != len(ids(t, p, "")) {
			t.Errorf("%s left the totals at %+v", what, totals)
		}
	}

	before := Undecided(t, p, review.Filter{Text: "箱"})
	decided, joined, other := before[0], before[1], before[2]
	Check(t, p.Review.Decide(decided, review.Rejected))
	Add(t, p, sources.Corpus, "few.tsv", Line(joined)+"\n風がとても強いよ。\tThe wind is very strong.\n")
	only("two new pairs", 2)
	after := ids(t, p, "")
	if slices.Contains(after, decided.ID) || slices.Contains(after, joined.ID) {
		t.Error("a pair that was decided, or that the corpus now has, is proposed")
	}
	if !slices.Contains(after, other.ID) || len(ids(t, p, "風")) == 0 {
		t.Error("an old or a new pair has no candidate")
	}
	if hits := Must(p.Lookup.Similar(t.Context(), "風が強い。", 1)); !strings.HasPrefix(hits[0].Source, "風") {
		t.Errorf("a search for the new pair found %+v", hits)
	}

	const carts = build.MinBaseline / 100
	rule := Must(p.Review.AddRule("押す > 動かす"))[0]
	only("a new rule", carts)
	if got := len(ids(t, p, "を動かしますね")); got != carts {
		t.Errorf("the rule has %d candidates", got)
	}
	Check(t, p.Review.RemoveRule(rule))
	only("a rule's removal", carts)
	if got := len(ids(t, p, "動かし")); got > 0 || Must(p.Review.Rule(rule)).ID != "" {
		t.Errorf("the removed rule is listed, or has %d candidates", got)
	}

	if withdrawn := Must(p.Review.Protect(t.Context(), "とても")); withdrawn == 0 {
		t.Error("no candidate changed the term")
	}
	only("a protected term", 1)
	for _, c := range Undecided(t, p, review.Filter{Text: "風"}) {
		if !strings.Contains(c.Paraphrase, "とても") {
			t.Errorf("%s changes the term", c.Paraphrase)
		}
	}

	Add(t, p, sources.Corpus, "tenth.tsv", crates(build.MinBaseline, build.MinBaseline*11/10))
	if did := Stages(t, p); did[build.Proposing] != Totals(p).Pairs {
		t.Errorf("a tenth more did %v", did)
	}
}

func TestReviewStartsOnASampleAndEndsWithTheWholeQueue(t *testing.T) {
	corpus := crates(0, 9000)
	p, whole := Empty(t), Empty(t)
	Add(t, p, sources.Corpus, "crates.tsv", corpus)
	Add(t, whole, sources.Corpus, "crates.tsv", corpus)
	Refresh(t, whole)

	var early review.Candidate
	ctx, quit := context.WithCancel(t.Context())
	decideAndQuit := func() {
		early = Pending(t, p)[0]
		if grid := Must(p.Lookup.Grid(early)); len(grid.Cells) == 0 {
			t.Error("the first candidate has no alignment")
		}
		Check(t, p.Review.Decide(early, review.Accepted))
		quit()
	}
	err := p.Builder.Run(ctx, build.Options{Reviewable: decideAndQuit}, nil)
	if !errors.Is(err, context.Canceled) || !Must(p.Builder.Stale()) {
		t.Fatalf("quitting midway gave %v", err)
	}

	p = Reopen(t, p)
	var late review.Candidate
	decideWhileSaving := func(stage build.Stage, _, _ int) {
		if stage == build.Saving && late.ID == 0 {
			late = Pending(t, p)[0]
			Check(t, p.Review.Decide(late, review.Rejected))
		}
	}
	Check(t, p.Builder.Run(t.Context(), build.Options{Reviewable: func() {}}, decideWhileSaving))
	isDecided := func(id review.ID) bool { return id == early.ID || id == late.ID }
	if got, want := ids(t, p, ""), slices.DeleteFunc(ids(t, whole, ""), isDecided); !slices.Equal(got, want) {
		t.Errorf("the queue has %d candidates, and a plain build %d", len(got), len(want))
	}
	if totals := Totals(p); totals.Accepted != 1 || totals.Rejected != 1 {
		t.Errorf("the totals are %+v", totals)
	}
}
