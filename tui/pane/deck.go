package pane

import (
	"iikae/core/project/review"

	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// The least room in which all panes show at once: two grids of words side by side, and a few hits below.
const (
	roomyWidth  = 100
	roomyHeight = 20
)

// Deck holds the panes, one of which has the focus.
type Deck struct {
	env    *screen.Env
	panes  []Pane
	focus  int
	scroll int // of the focused pane
	hidden int // its lines that did not fit when last drawn
	own    []keys.Binding
}

// NewDeck arranges one or more panes in the order given.
func NewDeck(env *screen.Env, panes ...Pane) *Deck {
	d := &Deck{env: env, panes: panes}
	d.own = []keys.Binding{
		{Action: "pane.down", Keys: []string{"down", "j"}, Help: "Scroll the evidence down", Do: d.scrollBy(1)},
		{Action: "pane.up", Keys: []string{"up", "k"}, Help: "Scroll the evidence up", Do: d.scrollBy(-1)},
	}
	if len(panes) > 1 {
		d.own = append(d.own,
			keys.Binding{Action: "pane.next", Keys: []string{"tab"}, Hint: "pane", Help: "Go to the next pane", Do: d.step(1)},
			keys.Binding{Action: "pane.previous", Keys: []string{"shift+tab"}, Help: "Go to the previous pane", Do: d.step(-1)})
	}
	return d
}

// Keys gives the focused pane's bindings, and the deck's for scrolling and moving the focus.
func (d *Deck) Keys() (focused, own []keys.Binding) { return d.panes[d.focus].Keys(), d.own }

// Modes gives the bindings of each pane that has any.
func (d *Deck) Modes() []keys.Group {
	var groups []keys.Group
	for _, p := range d.panes {
		if bindings := p.Keys(); len(bindings) > 0 {
			groups = append(groups, keys.Group{Title: p.Title(), Bindings: bindings})
		}
	}
	return groups
}

// Show turns every pane to the candidate.
func (d *Deck) Show(c review.Candidate) tea.Cmd {
	d.scroll = 0
	return d.each(func(p Pane) tea.Cmd { return p.Show(c) })
}

// Update hands a message to every pane.
func (d *Deck) Update(msg tea.Msg) tea.Cmd {
	return d.each(func(p Pane) tea.Cmd { return p.Update(msg) })
}

// Warning gives the first warning that a pane has, or nil.
func (d *Deck) Warning() look.Line {
	for _, p := range d.panes {
		if w, ok := p.(Warner); ok && w.Warning() != nil {
			return w.Warning()
		}
	}
	return nil
}

// View draws the deck in at most height lines.
func (d *Deck) View(width, height int) []look.Line {
	if height < 2 {
		return nil
	}
	if width < roomyWidth || height < roomyHeight {
		return d.frame(d.focus, d.tabs(), width, height)
	}
	var upper, lower []int
	for i, p := range d.panes {
		if p.Place() == Below {
			lower = append(lower, i)
		} else {
			upper = append(upper, i)
		}
	}
	if len(upper) == 0 || len(lower) == 0 {
		return d.row(append(upper, lower...), width, height)
	}
	return append(d.row(upper, width, height-height/3), d.row(lower, width, height/3)...)
}

// row draws panes side by side.
func (d *Deck) row(panes []int, width, height int) []look.Line {
	l := d.env.Look
	divider := look.Muted.Of(" " + l.Glyphs.Divider + " ")
	each := (width - (len(panes)-1)*l.Width(divider.Text)) / len(panes)
	lines := make([]look.Line, height)
	for n, i := range panes {
		for y, line := range d.frame(i, d.title(i), each, height) {
			if n < len(panes)-1 {
				line = append(l.Fit(line, each), divider)
			}
			lines[y] = append(lines[y], line...)
		}
	}
	return lines
}

// frame draws a pane under its heading, in exactly height lines.
func (d *Deck) frame(i int, title look.Line, width, height int) []look.Line {
	l, room := d.env.Look, height-1
	lines := d.panes[i].View(width, room)
	if i == d.focus {
		d.hidden = max(0, len(lines)-room)
		d.scroll = min(d.scroll, d.hidden)
		lines = lines[d.scroll:]
	}
	body := look.Rows(lines, room)
	if len(lines) > room {
		more := d.env.F("%d more lines", len(lines)-room+1)
		body[room-1] = look.Line{look.Muted.Of(l.Glyphs.Ellipsis + " " + more)}
	}
	return append([]look.Line{l.Heading(title, width)}, body...)
}

func (d *Deck) title(i int) look.Line {
	title := d.env.F(d.panes[i].Title())
	switch {
	case i != d.focus:
		return look.Line{look.Muted.Of(title)}
	case len(d.panes) > 1:
		title = "[" + title + "]"
	}
	return look.Line{look.Accent.Of(title)}
}

func (d *Deck) tabs() look.Line {
	var line look.Line
	for i := range d.panes {
		line = slices.Concat(line, look.Line{look.Gap(2)}, d.title(i))
	}
	return line[1:]
}

func (d *Deck) each(call func(Pane) tea.Cmd) tea.Cmd {
	commands := make([]tea.Cmd, len(d.panes))
	for i, p := range d.panes {
		commands[i] = call(p)
	}
	return tea.Batch(commands...)
}

func (d *Deck) scrollBy(lines int) func() tea.Cmd {
	return func() tea.Cmd {
		d.scroll = min(d.hidden, max(0, d.scroll+lines))
		return nil
	}
}

func (d *Deck) step(by int) func() tea.Cmd {
	return func() tea.Cmd {
		d.focus, d.scroll = (d.focus+by+len(d.panes))%len(d.panes), 0
		return nil
	}
}
