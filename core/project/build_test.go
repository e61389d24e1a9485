package project

import (
	"context"
	"errors"
	"slices"
	"testing"

	"iikae/core/cascade"
	"iikae/data/store"
)

func TestSampleShowsEveryTierAndNothingTwice(t *testing.T) {
	p := sample(t)
	seen := map[string]bool{}
	for _, line := range exported(t, p, ExportOptions{}) {
		seen[line] = true
	}
	tiers := map[cascade.Tier]int{}
	pending, held := listed(t, p, Filter{}), listed(t, p, Filter{Status: Held})
	for _, c := range slices.Concat(pending, held) {
		if seen[row(c)] {
			t.Errorf("%s is in the corpus or was proposed before", row(c))
		}
		seen[row(c)] = true
		tiers[c.Trace.Tier]++
	}
	for _, tier := range cascade.Verdicts() {
		if tiers[tier] == 0 {
			t.Errorf("no candidate has the tier %s: %v", tier, tiers)
		}
	}
	if totals := must(p.Totals()); totals.Pending != len(pending) || totals.Held != len(held) {
		t.Errorf("totals %+v, listed %d and %d", totals, len(pending), len(held))
	}
}

func TestOnlyWhatChangedIsRebuilt(t *testing.T) {
	p := sample(t)
	if did := stages(t, p); len(did) != 0 {
		t.Errorf("an up-to-date project did %v", did)
	}

	before := must(p.Totals())
	check(t, p.Set("cascade.t1", "0.9"))
	if !must(p.Stale()) {
		t.Error("a new threshold left the project up to date")
	}
	if did, after := stages(t, p), must(p.Totals()); len(did) != 0 || after.Held <= before.Held || after.Pending+after.Held != before.Pending+before.Held {
		t.Errorf("a new threshold did %v, and took %+v to %+v", did, before, after)
	}

	must(p.Add(t.Context(), Corpus, input("more.tsv", "机はとても重い。\tThe desk is very heavy.\n箱は軽い。\tThe box is light.\n"), AddOptions{}))
	if did := stages(t, p); did[AnalysingCorpus] != 2 || did[AnalysingWritten]+did[AnalysingColloquial] != 0 {
		t.Errorf("two new pairs did %v", did)
	}
}

func TestInterruptedBuildChangesNothing(t *testing.T) {
	for _, at := range []Stage{AnalysingCorpus, Proposing, Saving} {
		p := sample(t)
		before := must(p.Totals()).Counts
		must(p.Add(t.Context(), Corpus, input("more.tsv", "トイレはとても遠いです。\tThe toilet is very far.\n"), AddOptions{}))
		ctx, cancel := context.WithCancel(t.Context())
		err := p.Refresh(ctx, func(stage Stage, _, _ int) {
			if stage == at {
				cancel()
			}
		})
		cancel()
		if after := must(p.Totals()).Counts; !errors.Is(err, context.Canceled) || after != before || !must(p.Stale()) {
			t.Errorf("stopped at %q: error %v, %+v became %+v", at, err, before, after)
		}
	}
}

func TestDamagedPartIsBuiltAgain(t *testing.T) {
	p := sample(t)
	rows := []Row{{Original: "その服とてもいいね。", Paraphrase: "その服めっちゃいいね。"}}
	want := must(p.Check(t.Context(), rows, nil))[0].Trace
	w := must(p.workshop())
	w.setAside(store.Part{Name: w.written.name, Stamp: w.written.stamp, Data: []byte{200}})
	check(t, w.save(job{Context: t.Context()}))
	if got := must(reopen(t, p).Check(t.Context(), rows, nil))[0].Trace; !want.Passed || got.Value != want.Value {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestAcceptedPairIsParaphrasedInTurn(t *testing.T) {
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("c.tsv", "甲虫と蜥蜴を見た。\tI saw a beetle and a lizard.\n"), AddOptions{}))
	must(p.Add(t.Context(), Synonyms, input("s.txt", "甲虫,カブトムシ\n蜥蜴,トカゲ\n"), AddOptions{}))
	check(t, p.Refresh(t.Context(), nil))
	find := func(paraphrase string) (Candidate, bool) {
		c, ok, err := p.Find(idOf(store.Pair{Source: paraphrase, Target: "I saw a beetle and a lizard."}))
		check(t, err)
		return c, ok
	}
	first, _ := find("甲虫とトカゲを見た。")
	check(t, p.Decide(first, Accepted))
	if _, ok := find("カブトムシとトカゲを見た。"); ok || must(p.Stale()) {
		t.Error("a decision alone asked for a build")
	}
	check(t, p.Build(t.Context(), false, nil))
	if c, ok := find("カブトムシとトカゲを見た。"); !ok || c.Original != first.Paraphrase || must(p.Stale()) {
		t.Errorf("after a build: %+v", c)
	}
}

func TestEnglishAsTheSource(t *testing.T) {
	p := empty(t)
	corpus := "店は近い。\tThe shop is near.\nあの店は遠い。\tThat store is near the river.\n"
	must(p.Add(t.Context(), Corpus, input("c.tsv", corpus), AddOptions{ReadOptions: ReadOptions{Source: "en"}}))
	must(p.Add(t.Context(), Synonyms, input("s.txt", "shop,store\n"), AddOptions{}))
	check(t, p.Refresh(t.Context(), nil))
	if all := listed(t, p, Filter{}); !slices.ContainsFunc(all, func(c Candidate) bool { return row(c) == "The store is near.\t店は近い。" }) {
		t.Errorf("got %+v", all)
	}
}

func TestReadyCountsFeedTheCascade(t *testing.T) {
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("c.tsv", "空が青い。\tThe sky is blue.\n"), AddOptions{}))
	must(p.Add(t.Context(), Written, input("w.txt", "服 は 良い\t9\n<s> その 服\t99\n"), AddOptions{}))
	must(p.Add(t.Context(), Colloquial, input("c.txt", "服 めっちゃ 良い\t212\n"), AddOptions{}))
	trace := must(p.Check(t.Context(), []Row{{Original: "その服とても良いね", Paraphrase: "その服めっちゃ良いね"}}, nil))[0].Trace
	if steps := trace.Changes[0].Steps; trace.Tier != cascade.WordsBoth || steps[2].Patterns[0].Count != 212 {
		t.Errorf("got %+v", trace)
	}
}
