package cascade

import (
	"slices"
	"strings"

	"iikae/core/ngram"
)

// tolerance lets 0.25 × 0.6 reach 0.15 whatever the rounding.
const tolerance = 1e-12

// Judge runs the cascade and records every step.
func (s *Settings) Judge(e *Evidence) Trace { return judge{s, e, true}.run() }

// Verdict is Judge without the record of steps.
func (s *Settings) Verdict(e *Evidence) Trace { return judge{s, e, false}.run() }

type judge struct {
	*Settings
	*Evidence
	record bool
}

// run judges each change. A paraphrase that changes nothing does not pass.
func (j judge) run() Trace {
	t := Trace{Passed: len(j.changes) > 0, Held: len(j.changes) == 0, NoColloquial: j.colloquial == 0}
	for i := range j.changes {
		c := &j.changes[i]
		var steps []Step
		last := j.judgeChange(c, func(step Step) {
			if j.record {
				step.Patterns = j.describe(c, step.Tier)
				steps = append(steps, step)
			}
		})
		if last.Outcome != Pass {
			last = Step{}
			t.Passed = false
			t.Held = t.Held || !j.abstains(c)
		}
		weakest := last.Tier > t.Tier || last.Tier == t.Tier && last.Value < t.Value
		if weakest {
			t.Tier = last.Tier
			t.Weight = last.Weight
			t.Value = last.Value
		}
		if j.record {
			replacement := strings.Join(c.keys[c.start:c.end], " ")
			t.Changes = append(t.Changes, ChangeTrace{replacement, last.Outcome == Pass, last.Tier, steps})
		}
	}
	if !t.Passed {
		t.Tier = None
		t.Weight = 0
		t.Value = 0
	}
	return t
}

// abstains reports a change that the tables are too small to judge. A corpus alone
// lacks much that is fluent, so its silence on the new wording counts only where it
// has the old one in another sentence.
func (j judge) abstains(c *changeEvidence) bool {
	return j.Abstain && (j.Free || j.colloquial == 0 && c.oldUnseen)
}

// judgeChange takes one change down the cascade and returns its last step.
func (j judge) judgeChange(c *changeEvidence, onStep func(Step)) Step {
	// 1. If written text has an N-gram that touches the replacement, it decides alone.
	best := slices.Max(c.counts[Written][:])
	step := Step{Table: WrittenTable, Tier: Written, Weight: 1, Threshold: j.WrittenThreshold}
	step.Value = ngram.Probability(best, j.written)
	step.setOutcome(best > 0)
	onStep(step)
	if best > 0 {
		return step
	}

	// 2. Otherwise it must have the same N-grams with a wildcard, which give Q.
	step = Step{Table: WrittenTable, Tier: Wildcard, Outcome: Unseen}
	if slices.Max(c.counts[Wildcard][:]) > 0 {
		probabilities := make([]float64, 0, 3)
		for i := range c.patterns(Wildcard) {
			probabilities = append(probabilities, ngram.Probability(c.counts[Wildcard][i], j.written))
		}
		step.Q = j.Average.of(probabilities)
		step.Value = step.Q
		step.Outcome = Seen
	}
	onStep(step)
	if step.Outcome == Unseen {
		return step
	}

	// 3. The first weighted tier that is there and whose Q × weight is enough passes it.
	q := step.Q
	for tier := WordsBoth; tier <= Alone; tier++ {
		if step.Outcome == Pass || len(c.patterns(tier)) == 0 {
			break
		}
		step = Step{Table: j.tableOf(tier), Tier: tier, Q: q, Weight: j.Weight[tier], Threshold: j.threshold(tier)}
		step.Value = step.Q * step.Weight
		step.setOutcome(slices.Max(c.counts[tier][:]) > 0)
		onStep(step)
	}
	return step
}

func (s *Step) setOutcome(seen bool) {
	switch {
	case !seen:
		s.Outcome = Unseen
	case s.Value+tolerance < s.Threshold:
		s.Outcome = TooLow
	default:
		s.Outcome = Pass
	}
}

func (j judge) describe(c *changeEvidence, tier Tier) []Pattern {
	largest := j.colloquial
	if j.tableOf(tier) == WrittenTable {
		largest = j.written
	}
	var shown []Pattern
	for i, p := range c.patterns(tier) {
		count := c.counts[tier][i]
		shown = append(shown, Pattern{c.show(p), count, ngram.Probability(count, largest)})
	}
	return shown
}
