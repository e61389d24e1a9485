package project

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
}

const (
	// minPerRule is how many candidates a rule may have however small the corpus.
	minPerRule = 100
	// weighedPerKept leaves a choice: the better half of what is weighed is kept.
	weighedPerKept = 2
	// quotaSample is about how many pairs show how often each rule fits.
	quotaSample = 4000
)

func (jg *judge) quota(j job, originals []text.Pair) (quota, error) {
	s := jg.settings
	q := quota{min(s.perRule, max(minPerRule, int(s.ruleShare*float64(len(originals))))), map[paraphrase.RuleID]float64{}}
	var sample []text.Pair
	step := len(originals)/quotaSample + 1
	for i := 0; i < len(originals); i += step {
		sample = append(sample, originals[i])
	}
	proposals, err := parallel.Map(j, sample, nil, jg.book.Propose)
	fits := map[paraphrase.RuleID]int{}
	for _, ofPair := range proposals {
		for _, p := range ofPair {
			if fits[p.Rule.ID] += step; fits[p.Rule.ID] > weighedPerKept*q.perRule && !p.Rule.User {
				q.chances[p.Rule.ID] = float64(weighedPerKept*q.perRule) / float64(fits[p.Rule.ID])
			}
		}
	}
	return q, err
}

// excludes draws lots by a hash of the text, so every build draws alike.
func (q quota) excludes(p paraphrase.Proposal) bool {
	chance, limited := q.chances[p.Rule.ID]
	if !limited {
		return false
	}
	h := fnv.New64a()
	h.Write([]byte(p.Text))
	return float64(h.Sum64()%1000003)/1000003 >= chance
}
