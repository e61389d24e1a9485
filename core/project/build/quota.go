package build

import (
	"hash/fnv"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/text"
)

// quota keeps a rule that fits nearly everywhere, such as a change of ending,
// from filling the queue, and from taking the build's time on the way.
type quota struct {
	perRule int
	// chances is the share of its sentences on which such a rule is weighed.
	chances map[paraphrase.RuleID]float64
	// hopeless rules never gave a candidate in a trial: they go against the corpus's style, say.
	hopeless     map[paraphrase.RuleID]bool
	ownRulesOnly bool
}

const (
	// minPerRule is how many candidates a rule may have however small the corpus.
	minPerRule = 100
	// weighedPerKept leaves a choice: the better half of what is weighed is kept.
	weighedPerKept = 2
	// quotaSample is about how many pairs show how often each rule fits.
	quotaSample = 3000
	// trialSize is how many of a rule's proposals must fail for it to be hopeless.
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
	proposal paraphrase.Proposal
}

// sampleQuota tries the rules on a sample of the pairs.
func (judge *Judge) sampleQuota(j Job, originals []text.Pair) (quota, error) {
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
			if !p.Rule.User {
				trials[p.Rule.ID] = append(trials[p.Rule.ID], trial{sample[i], p})
			}
		}
	}
	q := judge.newQuota(len(originals))
	q.chances = map[paraphrase.RuleID]float64{}
	q.hopeless = map[paraphrase.RuleID]bool{}
	weighed := weighedPerKept * q.perRule
	var frequent []paraphrase.RuleID
	for id, ofRule := range trials {
		if fits := stride * len(ofRule); fits > weighed {
			q.chances[id] = float64(weighed) / float64(fits)
		}
		if len(ofRule) >= trialSize {
			frequent = append(frequent, id)
		}
	}
	failed, err := parallel.Map(j, frequent, nil, func(id paraphrase.RuleID) bool { return judge.failsAll(trials[id]) })
	for i, id := range frequent {
		q.hopeless[id] = failed[i]
	}
	return q, err
}

// failsAll weighs trialSize of the trials, evenly spaced.
func (judge *Judge) failsAll(trials []trial) bool {
	for i := range trialSize {
		t := trials[i*len(trials)/trialSize]
		forPair := judge.forPair(t.pair, nil)
		if v := forPair.weigh(t.proposal); judge.worthAsking(&v) {
			return false
		}
	}
	return true
}

// bars reports a proposal whose rule is not to be tried at all.
func (q quota) bars(p paraphrase.Proposal) bool {
	return !p.Rule.User && (q.ownRulesOnly || q.hopeless[p.Rule.ID])
}

// excludes samples by a hash of the text, so every build takes the same sample.
func (q quota) excludes(p paraphrase.Proposal) bool {
	const buckets = 1000003
	chance, limited := q.chances[p.Rule.ID]
	if !limited || p.Rule.User {
		return false
	}
	h := fnv.New64a()
	h.Write([]byte(p.Text))
	return float64(h.Sum64()%buckets)/buckets >= chance
}
