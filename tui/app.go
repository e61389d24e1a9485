package tui

import (
	"context"
	"errors"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/data/message"
	"iikae/tui/pane/draft"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

var delays = screen.Delays{KeyWait: 100 * time.Millisecond, ConfirmDelay: 400 * time.Millisecond}

// app routes messages to the screens and frames the one in view.
type app struct {
	env           *screen.Env
	build         *builds
	busy          *busyView
	trainer       *draft.Trainer
	screens       []screen.Screen
	current       int
	entered       bool // a screen has been shown
	dialogs       []screen.Dialog
	global        keys.Group
	keymap        keys.Keymap
	width, height int
	quitting      bool
	warned        bool // that quitting loses edits, by the last key
}

func newApp(ctx context.Context, p *project.Project, l *look.Look, printer message.Printer) (*app, error) {
	stale, err := p.Builder.Stale()
	if err != nil {
		return nil, err
	}
	env := &screen.Env{Printer: printer, Look: l, Name: p.Name(), Decisions: p.Review, Delays: delays}
	a := assemble(env, p)
	a.build = newBuilds(ctx, env, p.Builder, a.followBuild)
	env.KeyOf = a.keyOf
	env.Show = a.show
	env.Rebuild = a.build.refresh
	env.CatchUp = a.build.catchUp
	env.Grow = a.build.grow
	env.Recount()
	// The panes must not load before the build has something for them to read.
	a.build.covering = stale
	if env.Totals.Pairs+env.Totals.Pending+env.Totals.Held == 0 {
		a.current = sourcesScreen
	}
	return a, nil
}

func assemble(env *screen.Env, p *project.Project) *app {
	trainer := draft.NewTrainer(env, p.Translation)
	a := &app{env: env, trainer: trainer, screens: screens(env, p, trainer), busy: &busyView{env: env}}
	a.dialogs = append(dialogs(env, p), newHelp(env, a.helpGroups))
	a.global = a.globalKeys()
	return a
}

// Init implements tea.Model.
func (a *app) Init() tea.Cmd {
	if a.build.covering {
		return a.build.start()
	}
	return a.show(a.screens[a.current])
}

// Update implements tea.Model.
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	cmd := a.route(msg)
	return a, tea.Batch(cmd, a.busy.Update(msg))
}

func (a *app) route(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		return a.press(msg)
	case screen.Then:
		return msg()
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	}
	var commands []tea.Cmd
	for _, s := range a.screens {
		commands = append(commands, s.Update(msg))
	}
	for _, d := range a.dialogs {
		commands = append(commands, d.Update(msg))
	}
	return tea.Batch(commands...)
}

func (a *app) show(s screen.Screen) tea.Cmd {
	a.current = slices.Index(a.screens, s)
	a.entered = true
	return s.Enter()
}

// followBuild tells the screens that a build has stored candidates.
func (a *app) followBuild() tea.Cmd {
	told := a.route(screen.Rebuilt{})
	inView := a.screens[a.current]
	if follower, ok := inView.(screen.Follower); ok && a.entered {
		return tea.Batch(told, follower.Follow())
	}
	return tea.Batch(told, a.show(inView))
}

// body is what is in view, and whether that is a screen with nothing over it.
func (a *app) body() (body screen.Body, uncovered bool) {
	if a.build.covering {
		return a.build, false
	}
	if a.env.Busy != nil {
		return a.busy, false
	}
	for _, d := range a.dialogs {
		if d.IsOpen() {
			return d, false
		}
	}
	return a.screens[a.current], true
}

// close stops the build and waits for what is being written, so that the project can be closed.
func (a *app) close() error {
	a.build.cancel()
	a.trainer.Reset()
	a.env.Wait()
	var err error
	for _, s := range a.screens {
		err = errors.Join(err, s.Close())
	}
	return err
}
