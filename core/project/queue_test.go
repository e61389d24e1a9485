package project

import (
	"math"
	"slices"
	"strings"
	"testing"

	"iikae/core/paraphrase"
)

// busiest is a rule with many candidates waiting.
func busiest(t *testing.T, p *Project) RuleInfo {
	rule := must(p.Rules())[0]
	if rule.Waiting < 10 {
		t.Fatalf("the busiest rule is %+v", rule)
	}
	return rule
}

func TestQueueIsVariedAndAgreesWithList(t *testing.T) {
	p := sample(t)
	all, q := listed(t, p, Filter{}), p.Queue(Filter{})
	for i, c := range all[:100] {
		if next, _, err := q.Next(); err != nil || next.ID != c.ID {
			t.Fatalf("at %d the queue has %s and the list %s: %v", i, next.Paraphrase, c.Paraphrase, err)
		}
		if slices.ContainsFunc(all[max(0, i-5):i], func(o Candidate) bool { return o.Rule == c.Rule || o.Original == c.Original }) {
			t.Errorf("%s (%s) repeats a recent rule or sentence", c.Paraphrase, c.RuleText)
		}
	}
}

func TestRejectionsSinkARuleAndUndoUnlearns(t *testing.T) {
	p := sample(t)
	ofRule := listed(t, p, Filter{Rule: busiest(t, p).ID})
	watched := ofRule[3]
	place := func() int {
		return slices.IndexFunc(listed(t, p, Filter{}), func(c Candidate) bool { return c.ID == watched.ID })
	}
	before := place()
	for _, c := range ofRule[:3] {
		check(t, p.Decide(c, Rejected))
	}
	learned := must(p.Current(watched))
	if after := place(); after <= before || learned.Confidence > watched.Confidence-0.1 || must(p.Stale()) {
		t.Errorf("place %d became %d, confidence %v became %v", before, after, watched.Confidence, learned.Confidence)
	}
	p = reopen(t, p)
	if got := must(p.Current(watched)).Confidence; math.Abs(got-learned.Confidence) > 1e-9 {
		t.Errorf("a restart changed %v to %v", learned.Confidence, got)
	}
	for range 3 {
		must(p.Undo())
	}
	if got := must(p.Current(watched)).Confidence; math.Abs(got-watched.Confidence) > 1e-9 {
		t.Errorf("after undoing: %v, want %v", got, watched.Confidence)
	}
}

func TestEveryCandidateComesOnceWhileDeciding(t *testing.T) {
	p := sample(t)
	f := Filter{Origin: paraphrase.Mined}
	want, seen, q := len(listed(t, p, f)), map[ID]bool{}, p.Queue(f)
	for c, ok, err := q.Next(); ok || err != nil; c, ok, err = q.Next() {
		check(t, err)
		if seen[c.ID] || c.Origin != f.Origin {
			t.Fatalf("%+v came again or does not belong", c)
		}
		seen[c.ID] = true
		check(t, p.Decide(c, []Status{Accepted, Rejected}[len(seen)%2]))
	}
	if check(t, q.Close()); len(seen) != want || want == 0 {
		t.Errorf("saw %d of %d", len(seen), want)
	}
}

func TestBulkDecisionIsOneStepThatTeachesNothing(t *testing.T) {
	p := sample(t)
	rule, other := busiest(t, p), listed(t, p, Filter{Status: Held})[0]
	s := must(p.Select(t.Context(), Filter{Rule: rule.ID}))
	check(t, p.Decide(s.Examples[0], Rejected)) // as another window might, after the preview
	taught := must(p.Current(other)).Confidence
	if n := must(p.DecideSelected(t.Context(), Accepted, s)); s.Count != rule.Waiting || n != s.Count-1 || s.ExpectedBad <= 0 {
		t.Errorf("%d of %+v", n, s)
	}
	if got := must(p.Current(other)).Confidence; got != taught {
		t.Errorf("a bulk decision changed %v to %v", taught, got)
	}
	if rows := exported(t, p, ExportOptions{Only: OnlyAccepted, Details: true}); !strings.HasSuffix(rows[1], "\tbulk") {
		t.Errorf("exported %q", rows[1])
	}
	if step, totals := must(p.Undo()), must(p.Totals()); step.Count != s.Count-1 || totals.Accepted != 0 || totals.Rejected != 1 {
		t.Errorf("undo gave %d and %+v", step.Count, totals)
	}
}

func TestFilters(t *testing.T) {
	p := sample(t)
	all := listed(t, p, Filter{})
	for f, fits := range map[Filter]func(Candidate) bool{
		{Text: "TRAIN"}:                          func(c Candidate) bool { return strings.Contains(strings.ToLower(c.Translation), "train") },
		{Tier: "word-one"}:                       func(c Candidate) bool { return c.Trace.Tier.String() == "word-one" },
		{MinConfidence: 0.6, MaxConfidence: 0.9}: func(c Candidate) bool { return c.Confidence >= 0.6 && c.Confidence <= 0.9 },
	} {
		want := slices.DeleteFunc(slices.Clone(all), func(c Candidate) bool { return !fits(c) })
		if got := listed(t, p, f); len(got) != len(want) || len(got) == 0 || must(p.Select(t.Context(), f)).Count != len(want) {
			t.Errorf("%+v: %d, want %d", f, len(got), len(want))
		}
	}
}

