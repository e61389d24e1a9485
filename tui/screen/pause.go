package screen

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// Pause is the wait before a preview can be confirmed: Delays.ConfirmDelay with no key
// pressed, so that keys typed ahead or held down never confirm it. The zero value is not over.
type Pause struct {
	over       bool
	generation int // only the newest wait ends the pause
}

// Over reports whether the last wait has run out.
func (p *Pause) Over() bool { return p.over }

// Restart starts the wait again.
func (p *Pause) Restart(e *Env) tea.Cmd {
	p.over = false
	p.generation++
	generation := p.generation
	return tea.Tick(e.ConfirmDelay, func(time.Time) tea.Msg {
		return Then(func() tea.Cmd {
			p.over = p.over || generation == p.generation
			return nil
		})
	})
}

// Refuse answers a confirmation that came too soon.
func (p *Pause) Refuse(e *Env, key string) tea.Cmd {
	e.Tell(e.F("Too soon. Look at the preview, then press %s again.", key))
	return p.Restart(e)
}
