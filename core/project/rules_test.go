package project

import (
	"fmt"
	"slices"
	"testing"

	"iikae/core/paraphrase"
)

func TestEveryOwnRuleApplies(t *testing.T) {
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("c.tsv", "風、雨、#1\tWind, rain, #1\n"), AddOptions{}))
	rules := []string{"#1 > 第一", "雨、 > 雨・"}
	for i := range 10 {
		rules = append(rules, fmt.Sprintf("風 > 風速%d", i))
	}
	for _, rule := range rules {
		must(p.AddRule(rule))
	}
	check(t, p.Refresh(t.Context(), nil))
	own := slices.Concat(listed(t, p, Filter{Origin: paraphrase.User}), listed(t, p, Filter{Origin: paraphrase.User, Status: Held}))
	for _, rule := range rules {
		if !slices.ContainsFunc(own, func(c Candidate) bool { return c.RuleText == rule }) {
			t.Errorf("%s gave nothing", rule)
		}
	}
}
