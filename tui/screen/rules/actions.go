package rules

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/dialog/filter"
	"iikae/tui/wording"
)

func (s *Screen) setSearching(on bool) func() tea.Cmd {
	return func() tea.Cmd {
		s.searching = on
		return nil
	}
}

func (s *Screen) typeKey(key tea.KeyMsg) tea.Cmd {
	if !s.search.Type(key) {
		return nil
	}
	return s.arrange()
}

func (s *Screen) arrange() tea.Cmd {
	s.list.arrange(s.search.Text())
	return s.loadExamples()
}

func (s *Screen) nextOrder() tea.Cmd {
	s.list.order = (s.list.order + 1) % orderCount
	return s.arrange()
}

func (s *Screen) move(by int) tea.Cmd {
	s.list.move(by)
	return s.loadExamples()
}

// reviewRule opens on the first status in which the rule has candidates.
func (s *Screen) reviewRule(r review.RuleInfo) tea.Cmd {
	status := review.Pending
	switch {
	case r.Disabled:
		status = review.Disabled
	case r.Waiting > 0:
	case r.Held > 0:
		status = review.Held
	case r.Accepted > 0:
		status = review.Accepted
	case r.Rejected > 0:
		status = review.Rejected
	}
	return s.onReview(filter.Choice{Filter: review.Filter{Rule: r.ID, Status: status}, Named: r})
}

func (s *Screen) toggleRule(r review.RuleInfo) tea.Cmd {
	e := s.env
	return e.Save(func() error { return s.reviews.DisableRule(r.ID, !r.Disabled) }, func() tea.Cmd {
		if now, _ := s.list.current(); now.ID == r.ID { // the next key may come before the list does
			s.list.shown[s.list.cursor].Disabled = !r.Disabled
		}
		name := wording.Rule(e, r.Text, r.Origin).String()
		if r.Disabled {
			e.Tell(e.F("Enabled %s.", name))
		} else {
			e.Tell(e.F("Disabled %s; %s brings it back.", name, e.KeyOf("rules.disable")))
		}
		return s.reload()
	})
}
