package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// busyView is the body shown during a slow write. It has no keys, so whatever is typed meanwhile is dropped.
type busyView struct {
	env     *screen.Env
	ticking bool
}

type busyTick struct{}

func (w *busyView) Keys() keys.Group    { return keys.Group{} }
func (w *busyView) Modes() []keys.Group { return nil }

// Update keeps the clock running for as long as there is work.
func (w *busyView) Update(msg tea.Msg) tea.Cmd {
	if _, ok := msg.(busyTick); ok {
		w.ticking = false
	}
	if w.ticking || w.env.Busy == nil {
		return nil
	}
	w.ticking = true
	return tea.Tick(progressEvery, func(time.Time) tea.Msg { return busyTick{} })
}

func (w *busyView) View(width, height int) []look.Line {
	e := w.env
	return e.Card(width, height, look.Strong.Of(e.Busy.Label+e.Look.Glyphs.Ellipsis),
		look.Line{look.Plain.Of(e.F("%.1f seconds so far", time.Since(e.Busy.Since).Seconds()))},
		look.Line{look.Muted.Of(e.F("Keys are ignored until this is done."))})
}
