package review

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/pane"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// loadWelcome puts up the first run's note, or brings it up to date, while nothing is decided.
func (s *Screen) loadWelcome() {
	e := s.env
	s.welcoming = false
	if e.Welcomed || e.Totals.Accepted+e.Totals.Rejected > 0 {
		return
	}
	if err := s.note.Load(); err != nil {
		e.Fail(e.Explain(err))
		return
	}
	s.welcoming = true
}

// closingNote makes each key close the note and then do what it always does.
func (s *Screen) closingNote(bindings []keys.Binding) []keys.Binding {
	bindings = slices.Clone(bindings)
	for i, b := range bindings {
		bindings[i].Do = func() tea.Cmd {
			s.welcoming = false
			s.env.Welcomed = true
			return b.Do()
		}
	}
	return bindings
}

// noteView draws the note over the panes, or above them if there is room for both.
// It is cut short if that keeps every pane in view.
func (s *Screen) noteView(width, height int) []look.Line {
	lines := append(s.note.View(width, height), nil)
	if spare := pane.Spare(width, height); spare > 0 && spare < len(lines) {
		lines = s.note.Brief(width, spare)
	}
	if room := height - len(lines); room >= 2*paneRows {
		return append(lines, s.panes.View(width, room)...)
	}
	return lines
}
