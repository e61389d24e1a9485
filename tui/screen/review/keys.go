package review

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/dialog/filter"
	"iikae/tui/pane/draft"
	"iikae/tui/widget/keys"
)

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	switch {
	case s.corrector.IsOpen():
		return s.corrector.Keys()
	case s.edit != nil:
		return s.editing
	case s.term != nil:
		return s.protecting
	case s.filter.IsOpen():
		return s.filter.Keys()
	case s.preview.IsOpen():
		return s.preview.Keys()
	}
	focused, panes := s.panes.Keys()
	if s.noCandidate() != "" {
		focused = nil
	}
	taken := func(key string) bool {
		return slices.ContainsFunc(focused, func(b keys.Binding) bool { return slices.Contains(b.Keys, key) })
	}
	bulkBindings := s.bulkBindings
	if s.cursor.choice.Narrows() || s.welcoming {
		bulkBindings = append(slices.Clip(bulkBindings), s.clearKey())
	}
	// In the order that a narrow footer should keep them.
	others := slices.Concat(panes, s.tools, bulkBindings, s.moving)
	bindings := slices.Concat(keys.Without(s.deciding, taken), focused, keys.Without(others, taken))
	if s.welcoming {
		bindings = s.closingNote(bindings)
	}
	return keys.Group{Bindings: bindings}
}

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group {
	_, panes := s.panes.Keys()
	bindings := slices.Concat(s.deciding, s.tools, s.bulkBindings, []keys.Binding{s.clearKey()}, s.moving, panes)
	deciding := keys.Group{Title: "Review", Bindings: bindings}
	own := []keys.Group{deciding, s.editing, s.protecting, s.filter.Keys(), s.preview.Mode()}
	correcting := []keys.Group{s.corrector.EditorMode(), s.corrector.PreviewMode()}
	return slices.Concat(own, s.panes.Modes(), correcting)
}

// decidingKeys leaves Enter and Backspace unbound, so that one too many at the
// end of an edit does nothing. The Ctrl keys pass through an input method.
func (s *Screen) decidingKeys() []keys.Binding {
	decide := func(status review.Status) func() tea.Cmd {
		return func() tea.Cmd { return s.decide(status) }
	}
	return []keys.Binding{
		{
			Action: "review.accept", Keys: []string{"a", "ctrl+a"}, Hint: "accept", Help: "Accept the paraphrase",
			Do: decide(review.Accepted), Off: s.noCandidate,
		},
		{
			Action: "review.reject", Keys: []string{"r", "ctrl+r"}, Hint: "reject", Help: "Reject the paraphrase",
			Do: decide(review.Rejected), Off: s.noCandidate,
		},
		{
			Action: "review.edit", Keys: []string{"e", "ctrl+e"}, Hint: "edit", Help: "Edit the paraphrase",
			Do: s.startEdit, Off: s.noCandidate,
		},
		{
			Action: "review.skip", Keys: []string{"s", "ctrl+s"}, Hint: "skip", Help: "Leave it for later",
			Do: s.skip, Off: s.noCandidate,
		},
		{
			Action: "review.undo", Keys: []string{"u", "ctrl+z"}, Hint: "undo", Help: "Undo the last decision",
			Do: s.undo,
		},
		{
			Action: "review.redo", Keys: []string{"U", "ctrl+y"}, Help: "Redo what was undone",
			Do: s.redo,
		},
		{
			Action: "review.whole", Keys: []string{"w"}, Hint: "whole", Help: "Show or hide the whole segment",
			Do: s.toggleWhole, Off: s.notLong,
		},
	}
}

// toolKeys are needed for few candidates, so a narrow footer lets them go.
func (s *Screen) toolKeys() []keys.Binding {
	return []keys.Binding{
		{
			Action: "review.protect", Keys: []string{"p", "ctrl+p"}, Hint: "protect", Help: "Protect the changed term",
			Do: s.startProtecting, Off: s.noCandidate,
		},
		{
			Action: "review.drafts", Keys: []string{"t", "ctrl+d"},
			Hint: "drafts", Help: "Show or hide the drafts of both",
			Do: s.drafts.Toggle, Off: s.noCandidate,
		},
		{
			Action: draft.TrainAction, Keys: []string{"T"}, Help: "Train the translator for drafts",
			Do: s.drafts.Train, Off: s.noCandidate,
		},
	}
}

// bulkKeys are those that bear on many candidates. The ones that change them need Shift.
func (s *Screen) bulkKeys() []keys.Binding {
	decide := func(status review.Status) func() tea.Cmd {
		return func() tea.Cmd { return s.previewRule(status) }
	}
	return []keys.Binding{
		{
			Action: "review.filter", Keys: []string{"/", "ctrl+f"}, Hint: "filter", Help: "Filter the queue",
			Do: s.openFilter,
		},
		{
			Action: "review.acceptrule", Keys: []string{"A"},
			Hint: "accept all", Help: "Accept all the rule has waiting",
			Do: decide(review.Accepted), Off: s.noRule,
		},
		{
			Action: "review.rejectrule", Keys: []string{"R"},
			Hint: "reject all", Help: "Reject all the rule has waiting",
			Do: decide(review.Rejected), Off: s.noRule,
		},
		{
			Action: "review.rest", Keys: []string{"O"}, Help: "Decide the others, when offered",
			Do: s.previewOffer, Off: s.noOffer,
		},
		{
			Action: "review.threshold", Keys: []string{"C"},
			Hint: "by confidence", Help: "Accept all above a confidence",
			Do: s.previewThreshold,
		},
		{
			Action: "review.disable", Keys: []string{"D"}, Help: "Disable or enable the rule",
			Do: func() tea.Cmd { return s.toggleRule(s.rule) }, Off: s.noRule,
		},
	}
}

func (s *Screen) clearKey() keys.Binding {
	return keys.Binding{
		Action: "review.unfilter", Keys: []string{"esc"}, Help: "Clear the filter",
		Do: func() tea.Cmd { return s.apply(filter.Everything()) },
	}
}

func (s *Screen) noRule() string {
	if s.rule.ID == "" {
		return s.env.F("There is no rule here.")
	}
	return ""
}

func (s *Screen) movingKeys() []keys.Binding {
	return []keys.Binding{
		{
			Action: "review.back", Keys: []string{"left", "b"}, Hint: "back", Help: "Go back one candidate",
			Do: s.back, Off: s.atFirst,
		},
		{
			Action: "review.forward", Keys: []string{"right", "f"}, Help: "Go forward one candidate",
			Do: s.forward, Off: s.noCandidate,
		},
		{
			Action: "review.restart", Keys: []string{"g", "home"}, Help: "Start again with what was skipped",
			Do: s.restart,
		},
		{
			Action: "review.held", Keys: []string{"h", "ctrl+t"},
			Hint: "held", Help: "Switch between pending and held",
			Do: s.switchQueue,
		},
	}
}

func (s *Screen) editingKeys() keys.Group {
	return keys.Group{Title: "While editing", Type: s.typeKey, Bindings: []keys.Binding{
		{
			Action: "edit.accept", Keys: []string{"enter"}, Hint: "accept", Help: "Accept the edited paraphrase",
			Do: s.acceptEdit,
		},
		{
			Action: "edit.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Drop the edit",
			Do: s.cancelEdit,
		},
	}}
}

func (s *Screen) noCandidate() string {
	if _, ok := s.cursor.current(); !ok || s.readErr != nil {
		return s.env.F("There is no candidate here.")
	}
	return ""
}

func (s *Screen) atFirst() string {
	if s.cursor.at == 0 {
		return s.env.F("There is no earlier candidate.")
	}
	return ""
}
