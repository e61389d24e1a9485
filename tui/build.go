package tui

import (
	"context"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/build"
	"iikae/tui/screen"
)

// progressEvery is how often the bar is redrawn. The build only leaves its
// newest figures, so it never waits for the screen.
const progressEvery = 100 * time.Millisecond

// builds keeps the project up to date behind the screens. One build runs at a
// time, and all that is changed meanwhile waits for one more.
type builds struct {
	env    *screen.Env
	run    func(context.Context, build.Options, build.Progress) error
	ctx    context.Context
	cancel context.CancelFunc
	// landed is called when the screens have something new to show.
	landed screen.Then

	running *buildRun
	next    *buildRequest
	// covering is set while the screens are hidden: there is nothing to review yet, or a failure is being read.
	covering bool
	// unseen is set while the screens have yet to be told of the candidates in the file.
	unseen  bool
	failure error // of the last build
	failed  buildRequest
	// err is the failure, or the stopping, that covers the screens. Quitting reports it.
	err error
}

type buildRequest struct {
	onGrown func() // set if accepted pairs are to join the corpus
}

type buildRun struct {
	buildRequest
	progress atomic.Pointer[buildProgress]
}

type buildProgress struct {
	stage       build.Stage
	done, total int
}

func newBuilds(ctx context.Context, env *screen.Env, builder *build.Builder, landed screen.Then) *builds {
	b := &builds{env: env, run: builder.Run, landed: landed}
	b.ctx, b.cancel = context.WithCancel(ctx)
	return b
}

// start is the build of a project that was opened out of date.
func (b *builds) start() tea.Cmd {
	b.next = &buildRequest{}
	return b.startNext()
}

func (b *builds) refresh() tea.Cmd { return b.grow(nil) }

// catchUp is refresh, but never covers the screens.
func (b *builds) catchUp() tea.Cmd {
	if b.next == nil {
		b.next = &buildRequest{}
	}
	if b.running != nil {
		return nil
	}
	return b.startNext()
}

func (b *builds) grow(done func()) tea.Cmd {
	if b.next == nil || done != nil {
		b.next = &buildRequest{onGrown: done}
	}
	if b.running != nil {
		return nil
	}
	b.env.Recount()
	b.unseen = b.covering
	b.covering = b.env.Totals.Pending+b.env.Totals.Held == 0
	return b.startNext()
}

func (b *builds) startNext() tea.Cmd {
	r := &buildRun{buildRequest: *b.next}
	b.running, b.next = r, nil
	b.failure, b.err = nil, nil
	b.env.Building = true

	reviewable := make(chan struct{})
	finished := make(chan struct{})
	options := build.Options{Grow: r.onGrown != nil, Reviewable: func() { close(reviewable) }}
	report := func(stage build.Stage, done, total int) { r.progress.Store(&buildProgress{stage, done, total}) }
	work := b.env.RunToEnd(func() tea.Msg {
		defer close(finished)
		err := b.run(b.ctx, options, report)
		return screen.Then(func() tea.Cmd { return b.finish(err) })
	})
	awaitCandidates := func() tea.Msg {
		select {
		case <-reviewable:
			return screen.Then(func() tea.Cmd { return b.startReview(r) })
		case <-finished:
			return nil
		}
	}
	return tea.Batch(awaitCandidates, work, b.redraw(r))
}

// redraw keeps the bar moving until the run is over.
func (b *builds) redraw(r *buildRun) tea.Cmd {
	if b.running != r {
		return nil
	}
	return tea.Tick(progressEvery, func(time.Time) tea.Msg {
		return screen.Then(func() tea.Cmd { return b.redraw(r) })
	})
}

// startReview shows the screens, if they were waiting, now that the run has candidates and evidence for them.
func (b *builds) startReview(r *buildRun) tea.Cmd {
	if b.running != r || !b.covering && !b.unseen {
		return nil
	}
	return b.reveal()
}

func (b *builds) reveal() tea.Cmd {
	b.covering, b.unseen = false, false
	b.err = nil
	b.env.Recount()
	return b.landed()
}

func (b *builds) finish(err error) tea.Cmd {
	request := b.running.buildRequest
	b.running = nil
	b.env.Building = false
	switch {
	case b.ctx.Err() != nil:
		return nil
	case b.next != nil: // even after a failure, which the change may have caused or cured
		if b.next.onGrown == nil {
			b.next = &request
		}
		b.unseen = true
		return b.startNext()
	case err != nil:
		return b.fail(request, err)
	}
	shown := b.reveal()
	if request.onGrown != nil {
		request.onGrown()
	}
	return shown
}

func (b *builds) fail(request buildRequest, err error) tea.Cmd {
	b.failure, b.failed = err, request
	if b.covering {
		return b.showFailure()
	}
	shown := b.reveal()
	b.env.Fail(b.env.F("The build failed: %v", err))
	return shown
}

func (b *builds) showFailure() tea.Cmd {
	b.covering, b.err = true, b.failure
	return nil
}

func (b *builds) retry() tea.Cmd { return b.grow(b.failed.onGrown) }

// stop ends the build as the app quits. That is an interruption only if the build was all there was to see.
func (b *builds) stop() {
	b.cancel()
	if b.covering && b.err == nil {
		b.err = context.Canceled
	}
}
