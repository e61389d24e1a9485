package translation_test

import (
	"errors"
	"slices"
	"testing"

	"iikae/core/project/build"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/translation"
	"iikae/core/translate"
)

func TestTranslationIsTrainedWhenFirstWantedAndKept(t *testing.T) {
	p := Sample(t)
	first := Pending(t, p)[0]
	if Must(p.Translation.Trained(translation.Forward)) {
		t.Error("a build trained the translator")
	}
	lines := []string{first.Original, "", first.Paraphrase}
	before := Must(p.Translation.Translate(t.Context(), lines, translation.Options{Drafts: 5}, nil))
	if !before[0][0].Exact || before[1] != nil || before[2][0].Exact || len(before[2][0].Derivation) == 0 {
		t.Errorf("got %+v", before)
	}

	p = Reopen(t, p)
	Check(t, p.Review.Decide(first, review.Accepted))
	report := func(stage build.Stage, _, _ int) {
		if stage == build.Training {
			t.Error("it was trained again")
		}
	}
	after := Must(p.Translation.Translate(t.Context(), lines, translation.Options{Drafts: 2}, report))
	if got := after[2]; !got[0].Exact || got[0].Text != first.Translation || got[1].Text != before[2][0].Text {
		t.Errorf("after accepting: %+v", got)
	}

	backwards := translation.Options{Direction: Must(p.Translation.DirectionOf(first.Translation)), Drafts: 9}
	back := Must(p.Translation.Translate(t.Context(), []string{first.Translation}, backwards, nil))[0]
	isOriginal := func(d translation.Draft) bool { return d.Exact && d.Text == first.Original }
	if !slices.ContainsFunc(back, isOriginal) || back[8].Exact {
		t.Errorf("backwards: %+v", back)
	}
}

func TestDeleteLineChangesTheDraft(t *testing.T) {
	p := Sample(t)
	draft := func() translation.Draft {
		return Must(p.Translation.Translate(t.Context(), []string{"駅は高いですか。"}, translation.Options{}, nil))[0][0]
	}
	bad := draft().Derivation[0]
	Check(t, p.Translation.AddSyntax(translation.Forward, bad.DeleteLine()))
	if slices.ContainsFunc(draft().Derivation, func(s translate.Step) bool { return s.String() == bad.String() }) {
		t.Errorf("%s is still used", bad)
	}
	var mistake *translate.SyntaxError
	err := p.Translation.AddSyntax(translation.Forward, "delete first")
	if !errors.As(err, &mistake) || mistake.Line != 2 {
		t.Errorf("got %v", err)
	}
	touched := Must(p.Translation.Touched(t.Context(), translation.Options{}, nil))
	if len(touched) != 1 || touched[0].Rules != 1 {
		t.Errorf("touched %+v", touched)
	}
}

func TestEvaluationKeepsHeldOutSentencesOutOfTraining(t *testing.T) {
	p := Sample(t)
	everything := Must(p.Review.Select(t.Context(), review.Filter{}))
	accepted := Must(p.Review.DecideSelected(t.Context(), review.Accepted, everything))
	training, heldOut, err := p.Translation.Split(t.Context(), translation.Forward, 50)
	Check(t, err)
	for _, trained := range training {
		for _, held := range heldOut {
			if trained.Source.Text == held.Source.Text || trained.Target.Text == held.Target.Text {
				t.Fatalf("%v is trained on, and %v held out", build.TextOf(trained), build.TextOf(held))
			}
		}
	}
	got := Must(p.Translation.Evaluate(t.Context(), translation.Forward, 50, nil))
	if got.Held != 50 || got.Paraphrases == 0 || got.Paraphrases >= accepted || got.With.High <= 0 {
		t.Errorf("of %d accepted: %+v", accepted, got)
	}
}

// BenchmarkTranslate times twelve-word sentences that the corpus lacks, with a
// cold cache of rules, on IIKAE_BENCH_PROJECT or else the sample.
func BenchmarkTranslate(b *testing.B) {
	p := BenchProject(b)
	lines := []string{"私の兄は昨日新しい車を買いました。", "駅の近くに安いホテルはありませんか", "彼女は来週の会議に出ないと思う。"}
	Must(p.Translation.Translate(b.Context(), lines, translation.Options{}, nil))
	for i := 0; b.Loop(); i++ {
		Must(p.Translation.Translate(b.Context(), lines[i%len(lines):][:1], translation.Options{}, nil))
	}
}

func TestExactMatchesFollowDecisions(t *testing.T) {
	p := Sample(t)
	c := Pending(t, p)[0]
	exact := func() bool {
		drafts := Must(p.Translation.Translate(t.Context(), []string{c.Paraphrase}, translation.Options{}, nil))
		return drafts[0][0].Exact
	}
	before := exact()
	Check(t, p.Review.Decide(c, review.Accepted))
	accepted := exact()
	Must(p.Review.Undo())
	if undone := exact(); before || !accepted || undone {
		t.Errorf("exact before %v, accepted %v, undone %v", before, accepted, undone)
	}
}
