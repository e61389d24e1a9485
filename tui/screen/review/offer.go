package review

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/core/rank"
	"iikae/tui/wording"
)

// offer is a rule whose remaining candidates the decisions so far have settled.
type offer struct {
	rule   review.RuleInfo
	status review.Status // for the rest
}

// offerRest offers to decide the rest of a candidate's rule as it was decided, if the rule's record bears that out.
func (s *Screen) offerRest(c review.Candidate, status review.Status) {
	e := s.env
	outlook, err := s.reviews.Outlook(c.Rule)
	safe := outlook == rank.Safe && status == review.Accepted
	hopeless := outlook == rank.Hopeless && status == review.Rejected
	if err != nil || !safe && !hopeless {
		return
	}
	rule, err := s.reviews.Rule(c.Rule)
	if err != nil || rule.Waiting == 0 { // the decision is saved, and an offer can be done without
		return
	}
	s.offer = offer{rule, status}
	key := e.KeyOf("review.rest")
	name := wording.Rule(e, rule.Text, rule.Origin).String()
	left := rule.Waiting
	if safe {
		e.TellBriefly(e.F("Accepted. %s accepts the other %d of a rule that looks safe: %s", key, left, name))
	} else {
		e.TellBriefly(e.F("Rejected. %s rejects the other %d of a rule that looks hopeless: %s", key, left, name))
	}
}

func (s *Screen) previewOffer() tea.Cmd {
	rule := s.offer.rule
	return s.preview.OpenRule(rule, wording.Rule(s.env, rule.Text, rule.Origin), s.offer.status)
}

func (s *Screen) noOffer() string {
	if s.offer.rule.ID == "" {
		return s.env.F("The last decision did not settle a rule.")
	}
	return ""
}
