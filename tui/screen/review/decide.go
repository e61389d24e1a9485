package review

import (
	"iikae/core/project/review"

	tea "github.com/charmbracelet/bubbletea"
)

func (s *Screen) decide(status review.Status) tea.Cmd {
	c, _ := s.trail.current()
	if c.Status != status && !s.commit(c, status) {
		return nil
	}
	return s.skip()
}

// commit saves a decision and reports whether it did. It runs in the key's
// handler, not in a command, so that keys take effect in order and the screen
// never runs ahead of the file.
func (s *Screen) commit(c review.Candidate, status review.Status) bool {
	if err := s.env.Project.Review.Decide(c, status); err != nil {
		s.env.Fail(s.env.F("Not saved: %v", err))
		return false
	}
	if status == review.Accepted {
		s.env.Tell(s.env.F("Accepted: %s", c.Paraphrase))
	} else {
		s.env.Tell(s.env.F("Rejected: %s", c.Paraphrase))
	}
	s.disabled = review.RuleInfo{}
	s.env.Recount()
	return true
}

func (s *Screen) skip() tea.Cmd {
	s.trail.advance()
	return s.show()
}

func (s *Screen) back() tea.Cmd {
	s.trail.at--
	return s.show()
}

func (s *Screen) forward() tea.Cmd {
	s.trail.stops[s.trail.at].passed = true
	s.trail.at++
	return s.show()
}

func (s *Screen) restart() tea.Cmd {
	if err := s.trail.close(); err != nil {
		s.env.Fail(s.env.F("%v", err))
	}
	return s.Enter()
}

func (s *Screen) switchQueue() tea.Cmd {
	s.trail, s.aside = s.aside, s.trail
	return s.refresh()
}

func (s *Screen) undo() tea.Cmd {
	if s.disabled.ID != "" {
		return s.switchRule(s.disabled)
	}
	return s.env.Undo(func(step review.Step) tea.Cmd {
		if step.Count != 1 {
			return s.reconsider()
		}
		s.trail.visit(step.First)
		return s.show()
	})
}

// redo moves on as the decision itself did, so that undo and redo leave the screen where it was.
func (s *Screen) redo() tea.Cmd {
	return s.env.Redo(func(step review.Step) tea.Cmd {
		if step.Count == 0 || step.First.Manner == review.Bulk || step.First.Manner == review.ByMerge {
			return s.decidedMany()
		}
		s.disabled = review.RuleInfo{}
		s.trail.visit(step.First)
		return s.skip()
	})
}
