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

// proposeAll applies the rules to every pair, and judges the results together
// with the paraphrases made elsewhere.
func (g *Graph) proposeAll(j Job) (*store.Queue, *Judge, error) {
	var (
		judge          *Judge
		corpus, joined []text.Pair
		links          [][]align.Link
	)
	err := inOrder(j, g.Judge.into(&judge), g.baseCorpus.into(&corpus),
		g.joined.into(&joined), g.baseLinks.into(&links))
	if err != nil {
		return nil, nil, err
	}
	originals := slices.Concat(corpus, joined)
	links = slices.Concat(links, make([][]align.Link, len(joined))) // accepted pairs have none yet
	limits, err := judge.sampleQuota(j, originals, links)
	if err != nil {
		return nil, nil, err
	}
	generated := make([]pairCandidates, len(originals))
	err = parallel.Chunks(j, len(originals), j.Progress(Proposing), func(start, end int) {
		for i := start; i < end; i++ {
			generated[i] = pairCandidates{TextOf(originals[i]), judge.candidates(originals[i], links[i], limits)}
		}
	})
	if err != nil {
		return nil, nil, err
	}
	imported, err := g.judgeImported(j, judge, func(store.Pair) bool { return true })
	if err != nil {
		return nil, nil, err
	}
	suggested, err := g.judgeSuggested(j, judge, func(store.Answer) bool { return true })
	if err != nil {
		return nil, nil, err
	}
	q := &store.Queue{}
	// Imported rows go first, so that they keep a pair that a rule also gives.
	enqueue(q, slices.Concat(imported, generated, suggested), limits.perRule, nil, judge.rules.Listed())
	return q, judge, nil
}

// spare is how many more proposals are weighed than are kept. Weighing is most
// of a build, so it is spent only on the most promising.
const spare = 2

// longSegment is the words past which a pair gets half as many candidates. Each would
// repeat a whole paragraph for one change, and so adds the least for what it costs.
const longSegment = 40

// allowance gives how many candidates of a pair are kept, and how many proposals are weighed for them.
func (judge *Judge) allowance(original text.Pair) (kept, weighed int) {
	kept = judge.settings.Candidates.PerSentence
	weighed = kept + spare
	if len(original.Source.Words) > longSegment {
		return (kept + 1) / 2, (weighed + 1) / 2
	}
	return kept, weighed
}

// candidates gives the best ones for a pair, none of which the corpus has.
func (judge *Judge) candidates(original text.Pair, links []align.Link, limits quota) []candidate {
	proposals := slices.DeleteFunc(judge.shortlist(original, limits), limits.excludes)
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
	kept, _ := judge.allowance(original)
	var best []candidate
	for i, v := range judged {
		if i < kept || v.Origin == paraphrase.User {
			best = append(best, judge.candidate(v, original.Target.Text))
		}
	}
	return best
}

// shortlist gives the proposals for a pair that are worth weighing.
func (judge *Judge) shortlist(original text.Pair, q quota) []paraphrase.Proposal {
	limits := judge.settings.Candidates
	proposals := slices.DeleteFunc(judge.rules.Propose(original), func(p paraphrase.Proposal) bool {
		if q.bars(p) || judge.corpus.has(store.Pair{Source: p.Text, Target: original.Target.Text}) ||
			format.TooLong(p.Text) {
			return true
		}
		onlyPunctuation := text.Letters(p.Rule.From) == text.Letters(p.Rule.To)
		return onlyPunctuation && limits.Punctuation == settings.Off && !p.Rule.User
	})
	_, weighed := judge.allowance(original)
	n := min(len(proposals), weighed)
	for n < len(proposals) && proposals[n].Rule.User { // the translator's rules come first, and have no limit
		n++
	}
	return proposals[:n]
}

func (judge *Judge) worthAsking(v *Judgement) bool {
	confident := rank.Confidence(v.Logit) >= judge.settings.Candidates.MinConfidence
	return v.Origin == paraphrase.User || confident && !rank.Faulty(&v.Features)
}
