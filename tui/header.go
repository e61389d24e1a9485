package tui

import (
	"slices"
	"strings"

	"iikae/core/project"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// leastNameWidth is what the project's name keeps before the count of what is left gives way.
const leastNameWidth = 8

// tabGap is the cells between two tabs, where there is room.
const tabGap = 2

// header draws the project's name, the tabs and the counts. When the row is short
// the later counts give way, then the name, the gaps, the first count and the other tabs' titles.
func (a *app) header(width int) look.Line {
	e, l := a.env, a.env.Look
	if a.build.covering {
		return look.Line{look.Strong.Of(e.Name)}
	}
	counts := a.counts()
	tabs := a.tabs(true, tabGap)
	if l.LineWidth(tabs)+leastNameWidth+l.LineWidth(counts[:1]) > width {
		tabs = a.tabs(true, 1)
	}
	if l.LineWidth(tabs)+leastNameWidth > width {
		tabs = a.tabs(false, tabGap)
	}
	room := width - l.LineWidth(tabs)
	name := e.Name
	nameRoom := min(width/4, max(leastNameWidth, room-l.LineWidth(counts[:1])))
	if l.Width(name) > nameRoom {
		name = strings.TrimSuffix(name, project.Extension)
	}
	line := append(l.Cut(look.Line{look.Strong.Of(name)}, nameRoom), tabs...)
	for len(counts) > 0 && l.LineWidth(line)+l.LineWidth(counts) > width {
		counts = counts[:len(counts)-1]
	}
	return append(l.Fit(line, width-l.LineWidth(counts)), counts...)
}

// counts gives those of the screen in view if it has its own, and else the review's.
func (a *app) counts() look.Line {
	e := a.env
	counts := look.Line{
		look.Plain.Of(e.F("%d left", e.Totals.Pending)),
		look.Muted.Of(e.F("%d accepted", e.Totals.Accepted)),
		look.Muted.Of(e.F("%d rejected", e.Totals.Rejected)),
		look.Muted.Of(e.F("%d held", e.Totals.Held)),
	}
	if counter, ok := a.screens[a.current].(screen.Counter); ok {
		counts = counter.Counts()
	}
	for i := range counts {
		counts[i].Text = "  " + counts[i].Text
	}
	return counts
}

// tabs names the screen in view, and gives each other one's key if that works now.
func (a *app) tabs(titled bool, gap int) (line look.Line) {
	bindings := a.keys().Bindings
	for i, s := range a.screens {
		if i == a.current {
			line = append(line, look.Gap(gap), look.Accent.Of("["+a.env.F(s.Title())+"]"))
			continue
		}
		line = append(line, look.Gap(gap-1))
		opensIt := func(b keys.Binding) bool { return b.Action == screenAction(i) }
		if at := slices.IndexFunc(bindings, opensIt); at >= 0 {
			line = append(line, look.Accent.Of(" "+bindings[at].Keys[0]))
		}
		if titled {
			line = append(line, look.Muted.Of(" "+a.env.F(s.Title())))
		}
	}
	return line
}
