package build

import (
	"slices"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/project/internal/distinct"
	"iikae/core/text"
	"iikae/data/store"
)

// amendQueue brings the stored candidates up to date with a few changed pairs or
// rules. The others keep the evidence that they had, which has hardly moved.
func (g *Graph) amendQueue(j Job) (*store.Queue, error) {
	var judge *Judge
	var now *corpusText
	var joined []store.Pair
	if err := inOrder(j, g.Judge.into(&judge), g.text.into(&now), g.joinedText.into(&joined)); err != nil {
		return nil, err
	}
	d, err := g.differenceFrom(j, g.covered.queued, g.textOf(g.covered.queued))
	if err != nil {
		return nil, err
	}
	newRules, err := parseEntries(missingFrom(g.covered.ownRules, g.ownRules))
	if err != nil {
		return nil, err
	}
	removedRules, err := parseEntries(missingFrom(g.ownRules, g.covered.ownRules))
	if err != nil {
		return nil, err
	}
	originals := slices.Concat(now.pairs, joined)
	// Where a rule has gone, another may now give the same paraphrase.
	redone := distinct.Values(append(d.added, matching(originals, removedRules)...))
	q := &store.Queue{Amends: true, Outdated: map[store.Pair]bool{}, Removed: ruleIDs(removedRules)}
	for _, p := range slices.Concat(d.removed, redone) {
		q.Outdated[p] = true
	}
	for _, p := range d.added {
		q.Withdrawn = append(q.Withdrawn, p.ID())
	}
	limits := judge.newQuota(len(originals))
	limits.perRule = max(1, limits.perRule*len(redone)/len(originals))
	proposed, err := g.proposeFor(j, judge, redone, limits)
	if err != nil {
		return nil, err
	}
	matched := slices.DeleteFunc(matching(originals, newRules), func(p store.Pair) bool { return q.Outdated[p] })
	byOwnRules, err := g.proposeFor(j, judge, matched, quota{ownRulesOnly: true})
	if err != nil {
		return nil, err
	}
	for _, p := range byOwnRules {
		for _, c := range p.candidates {
			q.Withdrawn = append(q.Withdrawn, c.id) // if another rule gave it, it is the translator's now
		}
	}
	imported, err := g.judgeImported(j, judge, func(original store.Pair) bool { return q.Outdated[original] })
	if err != nil {
		return nil, err
	}
	isDue := func(a store.Answer) bool { return a.Seq > g.covered.suggested || q.Outdated[a.Original] }
	suggested, err := g.judgeSuggested(j, judge, isDue)
	if err != nil {
		return nil, err
	}
	earlier, err := g.ruleCounts()
	enqueue(q, slices.Concat(imported, proposed, byOwnRules, suggested), limits.perRule, earlier, judge.rules.Listed())
	return q, err
}

func (g *Graph) proposeFor(j Job, judge *Judge, pairs []store.Pair, limits quota) ([]pairCandidates, error) {
	return parallel.Map(j, pairs, j.Progress(Proposing), func(p store.Pair) pairCandidates {
		return pairCandidates{p, judge.candidates(g.analysePair(g.SourceAnalyser, p), nil, limits)}
	})
}

// matching lists the pairs that any of the rules may apply to.
func matching(pairs []store.Pair, rules []paraphrase.Entry) (found []store.Pair) {
	if len(rules) == 0 {
		return nil
	}
	for _, p := range pairs {
		folded := text.Fold(p.Source)
		if slices.ContainsFunc(rules, func(e paraphrase.Entry) bool { return e.MayApply(folded) }) {
			found = append(found, p)
		}
	}
	return found
}

func ruleIDs(entries []paraphrase.Entry) (ids []string) {
	for _, e := range entries {
		for _, r := range e.Rules() {
			ids = append(ids, string(r.ID))
		}
	}
	return ids
}

// ruleCounts gives how many candidates each rule has in the queue already.
func (g *Graph) ruleCounts() (map[paraphrase.RuleID]int, error) {
	rules, err := g.file.Rules()
	counts := make(map[paraphrase.RuleID]int, len(rules))
	for _, r := range rules {
		counts[paraphrase.RuleID(r.ID)] = r.Pending + r.Held
	}
	return counts, err
}
