package build

import (
	"cmp"
	"slices"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/project/settings"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/store"
)

// propose applies the rules to every pair, and judges the results together
// with the paraphrases made elsewhere. If first is above 0, it takes only the
// corpus from there on, to be added to the stored candidates.
func (g *Graph) propose(j Job, first int) (*store.Queue, error) {
	if g.Pairs == 0 {
		return &store.Queue{}, nil
	}
	var (
		judge             *Judge
		corpus, originals []text.Pair
		links             [][]align.Link
	)
	err := inOrder(j, g.Judge.into(&judge), g.Corpus.into(&corpus), g.grown.into(&originals), g.Links.into(&links))
	if err != nil {
		return nil, err
	}
	limits, err := judge.quota(j, originals)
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
			q.InCorpus = append(q.InCorpus, TextOf(p).ID())
		}
	}
	generated := make([]pairCandidates, len(originals))
	err = parallel.Chunks(j, len(originals), j.Progress(Proposing), func(start, end int) {
		for i := start; i < end; i++ {
			generated[i] = pairCandidates{TextOf(originals[i]), judge.candidates(originals[i], links[i], have, limits)}
		}
	})
	if err != nil {
		return nil, err
	}
	imported, err := g.judgeImported(j, judge, corpus, have)
	if err != nil {
		return nil, err
	}
	// Imported rows go first, so that they keep a pair that a rule also gives.
	enqueue(q, slices.Concat(imported, generated), limits.perRule, judge.rules.Listed())
	g.addUnsaved(store.Part{Name: weightsPart, Data: []byte(judge.Model.String())})
	return q, nil
}

// spare is how many more proposals are weighed than are kept. Weighing is most
// of a build, so it is spent only on the most promising.
const spare = 3

// candidates gives the best ones for a pair, none of which the corpus has.
func (judge *Judge) candidates(
	original text.Pair, links []align.Link, have map[store.Pair]bool, limits quota,
) []candidate {
	proposals := slices.DeleteFunc(judge.shortlist(original, have), limits.excludes)
	if len(proposals) == 0 {
		return nil
	}
	forPair := judge.forPair(original, links)
	var judged []Judgement
	for _, p := range proposals {
		if v := forPair.weigh(p); judge.worthAsking(&v) {
			judged = append(judged, v)
		}
	}
	priority := func(v *Judgement) float64 { return v.Logit + rank.ChangeBonus(&v.Features, v.Logit) }
	slices.SortStableFunc(judged, func(a, b Judgement) int { return cmp.Compare(priority(&b), priority(&a)) })
	var best []candidate
	for i, v := range judged {
		if i < judge.settings.Candidates.PerSentence || v.Origin == paraphrase.User {
			best = append(best, judge.candidate(v, original.Target.Text))
		}
	}
	return best
}

// shortlist gives the proposals for a pair that are worth weighing.
func (judge *Judge) shortlist(original text.Pair, have map[store.Pair]bool) []paraphrase.Proposal {
	limits := judge.settings.Candidates
	proposals := slices.DeleteFunc(judge.rules.Propose(original), func(p paraphrase.Proposal) bool {
		if have[store.Pair{Source: p.Text, Target: original.Target.Text}] || format.TooLong(p.Text) {
			return true
		}
		onlyPunctuation := text.Letters(p.Rule.From) == text.Letters(p.Rule.To)
		return onlyPunctuation && limits.Punctuation == settings.Off && !p.Rule.User
	})
	n := min(len(proposals), limits.PerSentence+spare)
	for n < len(proposals) && proposals[n].Rule.User { // the translator's rules come first, and have no limit
		n++
	}
	return proposals[:n]
}

func (judge *Judge) worthAsking(v *Judgement) bool {
	confident := rank.Confidence(v.Logit) >= judge.settings.Candidates.MinConfidence
	return v.Origin == paraphrase.User || confident && !rank.Faulty(&v.Features)
}
