// Package tui is the full-screen app: a header, one screen or dialog, and a footer of keys.
package tui

import (
	"cmp"
	"context"
	"errors"
	"os"
	"runtime"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"

	"iikae/core/project"
	"iikae/data/message"
	"iikae/tui/hush"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

func init() { hush.Restore() }

// framesPerSecond is Bubble Tea's most; a frame waits at most 8 ms to be drawn.
const framesPerSecond = 120

// leastThreads leaves a thread free for keys while panes load. Go shares a busy
// one in turns of 10 ms, whereas the system runs a thread that wakes at once.
const leastThreads = 6

// Options override what the environment says. The zero value follows it.
type Options struct {
	ASCII    bool
	Theme    look.Theme
	Language message.Language
	Keymap   keys.Keymap
}

// Run shows the app until the user quits or ctx ends, first building the
// project if it is out of date. A build that was stopped gives context.Canceled,
// and one that failed gives its error. Standard output must be a terminal.
// The caller closes p.
func Run(ctx context.Context, p *project.Project, o Options) error {
	threads := runtime.GOMAXPROCS(0)
	runtime.GOMAXPROCS(max(threads, leastThreads))
	defer runtime.GOMAXPROCS(threads)

	printer := message.NewPrinter(cmp.Or(o.Language, message.Detect(os.Getenv)))
	a, err := newApp(ctx, p, look.Detect(os.Getenv, o.Theme, o.ASCII), printer)
	if err != nil {
		return err
	}
	a.keymap = o.Keymap
	// Known now, the size need not wait for Bubble Tea's first message.
	a.width, a.height, _ = term.GetSize(os.Stdout.Fd())
	program := tea.NewProgram(&gathering{a, keys.Gatherer{UnmarkedPastes: runtime.GOOS == "windows"}},
		tea.WithContext(ctx),
		tea.WithoutSignalHandler(), // signals end ctx; a second handler could wait for ever to deliver one
		tea.WithAltScreen(),
		tea.WithFPS(framesPerSecond),
		tea.WithOutput(&cursorWriter{File: os.Stdout}),
	)
	_, err = program.Run()
	if ctx.Err() != nil {
		// A process whose window has closed may be given no time to wind up. Closing the project tries again.
		_ = p.Checkpoint()
	}
	return errors.Join(cmp.Or(ctx.Err(), err, a.build.err), a.close())
}

// gathering is the app, given pasted and composed text whole however it arrives.
type gathering struct {
	*app
	gatherer keys.Gatherer
}

// Update implements tea.Model.
func (g *gathering) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	ready, wait := g.gatherer.Take(msg)
	commands := []tea.Cmd{wait}
	for _, one := range ready {
		_, cmd := g.app.Update(one)
		commands = append(commands, cmd)
	}
	return g, tea.Batch(commands...)
}
