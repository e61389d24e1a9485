package build

import (
	"hash/fnv"
	"slices"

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

func (judge *Judge) quota(j Job, originals []text.Pair) (quota, error) {
	s := judge.settings.Candidates
	byShare := int(s.RuleShare * float64(len(originals)))
	q := quota{perRule: min(s.PerRule, max(minPerRule, byShare)), chances: map[paraphrase.RuleID]float64{}}
	var sample []text.Pair
	stride := len(originals)/quotaSample + 1
	for i := 0; i < len(originals); i += stride {
		sample = append(sample, originals[i])
	}
	proposals, err := parallel.Map(j, sample, nil, judge.rules.Propose)
	weighed := weighedPerKept * q.perRule
	fits := map[paraphrase.RuleID]int{}
	for _, p := range slices.Concat(proposals...) {
		fits[p.Rule.ID] += stride
		if fits[p.Rule.ID] > weighed && !p.Rule.User {
			q.chances[p.Rule.ID] = float64(weighed) / float64(fits[p.Rule.ID])
		}
	}
	return q, err
}

// excludes samples by a hash of the text, so every build takes the same sample.
func (q quota) excludes(p paraphrase.Proposal) bool {
	chance, limited := q.chances[p.Rule.ID]
	if !limited {
		return false
	}
	h := fnv.New64a()
	h.Write([]byte(p.Text))
	return float64(h.Sum64()%1000003)/1000003 >= chance
}
