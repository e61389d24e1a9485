// Package review is the screen on which the translator decides candidates.
package review

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/tui/keys"
	"iikae/tui/pane"
	"iikae/tui/screen"
)

// Screen shows one candidate at a time, with its evidence.
type Screen struct {
	env  *screen.Env
	deck *pane.Deck

	// trail is the queue in view and aside the other one, of pending and held.
	trail, aside *trail
	rule         project.RuleInfo // of the candidate in view
	broken       error            // why no candidate could be read
	edit         *edit            // nil unless editing

	deciding, moving []keys.Binding
	editing          keys.Group
}

// New makes the screen with one or more panes of evidence.
func New(env *screen.Env, panes ...pane.Pane) *Screen {
	s := &Screen{
		env:   env,
		deck:  pane.NewDeck(env, panes...),
		trail: &trail{filter: project.Filter{Status: project.Pending}},
		aside: &trail{filter: project.Filter{Status: project.Held}},
	}
	s.deciding, s.moving, s.editing = s.decidingKeys(), s.movingKeys(), s.editingKeys()
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() string {
	if s.held() {
		return s.env.F("Review: held")
	}
	return s.env.F("Review")
}

// Enter implements screen.Screen.
func (s *Screen) Enter() tea.Cmd {
	s.env.Recount()
	return s.show()
}

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	if result, ok := msg.(judged); ok {
		return s.takeJudgement(result)
	}
	return s.deck.Update(msg)
}

// Close implements screen.Screen.
func (s *Screen) Close() error { return errors.Join(s.trail.close(), s.aside.close()) }

func (s *Screen) held() bool { return s.trail.filter.Status == project.Held }

// show reads the candidate that the trail is at, as the project has it now, and turns the panes to it.
func (s *Screen) show() tea.Cmd {
	s.rule = project.RuleInfo{}
	if s.broken = s.trail.load(s.env.Project); s.broken != nil {
		s.env.Fail(s.env.F("Could not read the next candidate."))
		return nil
	}
	c, ok := s.trail.current()
	if !ok {
		return nil
	}
	var err error
	if s.rule, err = s.env.Project.Rule(c.Rule); err != nil {
		s.env.Fail(s.env.F("Could not read the rule: %v", err))
	}
	return s.deck.Show(c)
}
