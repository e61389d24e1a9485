package curation_test

import (
	"cmp"
	"slices"
	"testing"

	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/qa"
	"iikae/data/store"
)

// findings fails the test if listing them trains anything.
func findings(t *testing.T, p *project.Project, f curation.Filter) curation.List {
	t.Helper()
	report := func(stage build.Stage, _, total int) {
		if stage != build.Checking || total > 10 {
			t.Errorf("%s, %d", stage, total)
		}
	}
	return Must(p.Curation.Findings(t.Context(), f, report))
}

func TestTheSampleHasFaultsToFindAndMend(t *testing.T) {
	p := Sample(t)
	all := findings(t, p, curation.Filter{})
	for _, check := range qa.Checks() {
		if all.Counts.ByCheck[check] == 0 && check != qa.Term {
			t.Errorf("nothing for %s", check)
		}
	}
	if !slices.IsSortedFunc(all.Findings, func(a, b curation.Finding) int { return cmp.Compare(a.Score, b.Score) }) {
		t.Error("the worst are not first")
	}
	if got := Must(p.Lookup.Normalize(t.Context(), []string{"エレベータです。"}, nil))[0]; got != "エレベーターです。" {
		t.Errorf("normalized to %s", got)
	}

	spellings := findings(t, p, curation.Filter{Check: qa.Spelling, Text: "エレベータ"}).Findings
	Must(p.Curation.Apply(t.Context(), curation.Fix(findings(t, p, spellings[0].Kind()).Findings...)))
	p = Reopen(t, p)
	if left := findings(t, p, spellings[0].Kind()); len(left.Findings) != 0 || left.Counts.Fixed != 1 {
		t.Errorf("after the fix: %+v", left)
	}
	Must(p.Review.Undo())
	if back := findings(t, p, spellings[0].Kind()).Findings; len(back) != 1 || back[0].ID != spellings[0].ID {
		t.Errorf("after an undo: %+v", back)
	}

	Check(t, p.Settings.Set("qa.spelling", "off"))
	if left := findings(t, p, curation.Filter{}).Counts; left.Open != all.Counts.Open-all.Counts.ByCheck[qa.Spelling] {
		t.Errorf("with a check off: %+v", left)
	}
}

var wrongNumber = curation.Pair{Source: "会議は30分です。", Target: "The meeting is 60 minutes long."}

func withWrongNumber(t *testing.T) (*project.Project, curation.Finding) {
	p := small(t)
	Add(t, p, sources.Corpus, "b.tsv", line(wrongNumber)+"\n")
	Check(t, p.Settings.Set("qa.mismatch", "off"))
	Check(t, p.Settings.Set("cascade.t0", "0"))
	Refresh(t, p)
	return p, findings(t, p, curation.Filter{Check: qa.Number}).Findings[0]
}

func TestADismissalOutlivesOtherCorrectionsAndIsMerged(t *testing.T) {
	p, found := withWrongNumber(t)
	Check(t, p.Curation.Dismiss(t.Context(), found))
	edit(t, p, wrongNumber, with(wrongNumber, "The meeting lasts 60 minutes."))
	Check(t, p.Builder.Build(t.Context(), true, nil))
	if counts := findings(t, p, curation.Filter{}).Counts; counts.Open != 0 || counts.Dismissed != 1 {
		t.Errorf("%+v", counts)
	}
	colleague, _ := withWrongNumber(t)
	Must(colleague.Exchange.Merge(t.Context(), p.Path(), exchange.MergeOptions{}))
	dismissed := findings(t, colleague, curation.Filter{Dismissed: true}).Findings
	Check(t, colleague.Curation.Reopen(t.Context(), dismissed...))
	if step := Must(colleague.Review.Undo()); step.Kind != review.ReopenStep || step.Finding != found.ID {
		t.Errorf("undid %+v", step)
	}
}

func TestSuspectPairsWaitAtTheBack(t *testing.T) {
	p, found := withWrongNumber(t)
	file := Store(t, p)
	suspect := func() (c review.Candidate, isLast bool) {
		queue := Pending(t, p)
		i := slices.IndexFunc(queue, func(c review.Candidate) bool { return c.Original == wrongNumber.Source })
		stored := Must(file.Candidates(store.Query{Status: store.Pending}))
		return queue[i], i == len(queue)-1 && stored[i].Priority < -100
	}
	want := func(when string, isSuspect bool) {
		t.Helper()
		c, isLast := suspect()
		if isLast != isSuspect || (c.Suspicion.String() == found.Message.String()) != isSuspect {
			t.Errorf("%s: at the back %v, for %q", when, isLast, c.Suspicion)
		}
	}
	want("as built", true)
	Check(t, p.Curation.Dismiss(t.Context(), found))
	want("dismissed", false)
	Must(p.Review.Undo())
	want("undone", true)
	Check(t, p.Settings.Set("qa.number", "off"))
	Refresh(t, p)
	want("switched off", false)
}

func TestFixesOfOnePairCompose(t *testing.T) {
	pair := curation.Pair{Source: "ユーザがサーバを使う", Target: "A user uses a server"}
	fix := func(source string) curation.Finding {
		return curation.Finding{Pair: pair, Fix: &qa.Fix{Source: source, Target: pair.Target}}
	}
	plan := curation.Fix(fix("ユーザーがサーバを使う"), fix("利用者がサーバを使う"), fix("ユーザがサーバーを使う"), curation.Finding{Pair: pair})
	if len(plan.Changes) != 1 || plan.Changes[0].After.Source != "ユーザーがサーバーを使う" || plan.Skipped != 2 {
		t.Errorf("%+v", plan)
	}
}

func TestTheGlossaryIsChecked(t *testing.T) {
	p := small(t)
	Add(t, p, sources.Glossary, "terms.tsv", "本社\thead office\n窓口\tcounter\n")
	found := Must(p.Curation.Findings(t.Context(), curation.Filter{Check: qa.Term}, nil)).Findings
	if len(found) != 1 || found[0].Pair != meeting {
		t.Errorf("%+v", found)
	}
}
