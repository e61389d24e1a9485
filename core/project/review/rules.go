package review

import (
	"cmp"
	"slices"

	"iikae/core/pack"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/data/format"
	"iikae/data/message"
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

func ruleInfo(r store.Rule) RuleInfo {
	evidence := paraphrase.UnpackEvidence(pack.NewReader(r.Evidence))
	return RuleInfo{
		ID:       paraphrase.RuleID(r.ID),
		Text:     r.Text,
		Origin:   paraphrase.Origin(r.Origin),
		Evidence: evidence,
		Disabled: r.Disabled,
		Accepted: r.Accepted,
		Rejected: r.Rejected,
		Waiting:  r.Pending,
		Held:     r.Held,
	}
}

// Rule describes one rule. For one that the last build does not have, it gives
// the zero value.
func (s *Service) Rule(id paraphrase.RuleID) (RuleInfo, error) {
	r, _, err := s.file.Rule(string(id))
	return ruleInfo(r), err
}

// Outlook says whether the single decisions on a rule make the rest of its candidates safe, or hopeless.
func (s *Service) Outlook(id paraphrase.RuleID) (rank.Outlook, error) {
	scorer, err := s.scorer()
	if err != nil {
		return rank.Open, err
	}
	return scorer.records[string(id)].Outlook(), nil
}

// Rules lists the rules of the last build, those with most waiting first.
func (s *Service) Rules() ([]RuleInfo, error) {
	stored, err := s.file.Rules()
	rules := make([]RuleInfo, len(stored))
	for i, r := range stored {
		rules[i] = ruleInfo(r)
	}
	return rules, err
}

// DisableRule takes a rule's waiting candidates out of the queue, for good, or
// brings them back.
func (s *Service) DisableRule(id paraphrase.RuleID, disabled bool) error {
	if _, ok, err := s.file.Rule(string(id)); !ok || err != nil {
		return cmp.Or(err, noRule(id))
	}
	return s.file.SetDisabled(string(id), disabled)
}

func noRule(id paraphrase.RuleID) error {
	return message.Errorf("no rule has the id %s; `iikae rules` shows them", id)
}

// AddRule keeps a rule of the translator's own, written as paraphrase.Entry
// describes, and gives the ids of the rules it makes. The project then needs a build.
func (s *Service) AddRule(line string) (ids []paraphrase.RuleID, err error) {
	line = format.Clean(line)
	if format.TooLong(line) {
		return nil, ErrTooLong
	}
	entry, err := paraphrase.ParseEntry(line)
	if err != nil {
		return nil, err
	}
	for _, r := range entry.Rules() {
		ids = append(ids, r.ID)
	}
	return ids, s.file.SetOwnRule(line, true)
}

// RemoveRule forgets the translator's line that made a rule. The project then needs a build.
func (s *Service) RemoveRule(id paraphrase.RuleID) error {
	lines, err := s.file.OwnRules()
	for _, line := range lines {
		entry, _ := paraphrase.ParseEntry(line) // AddRule checked it
		if slices.ContainsFunc(entry.Rules(), func(r *paraphrase.Rule) bool { return r.ID == id }) {
			return s.file.SetOwnRule(line, false)
		}
	}
	return cmp.Or(err, message.Errorf("%s is not a rule that you added; any other can be disabled", id))
}
