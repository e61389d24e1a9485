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
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

const (
	progressEvery = 100 * time.Millisecond
	barWidth      = 10
	// What training costs at most, for segments as long as a manual's.
	pairsPerSecond, leastSeconds     = 1000, 2
	pairsPerGigabyte, leastGigabytes = 20_000, 0.3
)

// Trainer trains or loads each direction's model once for all screens. It trains only
// when a key asks for that, and only quitting stops it, so the work that follows the keys stays short.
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

// Ready reports whether translating will be quick. A model that the corpus has outgrown is forgotten.
func (t *Trainer) Ready(d translation.Direction) bool {
	r := t.runs[d]
	if r == nil || !r.finished || r.err != nil {
		return false
	}
	if !t.stored(d) {
		r.cancel()
		t.runs[d] = nil
	}
	return t.runs[d] != nil
}

// stored reports whether the project has the model. If it cannot tell, training will say why.
func (t *Trainer) stored(d translation.Direction) bool {
	trained, err := t.translator.Trained(d)
	return trained && err == nil
}

// Load gets a model ready if the project has it. It never trains one.
func (t *Trainer) Load(d translation.Direction) tea.Cmd {
	if t.runs[d] != nil || !t.stored(d) {
		return nil
	}
	return t.start(d)
}

// Train gets a model ready, whatever that costs, unless that is done or under way. It is for a key to call.
func (t *Trainer) Train(d translation.Direction) tea.Cmd {
	t.Retry()
	if t.Ready(d) || t.runs[d] != nil {
		return nil
	}
	if t.env.Building && !t.stored(d) {
		t.env.Tell(t.env.F("The translator can be trained once the build is done."))
		return nil
	}
	return t.start(d)
}

func (t *Trainer) start(d translation.Direction) tea.Cmd {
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

// Retry forgets failures, so that Load tries again.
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

// Status stands in for a result that has not come: it shows the
// progress, the failure, or the action that trains the model.
func (t *Trainer) Status(d translation.Direction, train keys.Action) look.Line {
	e, r := t.env, t.runs[d]
	if r == nil {
		return look.Line{look.Muted.Of(t.offer(train))}
	}
	if r.err != nil {
		return Failure(e, r.err)
	}
	if !r.finished {
		if p := r.progress.Load(); p != nil {
			bar := e.Look.Bar(p.share, barWidth, look.Accent)
			stage := e.F(" %3.0f%%  ", 100*p.share) + e.F(p.stage)
			return append(bar, look.Plain.Of(stage), look.Gap(2), look.Muted.Of(e.F("(first time only)")))
		}
	}
	return look.Line{look.Muted.Of(e.Look.Glyphs.Ellipsis)}
}

func (t *Trainer) offer(train keys.Action) string {
	e := t.env
	if e.Building {
		return e.F("The translator can be trained once the build is done.")
	}
	seconds := leastSeconds + e.Totals.Pairs/pairsPerSecond
	gigabytes := leastGigabytes + float64(e.Totals.Pairs)/pairsPerGigabyte
	return e.F("%s trains the translator: up to about %d seconds and %.1f GB.", e.KeyOf(train), seconds, gigabytes)
}

// Failure draws an error from training or translating.
func Failure(e *screen.Env, err error) look.Line {
	return look.Line{look.Bad.Of(e.F("Could not translate: %v", err))}
}
