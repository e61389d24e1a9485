package project

import (
	"bytes"
	"cmp"
	"slices"

	"iikae/core/align"
	"iikae/core/cascade"
	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/store"
)

// proposal is a judged candidate on its way to the queue.
type proposal struct {
	id         ID
	original   int
	paraphrase string
	rule       *paraphrase.Rule
	origin     paraphrase.Origin
	tier       cascade.Tier
	logit      float64
	bonus      float64
	detail     []byte
}

// propose applies the rules to every pair, and judges the results together
// with the paraphrases made elsewhere. If first is above 0, it takes only the
// corpus from there on, to be added to the stored candidates.
func (w *workshop) propose(j job, first int) (*store.Queue, error) {
	if w.Pairs == 0 {
		return &store.Queue{}, nil
	}
	var (
		jg                *judge
		corpus, originals []text.Pair
		links             [][]align.Link
	)
	err := inOrder(j, into(&jg, w.judge.get), into(&corpus, w.corpus.get), into(&originals, w.whole), into(&links, w.alignment.links.get))
	if err != nil {
		return nil, err
	}
	limits, err := jg.quota(j, originals)
	if err != nil {
		return nil, err
	}
	have := pairSet(corpus)
	links = slices.Concat(links, make([][]align.Link, len(originals)-len(links))) // accepted pairs have none yet
	q := &store.Queue{TopUp: first > 0}
	if q.TopUp {
		originals, links = corpus[first:], links[first:]
		limits.perRule = max(1, limits.perRule*len(originals)/len(corpus))
		for _, p := range originals {
			q.InCorpus = append(q.InCorpus, store.ID(idOf(plain(p))))
		}
	}
	byOriginal := make([][]proposal, len(originals))
	err = parallel.Chunks(j, len(originals), j.progress(Proposing), func(start, end int) {
		for i := start; i < end; i++ {
			byOriginal[i] = jg.proposals(originals[i], links[i], have, limits)
		}
	})
	if err != nil {
		return nil, err
	}
	imported, err := w.imported(j, corpus)
	if err != nil {
		return nil, err
	}
	byRow, err := parallel.Map(j, imported, j.progress(Proposing), func(row Row) []proposal {
		if row.Paraphrase == row.Original || have[store.Pair{Source: row.Paraphrase, Target: row.Translation}] {
			return nil
		}
		return []proposal{jg.proposal(jg.weighRow(row), row.Translation)}
	})
	if err != nil {
		return nil, err
	}

	// Imported rows go first, so that they keep a pair that a rule also gives.
	var all []proposal
	for i, proposals := range slices.Concat(byRow, byOriginal) {
		if len(proposals) == 0 {
			continue
		}
		for _, p := range proposals {
			p.original = len(q.Originals)
			all = append(all, p)
		}
		if i < len(imported) {
			q.Originals = append(q.Originals, store.Pair{Source: imported[i].Original, Target: imported[i].Translation})
		} else {
			q.Originals = append(q.Originals, plain(originals[i-len(imported)]))
		}
	}
	enqueue(q, distinct(all, func(p proposal) ID { return p.id }), limits.perRule, jg.book.Listed())
	w.setAside(store.Part{Name: weightsPart, Data: []byte(jg.model.String())})
	return q, nil
}

// imported reads the paraphrases made elsewhere. One without a translation
// takes each that the corpus has for its original.
func (w *workshop) imported(j job, corpus []text.Pair) (rows []Row, err error) {
	var translations map[string][]string
	for _, src := range w.of(Candidates) {
		lines, err := w.store.Lines(j, src)
		if err != nil {
			return nil, err
		}
		for _, line := range lines {
			row := candidateRow(line)
			if row.Translation != "" {
				rows = append(rows, row)
				continue
			}
			if translations == nil {
				translations = map[string][]string{}
				for _, p := range corpus {
					translations[p.Source.Text] = append(translations[p.Source.Text], p.Target.Text)
				}
			}
			for _, row.Translation = range translations[row.Original] {
				rows = append(rows, row)
			}
		}
	}
	return rows, nil
}

