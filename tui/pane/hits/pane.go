// Package hits lists sentences found in the corpus: as a table, and as the
// pane of those that resemble a candidate.
package hits

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/pane"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// paneHits fill the pane on a large screen.
const paneHits = 7

// hitRows keeps one long segment from filling the pane.
const hitRows = 2

// Pane shows how the corpus already says things like the paraphrase.
type Pane struct {
	env         *screen.Env
	corpus      *lookup.Service
	loading     screen.LatestJob[[]lookup.Hit]
	table       Table
	placeholder look.Span // stands in for an empty table
}

// NewPane makes the pane.
func NewPane(env *screen.Env, corpus *lookup.Service) *Pane { return &Pane{env: env, corpus: corpus} }

// Title implements pane.Pane.
func (p *Pane) Title() message.Format { return "Similar sentences" }

// Place implements pane.Pane.
func (p *Pane) Place() pane.Place { return pane.Below }

// Keys implements pane.Pane.
func (p *Pane) Keys() []keys.Binding { return nil }

// Show implements pane.Pane.
func (p *Pane) Show(c review.Candidate) tea.Cmd {
	p.table = Table{}
	p.placeholder = look.Muted.Of(p.env.Look.Glyphs.Ellipsis)
	return p.loading.Start(func(ctx context.Context) ([]lookup.Hit, error) {
		return p.corpus.SimilarTo(ctx, c, paneHits)
	})
}

// Update implements pane.Pane.
func (p *Pane) Update(msg tea.Msg) tea.Cmd {
	outcome, next := p.loading.Update(msg)
	switch {
	case outcome == nil:
	case outcome.Err != nil:
		p.placeholder = look.Bad.Of(p.env.F("Could not search the corpus: %v", outcome.Err))
	default:
		p.table = Similar(p.env, outcome.Value)
		p.table.mostRows = hitRows
		p.placeholder = look.Muted.Of(p.env.F("No other sentence is like this one."))
	}
	return next
}

// View implements pane.Pane.
func (p *Pane) View(width, _ int) []look.Line {
	if p.table.Len() == 0 {
		return p.env.Look.Wrap(look.Line{p.placeholder}, width)
	}
	return p.table.Lines(p.env.Look, width)
}
