// Package fetch offers the public resources, and downloads one after asking.
package fetch

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/fetch"
	"iikae/core/project/sources"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
)

// redrawEvery is how often the bar of a download moves.
const redrawEvery = 100 * time.Millisecond

// Picker stands in for the screen that owns it while it is open.
type Picker struct {
	env       *screen.Env
	resources []fetch.Resource
	add       fetch.Adder
	onAdded   func(sources.Added) tea.Cmd

	open    bool
	cached  []bool
	cursor  int
	asking  bool
	running *download
	failure error
}

// download is a resource on its way into the project.
type download struct {
	cancel      context.CancelFunc
	done, total atomic.Int64
}

// New makes a closed picker. It closes again, and calls onAdded, once a resource is in the project.
func New(env *screen.Env, resources []fetch.Resource, add fetch.Adder, onAdded func(sources.Added) tea.Cmd) *Picker {
	return &Picker{env: env, resources: resources, add: add, onAdded: onAdded}
}

// IsOpen reports whether the picker has the screen.
func (p *Picker) IsOpen() bool { return p.open }

// Open shows the list, at the first resource of a kind if there is one. It does not use the network.
func (p *Picker) Open(kind sources.Kind) tea.Cmd {
	p.open = true
	p.failure = nil
	p.cached = nil
	p.cursor = 0
	for i, r := range p.resources {
		p.cached = append(p.cached, fetch.IsCached(r))
		if r.Kind == kind && p.resources[p.cursor].Kind != kind {
			p.cursor = i
		}
	}
	return nil
}

// Stop ends any download.
func (p *Picker) Stop() tea.Cmd {
	if p.running != nil {
		p.running.cancel()
	}
	return nil
}

// Keys gives the bindings in force.
func (p *Picker) Keys() keys.Group {
	switch {
	case p.running != nil:
		return p.runningKeys()
	case p.asking:
		return p.askingKeys()
	}
	return p.listKeys()
}

// Modes gives all the bindings, for help.
func (p *Picker) Modes() []keys.Group {
	return []keys.Group{p.listKeys(), p.askingKeys(), p.runningKeys()}
}

func ignore() tea.Cmd { return nil }

func (p *Picker) listKeys() keys.Group {
	return keys.Group{Title: "Public resources", Stray: ignore, Bindings: []keys.Binding{
		{
			Action: "fetch.choose", Keys: []string{"enter"},
			Hint: "add", Help: "Add the resource; a download asks first",
			Do: p.choose,
		},
		{Action: "fetch.down", Keys: []string{"down", "j"}, Help: "Go to the next row", Do: p.move(1)},
		{Action: "fetch.up", Keys: []string{"up", "k"}, Help: "Go to the previous row", Do: p.move(-1)},
		{Action: "fetch.close", Keys: []string{"esc", "q"}, Hint: "close", Help: "Go back to the files", Do: p.close},
	}}
}

func (p *Picker) askingKeys() keys.Group {
	return keys.Group{Title: "Before a download", Stray: ignore, Bindings: []keys.Binding{
		{
			Action: "download.confirm", Keys: []string{"y", "ctrl+y"}, Hint: "download", Help: "Download and add it",
			Do: p.start, Alone: true,
		},
		{
			Action: "download.cancel", Keys: []string{"esc", "n", "q"}, Hint: "cancel", Help: "Download nothing",
			Do: p.decline,
		},
	}}
}

func (p *Picker) runningKeys() keys.Group {
	return keys.Group{Title: "During a download", Stray: ignore, Bindings: []keys.Binding{
		{Action: "downloading.stop", Keys: []string{"esc"}, Hint: "stop", Help: "Stop, and add nothing", Do: p.Stop},
	}}
}

func (p *Picker) move(by int) func() tea.Cmd {
	return func() tea.Cmd {
		p.cursor = max(0, min(p.cursor+by, len(p.resources)-1))
		p.failure = nil
		return nil
	}
}

func (p *Picker) close() tea.Cmd {
	p.open = false
	return nil
}

func (p *Picker) choose() tea.Cmd {
	p.failure = nil
	if fetch.IsCached(p.resources[p.cursor]) {
		return p.start()
	}
	p.asking = true
	return nil
}

func (p *Picker) decline() tea.Cmd {
	p.asking = false
	return nil
}

// start leaves the work to a command, which quitting does not wait for: an add is whole or absent.
func (p *Picker) start() tea.Cmd {
	ctx, cancel := context.WithCancel(context.Background())
	d := &download{cancel: cancel}
	p.asking = false
	p.running = d
	r := p.resources[p.cursor]
	report := func(done, total int64) {
		d.total.Store(total)
		d.done.Store(done)
	}
	work := func() tea.Msg {
		defer cancel()
		added, err := fetch.Download(ctx, r, false, report, p.add)
		return screen.Then(func() tea.Cmd { return p.finish(added, err) })
	}
	return tea.Batch(work, p.redraw(d))
}

// redraw keeps the bar moving until the download is over.
func (p *Picker) redraw(d *download) tea.Cmd {
	if p.running != d {
		return nil
	}
	return tea.Tick(redrawEvery, func(time.Time) tea.Msg {
		return screen.Then(func() tea.Cmd { return p.redraw(d) })
	})
}

func (p *Picker) finish(added sources.Added, err error) tea.Cmd {
	p.running = nil
	p.cached[p.cursor] = fetch.IsCached(p.resources[p.cursor])
	switch {
	case errors.Is(err, context.Canceled):
		p.env.Tell(p.env.F("Stopped. Nothing was added."))
	case err != nil:
		p.failure = err
	default:
		p.open = false
		return p.onAdded(added)
	}
	return nil
}
