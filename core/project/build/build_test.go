package build_test

import (
	"context"
	"errors"
	"maps"
	"slices"
	"testing"

	"iikae/core/cascade"
	"iikae/core/project/build"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/data/store"
)

func TestOnlyWhatChangedIsRebuilt(t *testing.T) {
	p := Sample(t)
	if did := Stages(t, p); len(did) != 0 {
		t.Errorf("an up-to-date project did %v", did)
	}

	before := Totals(p)
	Check(t, p.Settings.Set("cascade.t1", "0.9"))
	if !Must(p.Builder.Stale()) {
		t.Error("a new threshold left the project up to date")
	}
	did := Stages(t, p)
	after := Totals(p)
	sameCount := after.Pending+after.Held == before.Pending+before.Held
	if len(did) != 0 || after.Held <= before.Held || !sameCount {
		t.Errorf("a new threshold did %v, and took %+v to %+v", did, before, after)
	}

	Add(t, p, sources.Corpus, "more.tsv", "机はとても重い。\tThe desk is very heavy.\n箱は軽い。\tThe box is light.\n")
	did = Stages(t, p)
	if did[build.AnalysingCorpus] != 2 || did[build.AnalysingWritten]+did[build.AnalysingColloquial] != 0 {
		t.Errorf("two new pairs did %v", did)
	}
}

func TestInterruptedBuildChangesNothing(t *testing.T) {
	for _, at := range []build.Stage{build.AnalysingCorpus, build.Proposing, build.Saving} {
		p := Sample(t)
		before := Totals(p).Counts
		Add(t, p, sources.Corpus, "more.tsv", "トイレはとても遠いです。\tThe toilet is very far.\n")
		ctx, cancel := context.WithCancel(t.Context())
		err := p.Builder.Refresh(ctx, func(stage build.Stage, _, _ int) {
			if stage == at {
				cancel()
			}
		})
		cancel()
		if after := Totals(p).Counts; !errors.Is(err, context.Canceled) || after != before || !Must(p.Builder.Stale()) {
			t.Errorf("stopped at %q: error %v, %+v became %+v", at, err, before, after)
		}
	}
}

func TestDamagedPartIsBuiltAgain(t *testing.T) {
	p := Sample(t)
	rows := []review.Row{{Original: "その服とてもいいね。", Paraphrase: "その服めっちゃいいね。"}}
	want := Must(p.Review.Check(t.Context(), rows, nil))[0].Trace
	file := Store(t, p)
	stamps := Must(file.Stamps())
	damaged := store.Part{Name: "table/written", Stamp: stamps["table/written"], Data: []byte{200}}
	if damaged.Stamp == "" {
		t.Fatalf("there is no written table among %v", stamps)
	}
	names := slices.Collect(maps.Keys(stamps))
	Check(t, file.SaveBuild(t.Context(), store.Build{Parts: []store.Part{damaged}, Keep: names}))

	p = Reopen(t, p)
	got := Must(p.Review.Check(t.Context(), rows, nil))[0].Trace
	if !want.Passed || got.Value != want.Value {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestAcceptedPairIsParaphrasedInTurn(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "c.tsv", "甲虫と蜥蜴を見た。\tShe saw a beetle and a lizard.\n")
	Add(t, p, sources.Synonyms, "s.txt", "甲虫,カブトムシ\n蜥蜴,トカゲ\n")
	Refresh(t, p)
	find := func(paraphrase string) (review.Candidate, bool) {
		pair := store.Pair{Source: paraphrase, Target: "She saw a beetle and a lizard."}
		c, ok, err := p.Review.Find(pair.ID())
		Check(t, err)
		return c, ok
	}
	first, _ := find("甲虫とトカゲを見た。")
	Check(t, p.Review.Decide(first, review.Accepted))
	if _, ok := find("カブトムシとトカゲを見た。"); ok || Must(p.Builder.Stale()) {
		t.Error("a decision alone asked for a build")
	}
	Check(t, p.Builder.Build(t.Context(), false, nil))
	if c, ok := find("カブトムシとトカゲを見た。"); !ok || c.Original != first.Paraphrase || Must(p.Builder.Stale()) {
		t.Errorf("after a build: %+v", c)
	}
}

func TestEnglishAsTheSource(t *testing.T) {
	p := Empty(t)
	corpus := "店は近い。\tThe shop is near.\nあの店は遠い。\tThat store is near the river.\n"
	fromEnglish := sources.AddOptions{ReadOptions: sources.ReadOptions{Source: "en"}}
	Must(p.Sources.Add(t.Context(), sources.Corpus, Input("c.tsv", corpus), fromEnglish))
	Add(t, p, sources.Synonyms, "s.txt", "shop,store\n")
	Refresh(t, p)
	all := Pending(t, p)
	isWanted := func(c review.Candidate) bool { return Line(c) == "The store is near.\t店は近い。" }
	if !slices.ContainsFunc(all, isWanted) {
		t.Errorf("got %+v", all)
	}
}

func TestReadyCountsFeedTheCascade(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "c.tsv", "空が青い。\tThe sky is blue.\n")
	Add(t, p, sources.Written, "w.txt", "服 は 良い\t9\n<s> その 服\t99\n")
	Add(t, p, sources.Colloquial, "c.txt", "服 めっちゃ 良い\t212\n")
	rows := []review.Row{{Original: "その服とても良いね", Paraphrase: "その服めっちゃ良いね"}}
	trace := Must(p.Review.Check(t.Context(), rows, nil))[0].Trace
	if steps := trace.Changes[0].Steps; trace.Tier != cascade.WordsBoth || steps[2].Patterns[0].Count != 212 {
		t.Errorf("got %+v", trace)
	}
}
