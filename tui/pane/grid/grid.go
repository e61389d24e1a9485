// Package grid is the pane that shows which words of the translation answer to
// which words of the paraphrase, and lets the translator correct that.
package grid

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/text"
	"iikae/data/message"
	"iikae/tui/pane"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// Pane has a row for each word of the paraphrase and a column for each of the translation.
type Pane struct {
	env       *screen.Env
	corpus    *lookup.Service
	candidate review.Candidate
	loading   screen.LatestJob[lookup.Grid]
	grid      lookup.Grid
	loaded    bool
	err       error

	row, column int  // of the cursor
	top, left   int  // the first row and column in view
	moved       bool // until then, the view centres on the change

	saving int           // corrections not yet on disk
	saved  chan struct{} // closed when the last of them is
}

// New makes the pane.
func New(env *screen.Env, corpus *lookup.Service) *Pane { return &Pane{env: env, corpus: corpus} }

// Title implements pane.Pane.
func (p *Pane) Title() message.Format { return "Alignment" }

// Place implements pane.Pane.
func (p *Pane) Place() pane.Place { return pane.Beside }

// Show implements pane.Pane.
func (p *Pane) Show(c review.Candidate) tea.Cmd {
	if c.Paraphrase != p.candidate.Paraphrase || c.Translation != p.candidate.Translation || p.err != nil {
		p.grid = lookup.Grid{}
		p.loaded = false
		p.err = nil
	}
	p.candidate = c
	return p.load()
}

// load waits for corrections to be saved, or the grid would come back without them.
func (p *Pane) load() tea.Cmd {
	if p.saving > 0 {
		return nil
	}
	c := p.candidate
	return p.loading.Start(func(context.Context) (lookup.Grid, error) { return p.corpus.Grid(c) })
}

// Update implements pane.Pane.
func (p *Pane) Update(msg tea.Msg) tea.Cmd {
	if c, ok := msg.(corrected); ok {
		return p.takeCorrection(c)
	}
	outcome, next := p.loading.Update(msg)
	if outcome != nil {
		reshaped := len(outcome.Value.Source) != len(p.grid.Source) || len(outcome.Value.Target) != len(p.grid.Target)
		p.grid = outcome.Value
		p.err = outcome.Err
		p.loaded = true
		if reshaped && p.drawable() {
			p.goToChange()
		}
	}
	return next
}

// Warning implements pane.Warner.
func (p *Pane) Warning() look.Line {
	if len(p.grid.Lost) == 0 {
		return nil
	}
	warning := p.env.F("Check that it still says: %s", strings.Join(p.grid.Lost, ", "))
	return look.Line{look.Warn.Of("? "), look.Plain.Of(warning)}
}

// Counterpart implements pane.Locator.
func (p *Pane) Counterpart() (lookup.Counterpart, bool) { return p.grid.Counterpart, p.drawable() }

// Keys implements pane.Pane.
func (p *Pane) Keys() []keys.Binding {
	return []keys.Binding{
		{
			Action: "grid.left", Keys: []string{"left"}, Help: "Go to the cell on the left",
			Do: p.move(0, -1),
		},
		{
			Action: "grid.right", Keys: []string{"right"}, Help: "Go to the cell on the right",
			Do: p.move(0, 1),
		},
		{
			Action: "grid.down", Keys: []string{"down", "j"}, Help: "Go to the cell below",
			Do: p.move(1, 0),
		},
		{
			Action: "grid.up", Keys: []string{"up", "k"}, Help: "Go to the cell above",
			Do: p.move(-1, 0),
		},
		{
			Action: "grid.correct", Keys: []string{"space", "ctrl+l"},
			Hint: "link", Help: "Link or unlink the two words",
			Do: p.correct, Off: p.noCell,
		},
	}
}

func (p *Pane) drawable() bool {
	return p.err == nil && !p.grid.TooLong && len(p.grid.Source) > 0 && len(p.grid.Target) > 0
}

func (p *Pane) noCell() string {
	if !p.drawable() {
		return p.env.F("There is no cell to correct.")
	}
	return ""
}

func (p *Pane) move(rows, columns int) func() tea.Cmd {
	return func() tea.Cmd {
		p.row = max(0, min(p.row+rows, len(p.grid.Source)-1))
		p.column = max(0, min(p.column+columns, len(p.grid.Target)-1))
		p.moved = true
		return nil
	}
}

// goToChange puts the cursor on the best link of the changed words or, where they have none, on their best cell.
func (p *Pane) goToChange() {
	first := slices.Index(p.grid.Changed, true)
	if first < 0 {
		first, _ = p.besideDeletion()
		first = max(0, first)
	}
	p.row = first
	p.column = 0
	p.moved = false
	for row := first; row == first || row < len(p.grid.Source) && p.grid.Changed[row]; row++ {
		for column, cell := range p.grid.Cells[row] {
			if outranks(cell, *p.cell()) {
				p.row, p.column = row, column
			}
		}
	}
}

// outranks puts a link before any other cell, and then goes by weight.
func outranks(a, b lookup.Cell) bool {
	if a.Linked != b.Linked {
		return a.Linked
	}
	return a.Weight > b.Weight
}

// besideDeletion gives the word that the first dropped words followed, or the
// first word if they opened the sentence. It is -1 if none were dropped.
func (p *Pane) besideDeletion() (row int, opening bool) {
	i := slices.IndexFunc(p.candidate.Edits, func(e text.Edit) bool { return e.New.Start == e.New.End })
	if i < 0 {
		return -1, false
	}
	dropped := p.candidate.Edits[i].New.Start
	before := p.candidate.Paraphrase[min(p.grid.Start, dropped):dropped]
	for row, word := range p.grid.Source {
		var found bool
		_, before, found = strings.Cut(before, word)
		if !found {
			return max(0, row-1), row == 0
		}
	}
	return len(p.grid.Source) - 1, false
}

func (p *Pane) cell() *lookup.Cell { return &p.grid.Cells[p.row][p.column] }
