package review

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/tui/keys"
)

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	if s.edit != nil {
		return s.editing
	}
	focused, deck := s.deck.Keys()
	if s.noCandidate() != "" {
		focused = nil
	}
	taken := func(key string) bool {
		return slices.ContainsFunc(focused, func(b keys.Binding) bool { return slices.Contains(b.Keys, key) })
	}
	// In the order that a narrow footer should keep them.
	return keys.Group{Bindings: slices.Concat(keys.Without(s.deciding, taken), focused, keys.Without(slices.Concat(deck, s.moving), taken))}
}

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group {
	_, deck := s.deck.Keys()
	deciding := keys.Group{Title: "Review", Bindings: slices.Concat(s.deciding, s.moving, deck)}
	return append([]keys.Group{deciding, s.editing}, s.deck.Modes()...)
}

// decidingKeys leaves Enter and Backspace unbound, so that one too many at the
// end of an edit does nothing. The Ctrl keys pass through an input method.
func (s *Screen) decidingKeys() []keys.Binding {
	decide := func(status project.Status) func() tea.Cmd {
		return func() tea.Cmd { return s.decide(status) }
	}
	return []keys.Binding{
		{Action: "review.accept", Keys: []string{"a", "ctrl+a"}, Hint: "accept", Help: "Accept the paraphrase", Do: decide(project.Accepted), Off: s.noCandidate},
		{Action: "review.reject", Keys: []string{"r", "ctrl+r"}, Hint: "reject", Help: "Reject the paraphrase", Do: decide(project.Rejected), Off: s.noCandidate},
		{Action: "review.edit", Keys: []string{"e", "ctrl+e"}, Hint: "edit", Help: "Edit the paraphrase", Do: s.startEdit, Off: s.noCandidate},
		{Action: "review.skip", Keys: []string{"s", "ctrl+s"}, Hint: "skip", Help: "Leave it for later", Do: s.skip, Off: s.noCandidate},
		{Action: "review.undo", Keys: []string{"u", "ctrl+z"}, Hint: "undo", Help: "Undo the last decision", Do: s.undo},
		{Action: "review.redo", Keys: []string{"U", "ctrl+y"}, Help: "Redo what was undone", Do: s.redo},
	}
}

func (s *Screen) movingKeys() []keys.Binding {
	return []keys.Binding{
		{Action: "review.back", Keys: []string{"left", "b"}, Hint: "back", Help: "Go back one candidate", Do: s.back, Off: s.atFirst},
		{Action: "review.forward", Keys: []string{"right", "f"}, Help: "Go forward one candidate", Do: s.forward, Off: s.noCandidate},
		{Action: "review.restart", Keys: []string{"g", "home"}, Help: "Start again with what was skipped", Do: s.restart},
		{Action: "review.held", Keys: []string{"h", "ctrl+t"}, Hint: "held", Help: "Switch between pending and held", Do: s.switchQueue},
	}
}

func (s *Screen) editingKeys() keys.Group {
	return keys.Group{Title: "While editing", Type: s.typeKey, Bindings: []keys.Binding{
		{Action: "edit.accept", Keys: []string{"enter"}, Hint: "accept", Help: "Accept the edited paraphrase", Do: s.acceptEdit},
		{Action: "edit.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Drop the edit", Do: s.cancelEdit},
	}}
}

func (s *Screen) noCandidate() string {
	if _, ok := s.trail.current(); !ok || s.broken != nil {
		return s.env.F("There is no candidate here.")
	}
	return ""
}

func (s *Screen) atFirst() string {
	if s.trail.at == 0 {
		return s.env.F("There is no earlier candidate.")
	}
	return ""
}
