package project

import (
	"cmp"
	"fmt"
	"slices"

	"iikae/core/pack"
	"iikae/core/paraphrase"
	"iikae/data/format"
	"iikae/data/store"
)

// RuleInfo is a rule with its evidence, and what became of its candidates.
type RuleInfo struct {
	ID     paraphrase.RuleID
	Text   string
	Origin paraphrase.Origin
	paraphrase.Evidence
	Disabled                          bool
	Accepted, Rejected, Waiting, Held int
}

func storedRule(r *paraphrase.Rule) store.Rule {
	var evidence pack.Writer
	r.Pack(&evidence)
	return store.Rule{ID: string(r.ID), Text: r.String(), Origin: string(r.Origin()), Evidence: evidence.Bytes()}
}

func ruleInfo(r store.Rule) RuleInfo {
	evidence := paraphrase.UnpackEvidence(pack.NewReader(r.Evidence))
	return RuleInfo{paraphrase.RuleID(r.ID), r.Text, paraphrase.Origin(r.Origin), evidence, r.Disabled, r.Accepted, r.Rejected, r.Pending, r.Held}
}

// Rule describes one rule. For one that the last build does not have, it gives
// the zero value.
func (p *Project) Rule(id paraphrase.RuleID) (RuleInfo, error) {
	r, _, err := p.store.Rule(string(id))
	return ruleInfo(r), err
}

// Rules lists the rules of the last build, those with most waiting first.
func (p *Project) Rules() ([]RuleInfo, error) {
	stored, err := p.store.Rules()
	rules := make([]RuleInfo, len(stored))
	for i, r := range stored {
		rules[i] = ruleInfo(r)
	}
	return rules, err
}

// DisableRule takes a rule's waiting candidates out of the queue, for good, or
// brings them back.
func (p *Project) DisableRule(id paraphrase.RuleID, disabled bool) error {
	if _, ok, err := p.store.Rule(string(id)); !ok || err != nil {
		return cmp.Or(err, noRule(id))
	}
	return p.store.SetDisabled(string(id), disabled)
}

func noRule(id paraphrase.RuleID) error {
	return fmt.Errorf("no rule has the id %s; `iikae rules` shows them", id)
}

// AddRule keeps a rule of the translator's own, written as paraphrase.Entry
// describes, and gives the ids of the rules it makes. The project then needs a build.
func (p *Project) AddRule(line string) (ids []paraphrase.RuleID, err error) {
	if line = format.Clean(line); tooLong(line) {
		return nil, ErrTooLong
	}
	entry, err := paraphrase.ParseEntry(line)
	if err != nil {
		return nil, err
	}
	for _, r := range entry.Rules() {
		ids = append(ids, r.ID)
	}
	return ids, p.store.SetOwnRule(line, true)
}

// RemoveRule forgets the translator's line that made a rule. The project then needs a build.
func (p *Project) RemoveRule(id paraphrase.RuleID) error {
	lines, err := p.store.OwnRules()
	for _, line := range lines {
		entry, _ := paraphrase.ParseEntry(line) // AddRule checked it
		if slices.ContainsFunc(entry.Rules(), func(r *paraphrase.Rule) bool { return r.ID == id }) {
			return p.store.SetOwnRule(line, false)
		}
	}
	return cmp.Or(err, fmt.Errorf("%s is not a rule that you added; any other can be disabled", id))
}
