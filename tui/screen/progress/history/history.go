// Package history lists the decisions that stand, so that any one can be changed.
package history

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
)

// rowsAround is how many rows are read on each side of the cursor, and so the most that are drawn.
const rowsAround = 60

// List is a screen.Body. It holds the place of every decision, and reads only those near the cursor.
type List struct {
	env      *screen.Env
	reviews  *review.Service
	onReview func(review.Candidate) tea.Cmd

	search    field.Field
	searching bool
	status    review.Status // empty for all

	loading screen.LatestJob[[]review.Entry]
	loaded  bool
	readErr error
	entries []review.Entry
	// rows are the decisions of entries[first:], as far as they have been read.
	rows  []review.Decision
	first int

	cursor, top, page int
}

// New makes the list. onReview shows a candidate on the review screen.
func New(env *screen.Env, reviews *review.Service, onReview func(review.Candidate) tea.Cmd) *List {
	return &List{env: env, reviews: reviews, onReview: onReview}
}

// Load lists the decisions again, from the newest. Until they come there is no row to change.
func (l *List) Load() tea.Cmd {
	l.loaded = false
	l.readErr = nil
	l.entries = nil
	l.rows = nil
	status := l.status
	text := l.search.Text()
	return l.loading.Start(func(ctx context.Context) ([]review.Entry, error) {
		return l.reviews.History(ctx, status, text)
	})
}

// Update implements screen.Body.
func (l *List) Update(msg tea.Msg) tea.Cmd {
	found, next := l.loading.Update(msg)
	if found != nil {
		l.loaded = true
		l.entries = found.Value
		l.cursor = 0
		l.top = 0
		l.readErr = found.Err
		if found.Err == nil {
			l.read()
		}
	}
	return next
}

// Close stops a search.
func (l *List) Close() { l.loading.Cancel() }

func (l *List) read() {
	l.first = max(0, l.cursor-2*rowsAround)
	l.rows = nil
	if len(l.entries) > 0 {
		end := min(len(l.entries), l.cursor+2*rowsAround)
		l.rows, l.readErr = l.reviews.Decisions(l.entries[l.first:end])
	}
}

func (l *List) row(i int) (d review.Decision, ok bool) {
	if i < l.first || i >= l.first+len(l.rows) {
		return d, false
	}
	return l.rows[i-l.first], true
}

func (l *List) move(by int) tea.Cmd {
	last := len(l.entries) - 1
	l.cursor = max(0, min(last, l.cursor+by))
	_, above := l.row(max(0, l.cursor-rowsAround))
	_, below := l.row(min(last, l.cursor+rowsAround))
	if !above || !below {
		l.read()
	}
	return nil
}

// decide changes the row at the cursor, which stays where it is.
func (l *List) decide(status review.Status) tea.Cmd {
	e := l.env
	d, _ := l.row(l.cursor)
	if d.Status == status {
		e.Tell(e.F("It stands that way already."))
		return nil
	}
	return e.Write(e.F("Saving"), func() screen.Then {
		err := l.reviews.Decide(d.Candidate, status)
		return func() tea.Cmd {
			l.read() // after a refusal too, so as to show what was decided elsewhere
			switch {
			case err != nil:
				e.Fail(e.F("Not saved: %v", err))
			case status == review.Accepted:
				e.Tell(e.F("Accepted: %s", d.Paraphrase))
			case status == review.Rejected:
				e.Tell(e.F("Rejected: %s", d.Paraphrase))
			default:
				e.Tell(e.F("Taken back: %s", d.Paraphrase))
			}
			return nil
		}
	})
}

// showUndoOrRedo shows an undo or a redo: in place if its one candidate is near the cursor, else from the top.
func (l *List) showUndoOrRedo(step review.Step) tea.Cmd {
	i := slices.IndexFunc(l.rows, func(d review.Decision) bool { return d.ID == step.First.ID })
	if step.Count != 1 || i < 0 {
		return l.Load()
	}
	l.cursor = l.first + i
	l.read()
	return nil
}

func (l *List) nextStatus() tea.Cmd {
	cycle := []review.Status{"", review.Accepted, review.Rejected, review.Edited}
	l.status = cycle[(slices.Index(cycle, l.status)+1)%len(cycle)]
	return l.Load()
}
