// Package bulk previews a decision on many candidates, and makes it as one undoable step.
package bulk

import (
	"context"
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// The threshold, in percent.
const (
	usualThreshold       = 90
	fineStep, coarseStep = 1, 5
)

// Preview stands in for the screen that owns it while it is open.
//
// It can be confirmed only once its figures have stood for Delays.ConfirmDelay with no
// key pressed, so keys that were typed ahead or held down never confirm it.
type Preview struct {
	env     *screen.Env
	reviews *review.Service
	done    screen.Then

	open       bool
	status     review.Status
	filter     review.Filter
	scope      look.Line // the filter in words
	adjustable bool

	selecting screen.LatestJob[review.Selection]
	found     *screen.Outcome[review.Selection] // stays in view while the next is counted
	counting  bool
	partial   bool // it was counted during a build
	pause     screen.Pause
}

// New makes a closed preview. done is called after each decision that it saves.
func New(env *screen.Env, reviews *review.Service, done screen.Then) *Preview {
	return &Preview{env: env, reviews: reviews, done: done}
}

// OpenRule previews giving a status to all that a rule has waiting.
func (p *Preview) OpenRule(rule review.RuleInfo, name look.Line, status review.Status) tea.Cmd {
	p.open = true
	p.adjustable = false
	p.found = nil
	p.filter = review.Filter{Rule: rule.ID}
	p.scope = name
	p.status = status
	return p.count()
}

// OpenThreshold previews accepting what a filter selects above a confidence, which starts at the filter's own.
func (p *Preview) OpenThreshold(f review.Filter, scope look.Line) tea.Cmd {
	if f.MinConfidence == 0 {
		f.MinConfidence = usualThreshold / 100.0
	}
	p.open = true
	p.adjustable = true
	p.found = nil
	p.filter = f
	p.scope = scope
	p.status = review.Accepted
	return p.count()
}

// IsOpen reports whether the preview has the screen.
func (p *Preview) IsOpen() bool { return p.open }

// Keys gives the bindings in force.
func (p *Preview) Keys() keys.Group { return p.group(p.adjustable) }

// Mode gives every binding, for help.
func (p *Preview) Mode() keys.Group { return p.group(true) }

func (p *Preview) group(adjustable bool) keys.Group {
	bindings := []keys.Binding{
		{
			Action: "bulk.confirm", Keys: []string{"y", "ctrl+y"}, Hint: "confirm", Help: "Decide them all",
			Do: p.confirm, Alone: true,
		},
		{
			Action: "bulk.cancel", Keys: []string{"esc", "n", "q"}, Hint: "cancel", Help: "Close without deciding",
			Do: p.Close,
		},
	}
	if adjustable {
		bindings = slices.Concat(bindings, []keys.Binding{
			{
				Action: "bulk.lower", Keys: []string{"left"}, Hint: "-1", Help: "Lower the threshold by 1",
				Do: p.adjust(-fineStep),
			},
			{
				Action: "bulk.raise", Keys: []string{"right"}, Hint: "+1", Help: "Raise the threshold by 1",
				Do: p.adjust(fineStep),
			},
			{
				Action: "bulk.lower5", Keys: []string{"down"}, Hint: "-5", Help: "Lower the threshold by 5",
				Do: p.adjust(-coarseStep),
			},
			{
				Action: "bulk.raise5", Keys: []string{"up"}, Hint: "+5", Help: "Raise the threshold by 5",
				Do: p.adjust(coarseStep),
			},
		})
	}
	return keys.Group{Title: "In a preview", Bindings: bindings, Stray: p.restartDelay}
}

// Update takes any message.
func (p *Preview) Update(msg tea.Msg) tea.Cmd {
	outcome, next := p.selecting.Update(msg)
	if outcome == nil {
		return next
	}
	p.found, p.counting = outcome, false
	return p.restartDelay()
}

// Close drops the preview and decides nothing.
func (p *Preview) Close() tea.Cmd {
	p.selecting.Cancel()
	p.open, p.found = false, nil
	return nil
}

func (p *Preview) count() tea.Cmd {
	p.counting = true
	p.partial = p.env.Building
	filter := p.filter
	return p.selecting.Start(func(ctx context.Context) (review.Selection, error) {
		return p.reviews.Select(ctx, filter)
	})
}

func (p *Preview) restartDelay() tea.Cmd { return p.pause.Restart(p.env) }

func (p *Preview) adjust(points float64) func() tea.Cmd {
	return func() tea.Cmd {
		percent := math.Round(100*p.filter.MinConfidence) + points
		p.filter.MinConfidence = max(0, min(99, percent)) / 100
		return p.count()
	}
}

func (p *Preview) confirm() tea.Cmd {
	e := p.env
	if p.counting || !p.pause.Over() {
		return p.pause.Refuse(e, e.KeyOf("bulk.confirm"))
	}
	selection, status := p.found.Value, p.status
	p.Close()
	if selection.Count == 0 {
		return nil
	}
	return e.Write(e.N("Saving %d decisions", "Saving %d decision", selection.Count), func() screen.Then {
		changed, err := p.reviews.DecideSelected(context.Background(), status, selection)
		return func() tea.Cmd {
			switch {
			case err != nil:
				e.Fail(e.F("Not saved: %v", err))
				return nil
			case status == review.Accepted:
				e.Tell(e.F("Accepted %d in one step; u undoes it.", changed))
			default:
				e.Tell(e.F("Rejected %d in one step; u undoes it.", changed))
			}
			return p.done()
		}
	})
}
