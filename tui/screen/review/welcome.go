package review

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen/review/welcome"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// greet puts up the first run's note, or brings it up to date, while nothing is decided.
func (s *Screen) greet() {
	e := s.env
	if s.note = nil; e.Welcomed || e.Totals.Accepted+e.Totals.Rejected > 0 {
		return
	}
	note, err := welcome.New(e)
	if err != nil {
		e.Fail(e.F("%v", err))
		return
	}
	s.note = note
}

// closingNote makes each key close the note and then do what it always does.
func (s *Screen) closingNote(bindings []keys.Binding) []keys.Binding {
	bindings = slices.Clone(bindings)
	for i, b := range bindings {
		bindings[i].Do = func() tea.Cmd {
			s.note, s.env.Welcomed = nil, true
			return b.Do()
		}
	}
	return bindings
}

// noteView draws the note over the panes, or above them if there is room for both.
func (s *Screen) noteView(width, height int) []look.Line {
	lines := append(s.note.View(width, height), nil)
	if room := height - len(lines); room >= 2*paneRows {
		return append(lines, s.deck.View(width, room)...)
	}
	return lines
}
