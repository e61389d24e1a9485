package tui

import (
	"context"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/build"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// progressEvery is how often the bar is redrawn. The build only leaves its
// newest figures, so it never waits for the screen.
const progressEvery = 100 * time.Millisecond

// buildView is the body shown while the project is brought up to date.
type buildView struct {
	env      *screen.Env
	builder  *build.Builder
	ctx      context.Context
	cancel   context.CancelFunc
	active   bool // until a build has succeeded
	err      error
	onGrown  func() // set if accepted pairs are to join the corpus
	progress atomic.Pointer[buildProgress]
}

type buildProgress struct {
	stage       build.Stage
	done, total int
}

type (
	buildFinished struct{ err error }
	buildTick     struct{}
)

func newBuildView(ctx context.Context, env *screen.Env, builder *build.Builder, stale bool) *buildView {
	b := &buildView{env: env, builder: builder, active: stale}
	b.ctx, b.cancel = context.WithCancel(ctx)
	return b
}

func (b *buildView) refresh() tea.Cmd { return b.grow(nil) }

func (b *buildView) grow(done func()) tea.Cmd {
	b.onGrown = done
	return b.start()
}

func (b *buildView) start() tea.Cmd {
	b.active, b.err = true, nil
	b.progress.Store(nil)
	report := func(stage build.Stage, done, total int) { b.progress.Store(&buildProgress{stage, done, total}) }
	growing := b.onGrown != nil
	work := b.env.RunToEnd(func() tea.Msg {
		if growing {
			return buildFinished{b.builder.Build(b.ctx, false, report)}
		}
		return buildFinished{b.builder.Refresh(b.ctx, report)}
	})
	return tea.Batch(work, tickBuild())
}

// leave gives up after a failure, so that the file that caused it can be removed.
func (b *buildView) leave() tea.Cmd {
	b.onGrown = nil
	return func() tea.Msg { return buildFinished{} }
}

func (b *buildView) stop() {
	b.cancel()
	b.err = context.Canceled
}

func tickBuild() tea.Cmd {
	return tea.Tick(progressEvery, func(time.Time) tea.Msg { return buildTick{} })
}

func (b *buildView) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case buildFinished:
		b.active, b.err = msg.err != nil, msg.err
		if !b.active && b.onGrown != nil {
			b.env.Recount()
			b.onGrown()
		}
	case buildTick:
		if b.active && b.err == nil {
			return tickBuild()
		}
	}
	return nil
}

func (b *buildView) Modes() []keys.Group { return nil }

// Keys lists Ctrl-C for the footer's sake; the app acts on it everywhere.
func (b *buildView) Keys() keys.Group {
	if b.err == nil {
		return keys.Group{Bindings: []keys.Binding{{Action: "build.stop", Keys: []string{"ctrl+c"}, Hint: "stop"}}}
	}
	return keys.Group{Bindings: []keys.Binding{
		{Action: "build.retry", Keys: []string{"enter"}, Hint: "try again", Do: b.start},
		{Action: "build.leave", Keys: []string{"esc"}, Hint: "go on without it", Do: b.leave},
		{Action: "build.quit", Keys: []string{"q"}, Hint: "quit", Do: func() tea.Cmd { return tea.Quit }},
	}}
}

func (b *buildView) View(width, height int) []look.Line {
	e := b.env
	if b.err != nil && b.ctx.Err() == nil {
		advice := e.F("Try again once that is put right, or go on and remove the file on the Sources screen.")
		return e.Card(width, height, look.Bad.Of(e.F("The build failed")),
			look.Line{look.Plain.Of(e.Explain(b.err))},
			nil,
			look.Line{look.Muted.Of(e.F("Your corpus and decisions are as they were."))},
			look.Line{look.Plain.Of(advice)})
	}
	stage := e.F("Starting")
	share := 0.0
	if p := b.progress.Load(); p != nil {
		stage = e.F(p.stage)
		share = float64(p.done) / float64(max(1, p.total))
	}
	advice := e.F("Just wait; the app goes on by itself. " +
		"This runs only at first and after a change. Stopping loses nothing.")
	inner := min(width, screen.CardWidth)
	return e.Card(width, height, look.Strong.Of(e.F("Finding paraphrases")),
		e.Look.Spread(look.Line{look.Plain.Of(stage)}, look.Line{look.Muted.Of(e.F("%3.0f%%", 100*share))}, inner),
		e.Look.Bar(share, inner, look.Accent), nil,
		look.Line{look.Muted.Of(advice)})
}
