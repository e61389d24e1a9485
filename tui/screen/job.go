package screen

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"
)

// LatestJob runs background work of which only the newest result matters. One job
// at most runs and one waits, so a key held down piles nothing up. The zero value is idle.
type LatestJob[T any] struct {
	cancel  context.CancelFunc // of the running job; nil if there is none
	stale   bool               // the running job is no longer wanted
	waiting func(context.Context) (T, error)
}

// Outcome is what a job gave.
type Outcome[T any] struct {
	Value T
	Err   error
}

type finished[T any] struct {
	owner   *LatestJob[T]
	outcome Outcome[T]
}

// Start puts job in place of all earlier ones.
func (l *LatestJob[T]) Start(job func(context.Context) (T, error)) tea.Cmd {
	l.Cancel()
	if l.cancel != nil {
		l.waiting = job
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	l.cancel, l.stale = cancel, false
	return func() tea.Msg {
		value, err := job(ctx)
		return finished[T]{l, Outcome[T]{value, err}}
	}
}

// Cancel cancels the running job and forgets the waiting one.
func (l *LatestJob[T]) Cancel() {
	l.stale, l.waiting = true, nil
	if l.cancel != nil {
		l.cancel()
	}
}

// Update takes any message. It gives the newest job's outcome when that arrives, and nil otherwise.
func (l *LatestJob[T]) Update(msg tea.Msg) (*Outcome[T], tea.Cmd) {
	done, ok := msg.(finished[T])
	if !ok || done.owner != l {
		return nil, nil
	}
	l.cancel()
	l.cancel = nil
	switch {
	case l.waiting != nil:
		return nil, l.Start(l.waiting)
	case l.stale:
		return nil, nil
	}
	return &done.outcome, nil
}
