package screen

import (
	"errors"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
)

// Then is what background work leaves to be done on the app's goroutine. As a message, the app calls it.
type Then func() tea.Cmd

// Delays is how long the app waits.
type Delays struct {
	// KeyWait is how long a key waits for its work, so that quick work takes effect in the order of the keys.
	KeyWait time.Duration
	// ConfirmDelay is how long a preview must stand, with no key pressed, before it can be confirmed.
	ConfirmDelay time.Duration
}

// PendingWrite is a write that is under way.
type PendingWrite struct {
	Label string
	Since time.Time
}

// Read does work that may be slow. If it is, keys go on working meanwhile.
func (e *Env) Read(work func() Then) tea.Cmd {
	result := make(chan Then, 1)
	go func() { result <- work() }()
	return e.await(result)
}

// Write makes a change that may be slow. If it is, the app shows the label and takes no keys until it is done.
func (e *Env) Write(label string, work func() Then) tea.Cmd {
	e.Busy = &PendingWrite{label, time.Now()}
	result := make(chan Then, 1)
	e.unfinished.Go(func() {
		then := work()
		result <- func() tea.Cmd {
			e.Busy = nil
			e.Recount()
			return then()
		}
	})
	return e.await(result)
}

func (e *Env) await(result <-chan Then) tea.Cmd {
	if e.KeyWait > 0 {
		select {
		case then := <-result:
			return then()
		case <-time.After(e.KeyWait):
		}
	}
	return func() tea.Msg { return <-result }
}

// Undo reverses the last step, says so, and calls then if there was one.
func (e *Env) Undo(then func(review.Step) tea.Cmd) tea.Cmd {
	return e.Write(e.F("Undoing"), func() Then {
		step, err := e.Decisions.Undo()
		return func() tea.Cmd {
			switch {
			case errors.Is(err, review.ErrNothingToUndo):
				e.Tell(e.F("There is nothing to undo."))
			case err != nil:
				e.Fail(e.F("Not undone: %v", err))
			default:
				e.Tell(e.F("Undid %s.", step.What()))
				return e.followStep(step, then)
			}
			return nil
		}
	})
}

// Redo reverses the last Undo, says so, and calls then if there was one.
func (e *Env) Redo(then func(review.Step) tea.Cmd) tea.Cmd {
	return e.Write(e.F("Redoing"), func() Then {
		step, err := e.Decisions.Redo()
		return func() tea.Cmd {
			switch {
			case errors.Is(err, review.ErrNothingToRedo):
				e.Tell(e.F("There is nothing to redo."))
			case err != nil:
				e.Fail(e.F("Not redone: %v", err))
			default:
				e.Tell(e.F("Redid %s.", step.What()))
				return e.followStep(step, then)
			}
			return nil
		}
	})
}

// followStep calls then, and has the project catch up if the step changed the corpus.
func (e *Env) followStep(step review.Step, then func(review.Step) tea.Cmd) tea.Cmd {
	var building tea.Cmd
	if step.Pairs > 0 || step.Kind == review.OutdatedStep {
		building = e.CatchUp()
	}
	return tea.Batch(then(step), building)
}

// Save is Write for a change that gives only an error. It reports that, or else calls then.
func (e *Env) Save(change func() error, then Then) tea.Cmd {
	return e.Write(e.F("Saving"), func() Then {
		err := change()
		if err == nil {
			return then
		}
		return func() tea.Cmd {
			e.Fail(e.F("Not saved: %v", err))
			return nil
		}
	})
}
