// Package draft gets translations from the project for the screens, and trains the model that they need.
package draft

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/build"
	"iikae/core/project/translation"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

const (
	progressEvery = 100 * time.Millisecond
	barWidth      = 10
)

// Trainer trains or loads each direction's model once for all screens. Only a
// rebuild or quitting stops it, so the work that follows the keys stays short.
type Trainer struct {
	env        *screen.Env
	translator *translation.Service
	runs       [2]*run
	// training keeps two trainings, and so twice the memory, from coinciding.
	training sync.Mutex
}

type run struct {
	cancel   context.CancelFunc
	finished bool
	err      error
	progress atomic.Pointer[progress]
}

type progress struct {
	stage build.Stage
	share float64
}

// Trained tells every screen that a model has become ready.
type Trained struct{}

// NewTrainer makes an idle trainer.
func NewTrainer(env *screen.Env, translator *translation.Service) *Trainer {
	return &Trainer{env: env, translator: translator}
}

// Ready reports whether translating will be quick.
func (t *Trainer) Ready(d translation.Direction) bool {
	r := t.runs[d]
	return r != nil && r.finished && r.err == nil
}

// Started reports whether a model has been asked for.
func (t *Trainer) Started(d translation.Direction) bool { return t.runs[d] != nil }

// Start gets a model ready, unless that is done or under way. A failure stands until Retry.
func (t *Trainer) Start(d translation.Direction) tea.Cmd {
	if t.Started(d) {
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	r := &run{cancel: cancel}
	t.runs[d] = r
	report := func(stage build.Stage, done, total int) {
		r.progress.Store(&progress{stage, float64(done) / float64(max(1, total))})
	}
	train := t.env.RunToEnd(func() tea.Msg {
		t.training.Lock()
		defer t.training.Unlock()
		_, err := t.translator.Translate(ctx, nil, translation.Options{Direction: d}, report)
		return screen.Then(func() tea.Cmd {
			r.finished, r.err = true, err
			if err != nil {
				return nil
			}
			return func() tea.Msg { return Trained{} }
		})
	})
	return tea.Batch(train, r.redraw())
}

// redraw keeps the bar moving until the run is over.
func (r *run) redraw() tea.Cmd {
	if r.finished {
		return nil
	}
	return tea.Tick(progressEvery, func(time.Time) tea.Msg { return screen.Then(r.redraw) })
}

// Retry forgets failures, so that Start tries again.
func (t *Trainer) Retry() {
	for d, r := range t.runs {
		if r != nil && r.err != nil {
			r.cancel()
			t.runs[d] = nil
		}
	}
}

// Reset stops any training and forgets what was ready.
func (t *Trainer) Reset() {
	for d, r := range t.runs {
		if r != nil {
			r.cancel()
			t.runs[d] = nil
		}
	}
}

// Status stands in for a result that has not come: it shows the progress or the failure.
func (t *Trainer) Status(d translation.Direction) look.Line {
	e, r := t.env, t.runs[d]
	if r != nil && r.err != nil {
		return Failure(e, r.err)
	}
	if r != nil && !r.finished {
		if p := r.progress.Load(); p != nil {
			bar := e.Look.Bar(p.share, barWidth, look.Accent)
			stage := e.F(" %3.0f%%  ", 100*p.share) + e.F(p.stage)
			return append(bar, look.Plain.Of(stage), look.Gap(2), look.Muted.Of(e.F("(first time only)")))
		}
	}
	return look.Line{look.Muted.Of(e.Look.Glyphs.Ellipsis)}
}

// Failure draws an error from training or translating.
func Failure(e *screen.Env, err error) look.Line {
	return look.Line{look.Bad.Of(e.F("Could not translate: %v", err))}
}
