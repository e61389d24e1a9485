package project

import (
	"errors"
	"slices"
	"testing"

	"iikae/core/translate"
)

func TestTranslationIsTrainedWhenFirstWantedAndKept(t *testing.T) {
	p := sample(t)
	first := listed(t, p, Filter{})[0]
	if must(p.Trained(Forward)) {
		t.Error("a build trained the translator")
	}
	lines := []string{first.Original, "", first.Paraphrase}
	before := must(p.Translate(t.Context(), lines, TranslateOptions{Drafts: 5}, nil))
	if !before[0][0].Exact || before[1] != nil || before[2][0].Exact || len(before[2][0].Derivation) == 0 {
		t.Errorf("got %+v", before)
	}

	p = reopen(t, p)
	check(t, p.Decide(first, Accepted))
	after := must(p.Translate(t.Context(), lines, TranslateOptions{Drafts: 2}, func(stage Stage, _, _ int) {
		if stage == Training {
			t.Error("it was trained again")
		}
	}))
	if got := after[2]; !got[0].Exact || got[0].Text != first.Translation || got[1].Text != before[2][0].Text {
		t.Errorf("after accepting: %+v", got)
	}

	back := must(p.Translate(t.Context(), []string{first.Translation}, TranslateOptions{Direction: must(p.DirectionOf(first.Translation)), Drafts: 9}, nil))[0]
	if !slices.ContainsFunc(back, func(d Draft) bool { return d.Exact && d.Text == first.Original }) || back[8].Exact {
		t.Errorf("backwards: %+v", back)
	}
}

func TestDeleteLineChangesTheDraft(t *testing.T) {
	p := sample(t)
	draft := func() Draft {
		return must(p.Translate(t.Context(), []string{"駅は高いですか。"}, TranslateOptions{}, nil))[0][0]
	}
	bad := draft().Derivation[0]
	check(t, p.AddSyntax(Forward, bad.DeleteLine()))
	if slices.ContainsFunc(draft().Derivation, func(s translate.Step) bool { return s.String() == bad.String() }) {
		t.Errorf("%s is still used", bad)
	}
	var mistake *translate.SyntaxError
	if err := p.AddSyntax(Forward, "delete first"); !errors.As(err, &mistake) || mistake.Line != 2 {
		t.Errorf("got %v", err)
	}
	if touched := must(p.Touched(t.Context(), TranslateOptions{}, nil)); len(touched) != 1 || touched[0].Rules != 1 {
		t.Errorf("touched %+v", touched)
	}
}

func TestEvaluationKeepsHeldOutSentencesOutOfTraining(t *testing.T) {
	p := sample(t)
	accepted := must(p.DecideSelected(t.Context(), Accepted, must(p.Select(t.Context(), Filter{}))))
	j := job{Context: t.Context()}
	e := must(p.experiment(j, Forward, 50))
	for _, trained := range slices.Concat(e.training, must(e.paraphrases(j))) {
		for _, held := range e.held {
			if trained.Source.Text == held.Source.Text || trained.Target.Text == held.Target.Text {
				t.Fatalf("%v is trained on, and %v held out", plain(trained), plain(held))
			}
		}
	}
	got := must(p.Evaluate(t.Context(), Forward, 50, nil))
	if got.Held != 50 || got.Paraphrases == 0 || got.Paraphrases >= accepted || got.With.High <= 0 {
		t.Errorf("of %d accepted: %+v", accepted, got)
	}
}

// BenchmarkTranslate times twelve-word sentences that the corpus lacks, with a
// cold cache of rules, on IIKAE_BENCH_PROJECT or else the sample.
func BenchmarkTranslate(b *testing.B) {
	p := benchProject(b)
	lines := []string{"私の兄は昨日新しい車を買いました。", "駅の近くに安いホテルはありませんか", "彼女は来週の会議に出ないと思う。"}
	must(p.Translate(b.Context(), lines, TranslateOptions{}, nil))
	for i := 0; b.Loop(); i++ {
		must(p.Translate(b.Context(), lines[i%len(lines):][:1], TranslateOptions{}, nil))
	}
}

func TestExactMatchesFollowDecisions(t *testing.T) {
	p := sample(t)
	c := listed(t, p, Filter{})[0]
	exact := func() bool {
		return must(p.Translate(t.Context(), []string{c.Paraphrase}, TranslateOptions{}, nil))[0][0].Exact
	}
	before := exact()
	check(t, p.Decide(c, Accepted))
	accepted := exact()
	must(p.Undo())
	if undone := exact(); before || !accepted || undone {
		t.Errorf("exact before %v, accepted %v, undone %v", before, accepted, undone)
	}
}
