package pane

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// The least room in which all panes show at once: two grids of words side by side, and a few hits below.
const (
	allPanesWidth  = 100
	allPanesHeight = 20
)

// Layout holds the panes, one of which has the focus.
type Layout struct {
	env    *screen.Env
	panes  []Pane
	focus  int
	scroll int // of the focused pane
	hidden int // its lines that did not fit when last drawn
	own    []keys.Binding
}

// NewLayout arranges one or more panes in the order given.
func NewLayout(env *screen.Env, panes ...Pane) *Layout {
	lay := &Layout{env: env, panes: panes}
	lay.own = []keys.Binding{
		{
			Action: "pane.down", Keys: []string{"down", "j"}, Help: "Scroll the evidence down",
			Do: lay.scrollBy(1),
		},
		{
			Action: "pane.up", Keys: []string{"up", "k"}, Help: "Scroll the evidence up",
			Do: lay.scrollBy(-1),
		},
	}
	if len(panes) > 1 {
		lay.own = append(lay.own,
			keys.Binding{
				Action: "pane.next", Keys: []string{"tab"}, Hint: "pane", Help: "Go to the next pane",
				Do: lay.step(1),
			},
			keys.Binding{
				Action: "pane.previous", Keys: []string{"shift+tab"}, Help: "Go to the previous pane",
				Do: lay.step(-1),
			})
	}
	return lay
}

// Keys gives the focused pane's bindings, and the layout's for scrolling and moving the focus.
func (lay *Layout) Keys() (focused, own []keys.Binding) { return lay.panes[lay.focus].Keys(), lay.own }

// Modes gives the bindings of each pane that has any.
func (lay *Layout) Modes() []keys.Group {
	var groups []keys.Group
	for _, p := range lay.panes {
		if bindings := p.Keys(); len(bindings) > 0 {
			groups = append(groups, keys.Group{Title: p.Title(), Bindings: bindings})
		}
	}
	return groups
}

// Show turns every pane to the candidate.
func (lay *Layout) Show(c review.Candidate) tea.Cmd {
	lay.scroll = 0
	return lay.each(func(p Pane) tea.Cmd { return p.Show(c) })
}

// Update hands a message to every pane.
func (lay *Layout) Update(msg tea.Msg) tea.Cmd {
	return lay.each(func(p Pane) tea.Cmd { return p.Update(msg) })
}

// Warning gives the first warning that a pane has, or nil.
func (lay *Layout) Warning() look.Line {
	for _, p := range lay.panes {
		if w, ok := p.(Warner); ok && w.Warning() != nil {
			return w.Warning()
		}
	}
	return nil
}

// Counterpart gives what answers to the change in the translation, once a pane has found that.
func (lay *Layout) Counterpart() (lookup.Counterpart, bool) {
	for _, p := range lay.panes {
		if locator, ok := p.(Locator); ok {
			return locator.Counterpart()
		}
	}
	return lookup.Counterpart{}, false
}

// Spare is how many lines of a room can go to something else with every pane
// still in view. It is negative if they do not all fit anyway.
func Spare(width, height int) int {
	if width < allPanesWidth {
		return -1
	}
	return height - allPanesHeight
}

// View draws the layout in at most height lines.
func (lay *Layout) View(width, height int) []look.Line {
	if height < 2 {
		return nil
	}
	if Spare(width, height) < 0 {
		return lay.frame(lay.focus, lay.tabs(), width, height)
	}
	var upper, lower []int
	for i, p := range lay.panes {
		if p.Place() == Below {
			lower = append(lower, i)
		} else {
			upper = append(upper, i)
		}
	}
	if len(upper) == 0 || len(lower) == 0 {
		return lay.row(append(upper, lower...), width, height)
	}
	return append(lay.row(upper, width, height-height/3), lay.row(lower, width, height/3)...)
}

// row draws panes side by side.
func (lay *Layout) row(panes []int, width, height int) []look.Line {
	l := lay.env.Look
	divider := look.Muted.Of(" " + l.Glyphs.Divider + " ")
	each := (width - (len(panes)-1)*l.Width(divider.Text)) / len(panes)
	lines := make([]look.Line, height)
	for n, i := range panes {
		for y, line := range lay.frame(i, lay.title(i), each, height) {
			if n < len(panes)-1 {
				line = append(l.Fit(line, each), divider)
			}
			lines[y] = append(lines[y], line...)
		}
	}
	return lines
}

// frame draws a pane under its heading, in exactly height lines.
func (lay *Layout) frame(i int, title look.Line, width, height int) []look.Line {
	l, room := lay.env.Look, height-1
	lines := lay.panes[i].View(width, room)
	if i == lay.focus {
		lay.hidden = max(0, len(lines)-room)
		lay.scroll = min(lay.scroll, lay.hidden)
		lines = lines[lay.scroll:]
	}
	body := look.Rows(lines, room)
	if len(lines) > room {
		more := lay.env.F("%d more lines", len(lines)-room+1)
		body[room-1] = look.Line{look.Muted.Of(l.Glyphs.Ellipsis + " " + more)}
	}
	return append([]look.Line{l.Heading(title, width)}, body...)
}

func (lay *Layout) title(i int) look.Line {
	title := lay.env.F(lay.panes[i].Title())
	switch {
	case i != lay.focus:
		return look.Line{look.Muted.Of(title)}
	case len(lay.panes) > 1:
		title = "[" + title + "]"
	}
	return look.Line{look.Accent.Of(title)}
}

func (lay *Layout) tabs() look.Line {
	var line look.Line
	for i := range lay.panes {
		line = slices.Concat(line, look.Line{look.Gap(2)}, lay.title(i))
	}
	return line[1:]
}

func (lay *Layout) each(call func(Pane) tea.Cmd) tea.Cmd {
	commands := make([]tea.Cmd, len(lay.panes))
	for i, p := range lay.panes {
		commands[i] = call(p)
	}
	return tea.Batch(commands...)
}

func (lay *Layout) scrollBy(lines int) func() tea.Cmd {
	return func() tea.Cmd {
		lay.scroll = min(lay.hidden, max(0, lay.scroll+lines))
		return nil
	}
}

func (lay *Layout) step(by int) func() tea.Cmd {
	return func() tea.Cmd {
		lay.focus = (lay.focus + by + len(lay.panes)) % len(lay.panes)
		lay.scroll = 0
		return nil
	}
}
