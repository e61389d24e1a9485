package build

import (
	"cmp"
	"hash/fnv"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
)

// quota keeps a rule that fits nearly everywhere, such as a change of ending,
// from filling the queue, and from taking the build's time on the way.
type quota struct {
	perRule int
	// chances, times a proposal's brevity, is how likely such a rule is to be weighed on it.
	chances map[paraphrase.RuleID]float64
	// hopeless rules never gave a candidate in a trial: they go against the corpus's style, say.
	hopeless     map[paraphrase.RuleID]bool
	ownRulesOnly bool
}

const (
	// minPerRule is how many candidates a rule may have however small the corpus.
	minPerRule = 100
	// weighedPerKept leaves a choice: only the better of what is weighed is kept.
	weighedPerKept = 1.2
	// combinedShare is how often two changes are tried together, where they can be.
	combinedShare = 0.3
	// quotaSample is about how many pairs show how often each rule fits.
	quotaSample = 3000
	// trialSize is how many of a rule's proposals show how well it does.
	trialSize = 12
)

func (judge *Judge) newQuota(pairs int) quota {
	s := judge.settings.Candidates
	byShare := int(s.RuleShare * float64(pairs))
	return quota{perRule: min(s.PerRule, max(minPerRule, byShare))}
}

// trial is a proposal for a pair of the sample.
type trial struct {
	pair     text.Pair
	links    []align.Link
	proposal paraphrase.Proposal
}

// sampleQuota tries the rules on a sample of the pairs.
func (judge *Judge) sampleQuota(j Job, originals []text.Pair, links [][]align.Link) (quota, error) {
	var sample []text.Pair
	stride := len(originals)/quotaSample + 1
	for i := 0; i < len(originals); i += stride {
		sample = append(sample, originals[i])
	}
	proposals, err := parallel.Map(j, sample, nil, judge.rules.Propose)
	if err != nil {
		return quota{}, err
	}
	trials := map[paraphrase.RuleID][]trial{}
	for i, ofPair := range proposals {
		for _, p := range ofPair {
			if !p.Rule.User && len(p.Parts) == 0 {
				trials[p.Rule.ID] = append(trials[p.Rule.ID], trial{sample[i], links[i*stride], p})
			}
		}
	}
	q := judge.newQuota(len(originals))
	q.chances = map[paraphrase.RuleID]float64{}
	q.hopeless = map[paraphrase.RuleID]bool{}
	var frequent []paraphrase.RuleID
	for id, ofRule := range trials {
		if len(ofRule) >= trialSize {
			frequent = append(frequent, id)
		}
	}
	outcomes, err := parallel.Map(j, frequent, nil, func(id paraphrase.RuleID) outcome { return judge.try(trials[id]) })
	for i, id := range frequent {
		q.hopeless[id] = outcomes[i].asked == 0
		// A rule that is seldom sure gets few turns: enough to be judged on, and no more.
		sure := float64(outcomes[i].sure) / trialSize
		weighed := max(minPerRule, weighedPerKept*float64(q.perRule)*sure*sure)
		if fits := float64(stride * len(trials[id])); fits > weighed {
			q.chances[id] = weighed / fits / meanBrevity(trials[id])
		}
	}
	return q, err
}

// brevity gives a rule's turns to the shorter sentences, which are sooner read and sooner weighed.
func brevity(p paraphrase.Proposal) float64 { return 1 / float64(len(p.Text)*len(p.Text)) }

func meanBrevity(trials []trial) (mean float64) {
	for _, t := range trials {
		mean += brevity(t.proposal) / float64(len(trials))
	}
	return mean
}

// outcome counts the trials that were worth asking about, and those of them that were confident.
type outcome struct{ asked, sure int }

// try weighs trialSize of the trials, evenly spaced.
func (judge *Judge) try(trials []trial) (o outcome) {
	for i := range trialSize {
		t := trials[i*len(trials)/trialSize]
		forPair := judge.forPair(t.pair, t.links)
		v := forPair.weigh(t.proposal)
		if !judge.worthAsking(&v) {
			continue
		}
		o.asked++
		if rank.Confidence(v.Logit) >= rank.Sure {
			o.sure++
		}
	}
	return o
}

// bars reports a proposal whose rule is not to be tried at all.
func (q quota) bars(p paraphrase.Proposal) bool {
	return !p.Rule.User && (q.ownRulesOnly || q.hopeless[p.Lead().ID])
}

// excludes samples by a hash of the text, so every build takes the same sample.
func (q quota) excludes(p paraphrase.Proposal) bool {
	const buckets = 1000003
	chance, limited := q.chances[p.Lead().ID]
	chance = min(1, chance*brevity(p))
	if len(p.Parts) > 0 {
		chance, limited = combinedShare*cmp.Or(chance, 1), true
	}
	if !limited || p.Rule.User {
		return false
	}
	h := fnv.New64a()
	h.Write([]byte(p.Text))
	return float64(h.Sum64()%buckets)/buckets >= chance
}
