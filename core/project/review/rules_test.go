package review_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"iikae/core/paraphrase"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
)

func TestDisabledRuleStaysOutUntilEnabled(t *testing.T) {
	p := Sample(t)
	rule := busiest(t, p)
	before := Totals(p)
	usesRule := func(c review.Candidate) bool {
		return slices.Contains(strings.Split(string(c.Rule), "+"), string(rule.ID))
	}
	combined := -rule.Waiting // those that make its change together with another
	for _, c := range Pending(t, p) {
		if usesRule(c) {
			combined++
		}
	}
	if combined <= 0 {
		t.Fatalf("%s is in no combined candidate", rule.Text)
	}
	Check(t, p.Review.DisableRule(rule.ID, true))
	for range 2 {
		now := Totals(p)
		if now.Pending != before.Pending-rule.Waiting-combined {
			t.Errorf("%+v became %+v", before, now)
		}
		if slices.ContainsFunc(Undecided(t, p, review.Filter{}), usesRule) {
			t.Errorf("%s still has candidates", rule.Text)
		}
		Check(t, p.Builder.Build(t.Context(), true, nil))
	}
	Check(t, p.Review.DisableRule(rule.ID, false))
	if now := Totals(p); now != before {
		t.Errorf("%+v came back as %+v", before, now)
	}
}

func TestOwnRulesAndImportedCandidates(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "c.tsv", Rain+Wind)
	ids := Must(p.Review.AddRule("強い > 激しい"))
	rows := "港に雨が降っている。\t外は雨だ。\n雪だ。\t雪です。\n雪だ。\t雪です。\tIt is snowing.\n"
	added := Add(t, p, sources.Candidates, "more.tsv", rows)
	if added.New != 2 || added.Report.Skipped[0].Lines[0] != 2 {
		t.Errorf("added %+v", added)
	}
	Refresh(t, p)
	of := func(origin paraphrase.Origin) (rows []string) {
		for _, c := range Undecided(t, p, review.Filter{Origin: origin}) {
			rows = append(rows, Line(c))
		}
		return slices.Sorted(slices.Values(rows))
	}
	if got := of(paraphrase.Imported); !slices.Equal(got, []string{"外は雨だ。\tIt is raining.", "雪です。\tIt is snowing."}) {
		t.Errorf("imported %q", got)
	}
	if got := of(paraphrase.User); !slices.Equal(got, []string{"風が激しい。\tThe wind is strong."}) {
		t.Errorf("the rule gave %q", got)
	}
	Check(t, p.Review.RemoveRule(ids[0]))
	Refresh(t, p)
	if len(of(paraphrase.User)) != 0 {
		t.Error("a removed rule still has candidates")
	}
}

func TestEveryOwnRuleApplies(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "c.tsv", "風、雨、#1\tWind, rain, #1\n")
	rules := []string{"#1 > 第一", "雨、 > 雨・"}
	for i := range 10 {
		rules = append(rules, fmt.Sprintf("風 > 風速%d", i))
	}
	for _, rule := range rules {
		Must(p.Review.AddRule(rule))
	}
	Refresh(t, p)
	own := Undecided(t, p, review.Filter{Origin: paraphrase.User})
	for _, rule := range rules {
		if !slices.ContainsFunc(own, func(c review.Candidate) bool { return c.RuleText == rule }) {
			t.Errorf("%s gave nothing", rule)
		}
	}
}
