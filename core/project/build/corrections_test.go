package build_test

import (
	"slices"
	"strings"
	"testing"

	"iikae/core/project/build"
	"iikae/core/project/curation"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestTheGraphFollowsCorrectionsFromTheBaseline(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "crates.tsv", crates(0, build.MinBaseline))
	Refresh(t, p)
	edited := curation.Pair{Source: "箱1001を買ったよ。", Target: "I bought box 1001."}
	dropped := curation.Pair{Source: "箱1003を買ったよ。", Target: "I bought box 1003."}
	now := curation.Pair{Source: "風がとても強いよ。", Target: "The wind is 77 knots."}
	changes := []curation.Change{{Before: edited, After: now}, {Before: dropped, Dropped: true}}
	Must(p.Curation.Apply(t.Context(), curation.Plan{Changes: changes}))
	if did := Stages(t, p); did[build.Proposing] != 1 || did[build.Aligning] > 0 || did[build.Checking] != 1 {
		t.Errorf("two corrections did %v", did)
	}

	g, j := Must(p.Builder.Graph()), build.Background()
	texts, corpus, links := Must(g.Texts.Load(j)), Must(g.Corpus.Load(j)), Must(g.Links.Load(j))
	if len(texts) != build.MinBaseline-1 || len(links) != len(texts) || texts[1001] != now {
		t.Fatalf("%d pairs, %d alignments, and %v in the edited one's place", len(texts), len(links), texts[1001])
	}
	for i, pair := range corpus {
		if build.TextOf(pair) != texts[i] {
			t.Fatalf("%v is analysed as %v", texts[i], build.TextOf(pair))
		}
	}
	if want := Must(g.Aligner.Load(j)).Align(corpus[1001]); !slices.Equal(links[1001], want) {
		t.Errorf("the edited pair has the links %v, want %v", links[1001], want)
	}
	for pair, want := range map[curation.Pair]bool{edited: false, dropped: false, now: true} {
		hit := Must(p.Lookup.Similar(t.Context(), pair.Source, 1))[0]
		queued := Undecided(t, p, review.Filter{Text: pair.Source})
		if (hit.Source == pair.Source) != want || (len(queued) > 0) != want {
			t.Errorf("%s: a search finds %s, and it has %d candidates", pair.Source, hit.Source, len(queued))
		}
		if want && queued[0].Suspicion.IsZero() {
			t.Errorf("%s is not suspect", pair.Source)
		}
	}
	found := Must(p.Curation.Findings(t.Context(), curation.Filter{Text: "knots"}, nil)).Findings
	if !slices.ContainsFunc(found, func(f curation.Finding) bool { return f.Check.IsFault() }) {
		t.Errorf("the edited pair has the findings %v", found)
	}
}

func TestImportedParaphrasesFollowACorrection(t *testing.T) {
	const original, paraphrase = "港に雨が降っている。", "港に雨が降ってる。"
	for _, translation := range []string{"", "\tIt is raining."} {
		p := Empty(t)
		Add(t, p, sources.Corpus, "a.tsv", Rain+Wind)
		Add(t, p, sources.Candidates, "mine.tsv", original+"\t"+paraphrase+translation+"\n")
		before := curation.Pair{Source: original, Target: "It is raining."}
		after := curation.Pair{Source: strings.Replace(original, "港", "町", 1), Target: "It is raining in town."}
		Must(p.Curation.Apply(t.Context(), Must(curation.Edit(before, after))))
		Refresh(t, p)
		got := Undecided(t, p, review.Filter{Origin: "imported"})
		if len(got) != 1 || Line(got[0]) != "町に雨が降ってる。\t"+after.Target {
			t.Errorf("got %+v", got)
		}
	}
}
