package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// working is the body shown during a slow write. It has no keys, so whatever is typed meanwhile is dropped.
type working struct {
	env     *screen.Env
	ticking bool
}

type workTick struct{}

func (w *working) Keys() keys.Group    { return keys.Group{} }
func (w *working) Modes() []keys.Group { return nil }

// Update keeps the clock running for as long as there is work.
func (w *working) Update(msg tea.Msg) tea.Cmd {
	if _, ok := msg.(workTick); ok {
		w.ticking = false
	}
	if w.ticking || w.env.Working == nil {
		return nil
	}
	w.ticking = true
	return tea.Tick(progressEvery, func(time.Time) tea.Msg { return workTick{} })
}

func (w *working) View(width, height int) []look.Line {
	e := w.env
	return e.Card(width, height, look.Strong.Of(e.Working.Label+e.Look.Glyphs.Ellipsis),
		look.Line{look.Plain.Of(e.F("%.1f seconds so far", time.Since(e.Working.Since).Seconds()))},
		look.Line{look.Muted.Of(e.F("Keys are ignored until this is done."))})
}
