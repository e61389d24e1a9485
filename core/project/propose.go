package project

import (
	"cmp"
	"slices"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/store"
)

// proposal is a judged candidate on its way to the queue.
type proposal struct {
	store.Proposed
	rule *paraphrase.Rule
}

// propose applies the rules to every pair and judges the results.
func (w *workshop) propose(j job) (*store.Queue, error) {
	if w.Pairs == 0 {
		return &store.Queue{}, nil
	}
	jg, err := w.judge.get(j)
	if err != nil {
		return nil, err
	}
	book, err := w.book.get(j)
	if err != nil {
		return nil, err
	}
	corpus, err := w.corpus.get(j)
	if err != nil {
		return nil, err
	}
	originals, err := w.whole(j)
	if err != nil {
		return nil, err
	}
	have := pairSet(corpus)
	byOriginal, err := parallel.Map(j, originals, j.progress(Proposing), func(p text.Pair) []proposal {
		return jg.proposals(book, p, have)
	})
	if err != nil {
		return nil, err
	}
	return enqueue(originals, byOriginal, book.Mined()), nil
}

// proposals gives the best candidates for one pair, none of which the corpus has.
func (jg *judge) proposals(book *paraphrase.Book, original text.Pair, have map[store.Pair]bool) []proposal {
	var proposals []proposal
	h := jg.hear(original.Source)
	for _, p := range book.Propose(original.Source) {
		pair := store.Pair{Source: p.Text, Target: original.Target.Text}
		if have[pair] || tooLong(p.Text) {
			continue
		}
		d := h.weigh(p.Text)
		trace := jg.settings.cascade.Verdict(&d.evidence)
		confidence := rank.Confidence(trace)
		proposals = append(proposals, proposal{store.Proposed{
			ID: store.ID(idOf(pair)), Paraphrase: p.Text, Rule: string(p.Rule.ID), Origin: string(p.Rule.Origin),
			Tier: trace.Tier.String(), Held: !trace.Passed, Priority: confidence, Confidence: confidence, Detail: d.pack(),
		}, p.Rule})
	}
	slices.SortStableFunc(proposals, func(a, b proposal) int { return cmp.Compare(b.Confidence, a.Confidence) })
	return slices.Clone(proposals[:min(len(proposals), jg.settings.perSentence)])
}

// enqueue puts the candidates in order. When two originals lead to the same
// pair, the first keeps it.
func enqueue(originals []text.Pair, byOriginal [][]proposal, rules []*paraphrase.Rule) *store.Queue {
	q := &store.Queue{}
	rules = slices.Clone(rules)
	for i, proposals := range byOriginal {
		for _, p := range proposals {
			p.Original = len(q.Originals)
			q.Candidates, rules = append(q.Candidates, p.Proposed), append(rules, p.rule)
		}
		if len(proposals) > 0 {
			q.Originals = append(q.Originals, plain(originals[i]))
		}
	}
	q.Candidates = distinct(q.Candidates, func(c store.Proposed) store.ID { return c.ID })
	slices.SortStableFunc(q.Candidates, func(a, b store.Proposed) int { return cmp.Compare(b.Priority, a.Priority) })
	for _, r := range distinct(rules, func(r *paraphrase.Rule) paraphrase.RuleID { return r.ID }) {
		q.Rules = append(q.Rules, storedRule(r))
	}
	return q
}
