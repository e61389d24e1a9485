package review

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/dialog/filter"
	"iikae/tui/wording"
)

// Narrow starts the queue again with what a choice selects. It takes effect when the screen is next entered.
func (s *Screen) Narrow(c filter.Choice) {
	if err := errors.Join(s.cursor.close(), s.otherCursor.close()); err != nil {
		s.env.Fail(s.env.Explain(err))
	}
	other := c
	other.Status = review.Held
	if c.Status == review.Held {
		other.Status = review.Pending
	}
	s.cursor.choice, s.otherCursor.choice = c, other
}

func (s *Screen) apply(c filter.Choice) tea.Cmd {
	s.Narrow(c)
	return s.show()
}

func (s *Screen) openFilter() tea.Cmd {
	s.filter.Open(s.cursor.choice, s.rule)
	return nil
}

func (s *Screen) previewRule(status review.Status) tea.Cmd {
	return s.preview.OpenRule(s.rule, wording.Rule(s.env, s.rule.Text, s.rule.Origin), status)
}

// previewThreshold keeps to the filter, but only ever takes pending candidates.
func (s *Screen) previewThreshold() tea.Cmd {
	c := s.cursor.choice
	c.Status = review.Pending
	f := c.Filter
	c.MinConfidence = 0 // the preview shows its own
	if !c.Narrows() {
		return s.preview.OpenThreshold(f, nil)
	}
	return s.preview.OpenThreshold(f, s.filterLabel(c))
}

func (s *Screen) afterBulkDecision() tea.Cmd {
	s.forgetLastChange()
	return s.refresh()
}

// toggleRule disables a rule or enables it. Undo takes back a disabling until the next decision.
func (s *Screen) toggleRule(rule review.RuleInfo) tea.Cmd {
	e := s.env
	return e.Save(func() error { return s.reviews.DisableRule(rule.ID, !rule.Disabled) }, func() tea.Cmd {
		name := wording.Rule(e, rule.Text, rule.Origin).String()
		s.forgetLastChange()
		if rule.Disabled {
			e.Tell(e.F("Enabled %s.", name))
			return s.refetch()
		}
		e.Tell(e.F("Disabled %s; %s brings it back.", name, e.KeyOf("review.undo")))
		s.disabled = rule
		s.disabled.Disabled = true
		return s.refresh()
	})
}

// refetch takes the best candidate afresh, after many have come back.
func (s *Screen) refetch() tea.Cmd {
	s.cursor.visited = s.cursor.visited[:s.cursor.at]
	return s.Enter()
}
