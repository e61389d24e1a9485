package build

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"iikae/core/cascade"
	"iikae/core/pack"
	"iikae/core/paraphrase"
	"iikae/core/project/internal/distinct"
	"iikae/core/rank"
	"iikae/data/store"
)

// candidate is a judged paraphrase on its way to the queue.
type candidate struct {
	id           store.ID
	original     int // an index into the queue's originals
	paraphrase   string
	rule, lead   *paraphrase.Rule
	origin       paraphrase.Origin
	tier         cascade.Tier
	held         bool
	logit, bonus float64
	detail       []byte
}

// pairCandidates is a pair with its candidates.
type pairCandidates struct {
	original   store.Pair
	candidates []candidate
}

func (judge *Judge) candidate(v Judgement, translation string) candidate {
	verdict := judge.settings.Cascade.Verdict(&v.Evidence)
	return candidate{
		id:         store.Pair{Source: v.Text, Target: translation}.ID(),
		paraphrase: v.Text,
		rule:       v.Rule,
		lead:       v.Lead,
		origin:     v.Origin,
		tier:       verdict.Tier,
		held:       verdict.Held,
		logit:      v.Logit,
		bonus:      rank.ChangeBonus(&v.Features, v.Logit) - rank.LengthPenalty(utf8.RuneCountInString(v.Text)),
		detail:     v.Pack(),
	}
}

func byPriority(a, b candidate) int {
	return cmp.Or(cmp.Compare(b.logit+b.bonus, a.logit+a.bonus), cmp.Compare(a.id, b.id))
}

// enqueue fills q with the candidates, each once and best first, and with their rules and the listed ones.
// earlier is how many each rule has in the stored queue, if q adds to that.
func enqueue(
	q *store.Queue, pairs []pairCandidates, perRule int, earlier map[paraphrase.RuleID]int, listed []*paraphrase.Rule,
) {
	var all []candidate
	for _, p := range pairs {
		for _, c := range p.candidates {
			c.original = len(q.Originals)
			all = append(all, c)
		}
		if len(p.candidates) > 0 {
			q.Originals = append(q.Originals, p.original)
		}
	}
	all = distinct.By(all, func(c candidate) store.ID { return c.id })
	kept, rules := diversify(all, q.Originals, perRule, earlier)
	q.Candidates = make([]store.Proposed, len(kept))
	suggested := map[paraphrase.RuleID]bool{}
	for i, c := range kept {
		q.Candidates[i] = c.stored()
		if c.origin == paraphrase.Suggested {
			suggested[c.rule.ID] = true
		}
	}
	rules = distinct.By(append(rules, listed...), func(r *paraphrase.Rule) paraphrase.RuleID { return r.ID })
	for _, r := range rules {
		stored := storedRule(r)
		if suggested[r.ID] && r.Origin().IsFree() { // it has no evidence but the suggestion
			stored.Origin = string(paraphrase.Suggested)
		}
		q.Rules = append(q.Rules, stored)
	}
}

// diversify orders the candidates so that no rule or sentence floods the top, and
// keeps only the best of a rule that would flood the corpus. It lists their rules.
func diversify(
	all []candidate, originals []store.Pair, perRule int, earlier map[paraphrase.RuleID]int,
) (kept []candidate, rules []*paraphrase.Rule) {
	slices.SortFunc(all, byPriority)
	ofRule := map[paraphrase.RuleID]int{}
	ofSentence := map[string]int{}
	listed := map[paraphrase.RuleID]bool{}
	kept = all[:0]
	for _, c := range all {
		unlimited := c.origin == paraphrase.User || c.origin.IsFree()
		if ofRule[c.lead.ID] >= perRule && !unlimited {
			continue
		}
		// Pairs that share either side are one sentence to the translator.
		source, target := originals[c.original].Source, originals[c.original].Target
		better := ofRule[c.lead.ID] + earlier[c.lead.ID]/2
		c.bonus -= rank.RepetitionPenalty(better, max(ofSentence[source], ofSentence[target]))
		if !listed[c.rule.ID] {
			listed[c.rule.ID] = true
			rules = append(rules, c.rule)
		}
		ofRule[c.lead.ID]++
		ofSentence[source]++
		ofSentence[target]++
		kept = append(kept, c)
	}
	slices.SortFunc(kept, byPriority)
	return kept, rules
}

func (c candidate) stored() store.Proposed {
	return store.Proposed{
		ID:         c.id,
		Original:   c.original,
		Paraphrase: c.paraphrase,
		Rule:       string(c.rule.ID),
		Origin:     string(c.origin),
		Tier:       c.tier.String(),
		Held:       c.held,
		Priority:   c.logit + c.bonus,
		Bonus:      c.bonus,
		Prior:      rank.Confidence(c.logit),
		Detail:     c.detail,
	}
}

func storedRule(r *paraphrase.Rule) store.Rule {
	var evidence pack.Writer
	r.Pack(&evidence)
	return store.Rule{ID: string(r.ID), Text: r.String(), Origin: string(r.Origin()), Evidence: evidence.Bytes()}
}
