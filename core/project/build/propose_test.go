package build_test

import (
	"fmt"
	"strings"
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

func TestARuleThatFitsEverywhereGoesToTheShorterSentences(t *testing.T) {
	const long = "港の近くにある古い倉庫の前の広場で"
	var corpus strings.Builder
	for n := range 300 {
		fmt.Fprintf(&corpus, "箱%dを運びました。\tShe carried box %d.\n", n, n)
		fmt.Fprintf(&corpus, "%s箱%dを運びました。\tShe carried box %d by the old warehouse.\n", long, n, n)
		fmt.Fprintf(&corpus, "袋%dを運んだよ。\tShe carried bag %d.\n袋%dを運んだ。\tHe carried bag %d.\n", n, n, n, n)
	}
	p := Empty(t)
	Add(t, p, sources.Corpus, "c.tsv", corpus.String())
	Refresh(t, p)
	isLong := map[bool]int{}
	for _, c := range Undecided(t, p, review.Filter{}) {
		if c.RuleText == "{masu}ました$ > {ta}$" {
			isLong[strings.HasPrefix(c.Original, long)]++
		}
	}
	if isLong[false] <= 3*isLong[true] {
		t.Errorf("%d short sentences and %d long ones", isLong[false], isLong[true])
	}
}

func TestALongSegmentGetsHalfAsManyCandidates(t *testing.T) {
	const (
		sentence    = "私は昨日とても安い切符を買いました。"
		translation = "I bought a very cheap ticket yesterday."
	)
	rest := strings.Repeat("港の近くに古い倉庫があります。", 5)
	p := Empty(t)
	Add(t, p, sources.Corpus, "c.tsv", sentence+"\t"+translation+"\n"+sentence+rest+"\t"+translation+" And so on.\n")
	Check(t, p.Settings.Set("candidates.min-confidence", "0"))
	Refresh(t, p)
	counts := map[string]int{}
	for _, c := range Undecided(t, p, review.Filter{}) {
		counts[c.Original]++
	}
	if counts[sentence] != 4 || counts[sentence+rest] != 2 {
		t.Errorf("got %v", counts)
	}
}
