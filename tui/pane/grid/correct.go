package grid

import tea "github.com/charmbracelet/bubbletea"

type corrected struct{ err error }

// correct flips the link under the cursor at once and saves that in the
// background, after any earlier correction. Quitting waits for it.
func (p *Pane) correct() tea.Cmd {
	cell := p.cell()
	cell.Linked, cell.Corrected = !cell.Linked, true
	p.loading.Cancel()
	p.saving++
	p.moved = true
	c, linked := p.candidate, cell.Linked
	row, column := p.row, p.column
	earlier := p.saved
	saved := make(chan struct{})
	p.saved = saved
	return p.env.RunToEnd(func() tea.Msg {
		defer close(saved)
		if earlier != nil {
			<-earlier
		}
		return corrected{p.corpus.Correct(c, row, column, linked)}
	})
}

func (p *Pane) takeCorrection(c corrected) tea.Cmd {
	p.saving--
	if c.err != nil {
		p.env.Fail(p.env.F("The link was not saved: %v", c.err))
	}
	return p.load()
}