// proposals gives the best candidates for one pair, none of which the corpus has.
func (jg *judge) proposals(original text.Pair, links []align.Link, have map[store.Pair]bool, limits quota) []proposal {
	raw := slices.DeleteFunc(jg.book.Propose(original), func(p paraphrase.Proposal) bool {
		return have[store.Pair{Source: p.Text, Target: original.Target.Text}] || tooLong(p.Text) ||
			jg.settings.punctuation == off && !p.Rule.User && text.Letters(p.Rule.From) == text.Letters(p.Rule.To)
	})
	weighed := min(len(raw), jg.settings.perSentence+spare)
	for weighed < len(raw) && raw[weighed].Rule.User { // the translator's rules come first, and have no limit
		weighed++
	}
	raw = slices.DeleteFunc(raw[:weighed], limits.excludes)
	if len(raw) == 0 {
		return nil
	}
	h := jg.hear(original, links)
	var verdicts []verdict
	for _, p := range raw {
		if v := h.weigh(p); v.origin == paraphrase.User ||
			rank.Confidence(v.logit) >= jg.settings.minConfidence && !rank.Faulty(&v.features) {
			verdicts = append(verdicts, v)
		}
	}
	slices.SortStableFunc(verdicts, func(a, b verdict) int {
		return cmp.Compare(b.logit+rank.Worth(&b.features, b.logit), a.logit+rank.Worth(&a.features, a.logit))
	})
	var proposals []proposal
	for i, v := range verdicts {
		if i < jg.settings.perSentence || v.origin == paraphrase.User {
			proposals = append(proposals, jg.proposal(v, original.Target.Text))
		}
	}
	return proposals
}

// spare is how many more proposals are weighed than are kept. Weighing is most
// of a build, so it is spent only on the most promising.
const spare = 3

func (jg *judge) proposal(v verdict, translation string) proposal {
	return proposal{
		id: idOf(store.Pair{Source: v.text, Target: translation}), paraphrase: v.text, rule: v.rule, origin: v.origin,
		tier: jg.settings.cascade.Verdict(&v.evidence).Tier, logit: v.logit, bonus: rank.Worth(&v.features, v.logit), detail: bytes.Clone(v.pack()),
	}
}

// enqueue orders the candidates so that no rule or sentence floods the top, and
// keeps only the best of a rule that would flood the corpus.
func enqueue(q *store.Queue, all []proposal, perRule int, listed []*paraphrase.Rule) {
	byPriority := func(a, b proposal) int {
		return cmp.Or(cmp.Compare(b.logit+b.bonus, a.logit+a.bonus), cmp.Compare(a.id, b.id))
	}
	slices.SortFunc(all, byPriority)
	ofRule, ofSentence := map[paraphrase.RuleID]int{}, map[string]int{}
	var rules []*paraphrase.Rule
	kept := all[:0]
	for _, p := range all {
		if ofRule[p.rule.ID] >= perRule && p.origin != paraphrase.User && p.origin != paraphrase.Imported {
			continue
		}
		sentence := q.Originals[p.original].Target // sentences with one translation are one to the translator
		p.bonus -= rank.Repetition(ofRule[p.rule.ID], ofSentence[sentence])
		if ofRule[p.rule.ID] == 0 {
			rules = append(rules, p.rule)
		}
		ofRule[p.rule.ID]++
		ofSentence[sentence]++
		kept = append(kept, p)
	}
	slices.SortFunc(kept, byPriority)

	q.Candidates = make([]store.Proposed, len(kept))
	for i, p := range kept {
		q.Candidates[i] = store.Proposed{
			ID: store.ID(p.id), Original: p.original, Paraphrase: p.paraphrase, Rule: string(p.rule.ID), Origin: string(p.origin),
			Tier: p.tier.String(), Held: p.tier == cascade.None,
			Priority: p.logit + p.bonus, Bonus: p.bonus, Prior: rank.Confidence(p.logit), Detail: p.detail,
		}
	}
	for _, r := range distinct(append(rules, listed...), func(r *paraphrase.Rule) paraphrase.RuleID { return r.ID }) {
		q.Rules = append(q.Rules, storedRule(r))
	}
}
