package build_test

import (
	"testing"

	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestNoRuleExceedsItsQuota(t *testing.T) {
	p := Sample(t)
	Check(t, p.Settings.Set("candidates.per-rule", "5"))
	Refresh(t, p)
	if most := Must(p.Review.Rules())[0]; most.Waiting+most.Held != 5 {
		t.Errorf("the busiest rule is %+v", most)
	}
}

func TestPunctuationAloneIsOffByDefault(t *testing.T) {
	p := Empty(t)
	corpus := "空は青いですか？\tIs the sky blue?\n"
	for _, thing := range [][2]string{{"海", "sea"}, {"花", "flower"}, {"車", "car"}} {
		english := "Is the " + thing[1] + " blue?\n"
		corpus += thing[0] + "は青いですか？\t" + english
		corpus += thing[0] + "は青いですか。\t" + english
	}
	Add(t, p, sources.Corpus, "c.tsv", corpus)
	for value, want := range map[string]int{"default": 0, "on": 1} {
		Check(t, p.Settings.Set("candidates.punctuation", value))
		Refresh(t, p)
		if got := Listed(t, p, review.Filter{Text: "空は青いですか。"}); len(got) != want {
			t.Errorf("%s: %+v", value, got)
		}
	}
}
