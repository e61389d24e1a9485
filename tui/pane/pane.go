// Package pane lays out the evidence under a candidate: every pane at once on
// a large screen, one at a time on a small one.
package pane

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// Place is where a pane goes when all are shown.
type Place int

// Beside panes share the upper row; Below panes share a shorter row under it.
const (
	Beside Place = iota
	Below
)

// Pane shows one kind of evidence about a candidate.
type Pane interface {
	Title() message.Format
	Place() Place
	// Show turns to a candidate. Slow work goes in the command, so that no key waits for it.
	Show(review.Candidate) tea.Cmd
	// Update gets every message but keys, such as the result of Show's command.
	Update(tea.Msg) tea.Cmd
	// Keys gives the bindings that apply, ahead of the screen's, while the pane has the focus.
	Keys() []keys.Binding
	// View may give more than height lines; the layout scrolls them.
	View(width, height int) []look.Line
}

// Warner is a pane that can have something to say even while it is out of view.
type Warner interface {
	// Warning is one line, or nil.
	Warning() look.Line
}

// Locator is a pane that finds what answers to the change in the translation.
type Locator interface {
	// Counterpart reports false while that is not known.
	Counterpart() (lookup.Counterpart, bool)
}
