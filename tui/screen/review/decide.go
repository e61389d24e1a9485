package review

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
)

func (s *Screen) decide(status review.Status) tea.Cmd {
	c, _ := s.cursor.current()
	if c.Status == status {
		return s.skip()
	}
	err := s.commit(c, status)
	if errors.Is(err, review.ErrDecidedElsewhere) {
		s.env.Fail(s.env.F("Already decided in another window or by a script, and left so: %s", s.gist(c)))
		s.env.Recount()
	} else if err != nil {
		return nil
	}
	return s.skip()
}

// commit saves a decision, or shows why it could not. It runs in the key's
// handler, not in a command, so that keys take effect in order and the screen
// never runs ahead of the file.
func (s *Screen) commit(c review.Candidate, status review.Status) error {
	if err := s.reviews.Decide(c, status); err != nil {
		s.env.Fail(s.env.F("Not saved: %v", err))
		return err
	}
	if status == review.Accepted {
		s.env.TellBriefly(s.env.F("Accepted: %s", s.gist(c)))
	} else {
		s.env.TellBriefly(s.env.F("Rejected: %s", s.gist(c)))
	}
	s.forgetLastChange()
	s.offerRest(c, status)
	s.env.Recount()
	return nil
}

// forgetLastChange drops the offer, and the changes outside the log that undo would take back.
func (s *Screen) forgetLastChange() {
	s.disabled = review.RuleInfo{}
	s.protected = protection{}
	s.offer = offer{}
}

func (s *Screen) skip() tea.Cmd {
	s.cursor.advance()
	return s.show()
}

func (s *Screen) back() tea.Cmd {
	s.cursor.at--
	return s.show()
}

func (s *Screen) forward() tea.Cmd {
	s.cursor.visited[s.cursor.at].passed = true
	s.cursor.at++
	return s.show()
}

func (s *Screen) restart() tea.Cmd {
	if err := s.cursor.close(); err != nil {
		s.env.Fail(s.env.Explain(err))
	}
	return s.Enter()
}

func (s *Screen) switchQueue() tea.Cmd {
	s.cursor, s.otherCursor = s.otherCursor, s.cursor
	return s.refresh()
}

func (s *Screen) undo() tea.Cmd {
	if s.disabled.ID != "" {
		return s.toggleRule(s.disabled)
	}
	if s.protected.term != "" {
		return s.unprotect()
	}
	return s.env.Undo(func(step review.Step) tea.Cmd {
		s.forgetLastChange()
		if from, ok := s.correctedFrom[step.Pair]; ok {
			s.cursor.visit(from)
			return s.show()
		}
		if step.Count != 1 {
			return s.refetch()
		}
		s.cursor.visit(step.First)
		return s.show()
	})
}

// redo moves on as the decision itself did, so that undo and redo leave the screen where it was.
func (s *Screen) redo() tea.Cmd {
	return s.env.Redo(func(step review.Step) tea.Cmd {
		if step.Count == 0 || step.First.Manner == review.Bulk || step.First.Manner == review.ByMerge {
			return s.afterBulkDecision()
		}
		s.forgetLastChange()
		s.cursor.visit(step.First)
		return s.skip()
	})
}
