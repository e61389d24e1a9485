package qa

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/data/message"
	"iikae/tui/widget/keys"
)

const undoAction keys.Action = "qa.undo"

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	switch {
	case s.corrector.IsOpen():
		return s.corrector.Keys()
	case s.filter.open:
		return s.filter.mode()
	}
	focused, panes := s.panes.Keys()
	switch {
	case s.noFinding() != "":
		focused = nil
	case s.whole:
		focused = s.scrollingKeys()
	}
	focused = keys.Without(focused, isViKey)
	taken := func(key string) bool {
		return slices.ContainsFunc(focused, func(b keys.Binding) bool { return slices.Contains(b.Keys, key) })
	}
	moving := s.movingKeys()
	if s.filter.narrows() {
		moving = append(moving, s.clearKey())
	}
	panes = keys.Without(panes, func(key string) bool { return taken(key) || isViKey(key) })
	return keys.Group{Bindings: slices.Concat(s.decidingKeys(), keys.Without(moving, taken), panes, focused)}
}

// isViKey tells the keys that the panes do without here, where k keeps a pair.
func isViKey(key string) bool { return key == "j" || key == "k" }

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group {
	_, panes := s.panes.Keys()
	own := slices.Concat(s.decidingKeys(), s.movingKeys(), []keys.Binding{s.clearKey()}, keys.Without(panes, isViKey))
	groups := []keys.Group{
		{Title: "QA", Bindings: own},
		s.corrector.EditorMode(), s.corrector.PreviewMode(), s.filter.mode(),
		{Title: "Reading a whole segment", Bindings: s.scrollingKeys()},
	}
	for _, group := range s.panes.Modes() {
		group.Bindings = keys.Without(group.Bindings, isViKey)
		groups = append(groups, group)
	}
	return groups
}

// decidingKeys leaves Enter and Backspace unbound, so that one too many at the
// end of an edit does nothing. The Ctrl keys pass through an input method.
func (s *Screen) decidingKeys() []keys.Binding {
	var keep message.Format = "keep"
	if s.filter.applied.Dismissed {
		keep = "reopen"
	}
	return keys.Yielding([]keys.Binding{
		{
			Action: "qa.fix", Keys: []string{"a", "ctrl+a"}, Hint: "take the fix", Help: "Take the offered fix",
			Do: s.fix, Off: s.noFix,
		},
		{
			Action: "qa.edit", Keys: []string{"e", "ctrl+e"}, Hint: "edit", Help: "Edit either side of the pair",
			Do: s.edit, Off: s.noFinding,
		},
		{
			Action: "qa.drop", Keys: []string{"d", "ctrl+d"}, Hint: "drop", Help: "Drop the pair from the corpus",
			Do: s.drop, Off: s.noFinding,
		},
		{
			Action: "qa.keep", Keys: []string{"k", "ctrl+k"}, Hint: keep, Help: "Keep the pair; dismiss the finding",
			Do: s.keep, Off: s.noFinding,
		},
		{
			Action: "qa.whole", Keys: []string{"w"}, Hint: "whole", Help: "Show or hide the whole segment",
			Do: s.toggleWhole, Off: s.allInView,
		},
		{
			Action: "qa.related", Keys: []string{"o"},
			Hint: "other pair", Help: "Point edit and drop at a related pair",
			Do: s.nextRelated, Off: s.noRelated,
		},
		{
			Action: "qa.kind", Keys: []string{"A"}, Hint: "all such", Help: "Decide all of this kind",
			Do: s.previewKind, Off: s.noFinding,
		},
		{
			Action: undoAction, Keys: []string{"u", "ctrl+z"}, Hint: "undo", Help: "Undo the last decision",
			Do: func() tea.Cmd { return s.env.Undo(s.showStep) },
		},
		{
			Action: "qa.redo", Keys: []string{"U", "ctrl+y"}, Help: "Redo what was undone",
			Do: func() tea.Cmd { return s.env.Redo(s.showStep) },
		},
	}...)
}

func (s *Screen) movingKeys() []keys.Binding {
	return keys.Yielding([]keys.Binding{
		{
			Action: "qa.skip", Keys: []string{"s", "f", "right", "ctrl+s"}, Hint: "skip", Help: "Leave it for later",
			Do: s.skip, Off: s.noFinding,
		},
		{
			Action: "qa.filter", Keys: []string{"/", "ctrl+f"}, Hint: "filter", Help: "Filter the findings",
			Do: func() tea.Cmd { return s.filter.start(s.counts) },
		},
		{
			Action: "qa.back", Keys: []string{"b", "left"}, Hint: "back", Help: "Go back to the last one skipped",
			Do: s.back, Off: s.noneSkipped,
		},
		{
			Action: "qa.restart", Keys: []string{"g", "home"}, Help: "Start again with what was skipped",
			Do: s.restart,
		},
	}...)
}

func (s *Screen) clearKey() keys.Binding {
	return keys.Binding{
		Action: "qa.unfilter", Keys: []string{"esc"}, Help: "Clear the filter", Yields: true,
		Do: func() tea.Cmd { return s.filter.apply(curation.Filter{}) },
	}
}

func (s *Screen) scrollingKeys() []keys.Binding {
	scroll := func(by int) func() tea.Cmd {
		return func() tea.Cmd {
			s.scroll = max(0, s.scroll+by)
			return nil
		}
	}
	return keys.Yielding(
		keys.Binding{Action: "qa.down", Keys: []string{"down"}, Help: "Scroll down", Do: scroll(1)},
		keys.Binding{Action: "qa.up", Keys: []string{"up"}, Help: "Scroll up", Do: scroll(-1)},
	)
}

func (s *Screen) toggleWhole() tea.Cmd {
	s.whole = !s.whole
	s.scroll = 0
	return nil
}

func (s *Screen) noFinding() string {
	if _, ok := s.current(); !ok {
		return s.env.F("There is no finding here.")
	}
	return ""
}

func (s *Screen) noFix() string {
	if f, ok := s.current(); ok && f.Fix == nil {
		return s.env.F("There is no fix to offer. Edit the pair, drop it or keep it.")
	}
	return s.noFinding()
}

func (s *Screen) noRelated() string {
	if f, ok := s.current(); ok && len(f.Related) == 0 {
		return s.env.F("This finding is about one pair.")
	}
	return s.noFinding()
}

func (s *Screen) allInView() string {
	if _, ok := s.current(); ok && !s.whole && !s.clipped {
		return s.env.F("The whole segment is in view.")
	}
	return s.noFinding()
}

func (s *Screen) noneSkipped() string {
	if len(s.queue.skipped) == 0 || s.awaited != nil {
		return s.env.F("Nothing has been skipped.")
	}
	return ""
}