func TestDisabledRuleStaysOutUntilEnabled(t *testing.T) {
	p := sample(t)
	rule, before := busiest(t, p), must(p.Totals())
	check(t, p.DisableRule(rule.ID, true))
	for range 2 {
		if now := must(p.Totals()); now.Pending != before.Pending-rule.Waiting || len(listed(t, p, Filter{Rule: rule.ID})) != 0 {
			t.Errorf("%+v became %+v", before, now)
		}
		check(t, p.Build(t.Context(), true, nil))
	}
	check(t, p.DisableRule(rule.ID, false))
	if now := must(p.Totals()); now != before {
		t.Errorf("%+v came back as %+v", before, now)
	}
}

func TestOwnRulesAndImportedCandidates(t *testing.T) {
	p := empty(t)
	must(p.Add(t.Context(), Corpus, input("c.tsv", rain+wind), AddOptions{}))
	ids := must(p.AddRule("強い > 激しい"))
	rows := "港に雨が降っている。\t外は雨だ。\n雪だ。\t雪です。\n雪だ。\t雪です。\tIt is snowing.\n"
	if added := must(p.Add(t.Context(), Candidates, input("more.tsv", rows), AddOptions{})); added.New != 2 || added.Report.Skipped[0].Lines[0] != 2 {
		t.Errorf("added %+v", added)
	}
	check(t, p.Refresh(t.Context(), nil))
	of := func(origin paraphrase.Origin) (rows []string) {
		for _, c := range slices.Concat(listed(t, p, Filter{Origin: origin}), listed(t, p, Filter{Origin: origin, Status: Held})) {
			rows = append(rows, row(c))
		}
		return slices.Sorted(slices.Values(rows))
	}
	if got := of(paraphrase.Imported); !slices.Equal(got, []string{"外は雨だ。\tIt is raining.", "雪です。\tIt is snowing."}) {
		t.Errorf("imported %q", got)
	}
	if got := of(paraphrase.User); !slices.Equal(got, []string{"風が激しい。\tThe wind is strong."}) {
		t.Errorf("the rule gave %q", got)
	}
	check(t, p.RemoveRule(ids[0]))
	if check(t, p.Refresh(t.Context(), nil)); len(of(paraphrase.User)) != 0 {
		t.Error("a removed rule still has candidates")
	}
}

func TestConfidenceTellsSoundFromBroken(t *testing.T) {
	const original, english = "昨日、駅で傘を買った。", "I bought an umbrella at the station yesterday."
	var rows []Row
	for _, reworded := range []string{"昨日、駅で傘を購入した。", "昨日、駅で傘を購入た。", "昨日、駅で傘を買ったです。", "昨日、駅で傘を買わなかった。", "昨日、駅で靴を買った。"} {
		rows = append(rows, Row{original, reworded, english})
	}
	judged := must(sample(t).Check(t.Context(), rows, nil))
	for _, c := range judged[1:] {
		if c.Confidence >= judged[0].Confidence-0.2 {
			t.Errorf("%s has %v against %v", c.Paraphrase, c.Confidence, judged[0].Confidence)
		}
	}
}

func TestFittedWeightsChangeTheQueue(t *testing.T) {
	p := sample(t)
	all := listed(t, p, Filter{})
	var rows []Labelled
	for _, c := range all {
		rows = append(rows, Labelled{Row{c.Original, c.Paraphrase, c.Translation}, c.Origin != paraphrase.Starter})
	}
	fitted := must(p.Fit(t.Context(), rows, false, nil))
	if fitted.CrossValidated.AUC < fitted.Current.AUC+0.2 {
		t.Errorf("%+v against %+v", fitted.CrossValidated, fitted.Current)
	}
	check(t, p.UseWeights(fitted.Model))
	if check(t, p.Refresh(t.Context(), nil)); listed(t, p, Filter{})[0].Origin == paraphrase.Starter {
		t.Error("the queue still opens with what was labelled bad")
	}
}

func TestNoRuleExceedsItsQuota(t *testing.T) {
	p := sample(t)
	check(t, p.Set("candidates.per-rule", "5"))
	check(t, p.Refresh(t.Context(), nil))
	if most := must(p.Rules())[0]; most.Waiting+most.Held != 5 {
		t.Errorf("the busiest rule is %+v", most)
	}
}

func TestPunctuationAloneIsOffByDefault(t *testing.T) {
	p := empty(t)
	corpus := "空は青いですか？\tIs the sky blue?\n"
	for _, thing := range [][2]string{{"海", "sea"}, {"花", "flower"}, {"車", "car"}} {
		corpus += thing[0] + "は青いですか？\tIs the " + thing[1] + " blue?\n" + thing[0] + "は青いですか。\tIs the " + thing[1] + " blue?\n"
	}
	must(p.Add(t.Context(), Corpus, input("c.tsv", corpus), AddOptions{}))
	for value, want := range map[string]int{"default": 0, "on": 1} {
		check(t, p.Set("candidates.punctuation", value))
		check(t, p.Refresh(t.Context(), nil))
		if got := listed(t, p, Filter{Text: "空は青いですか。"}); len(got) != want {
			t.Errorf("%s: %+v", value, got)
		}
	}
}
