package tui

import (
	"slices"
	"strings"

	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

const (
	margin = 1
	// Below this size the sentences and the verdict no longer fit.
	leastWidth, leastHeight = 40, 10
	// A long error may take this many lines from the body.
	mostNoticeLines = 3
)

// View implements tea.Model.
func (a *app) View() string {
	if a.width == 0 || a.height == 0 {
		return ""
	}
	lines := look.Rows(a.frame(), a.height)
	rows := make([]string, len(lines))
	for i, line := range lines {
		rows[i] = a.env.Look.Render(line, a.width)
	}
	return caretMark(a.env.Look.FindCaret(lines)) + strings.Join(rows, "\n")
}

func (a *app) frame() []look.Line {
	l := a.env.Look
	if a.width < leastWidth || a.height < leastHeight {
		advice := a.env.F("Make the window at least %d by %d.", leastWidth, leastHeight)
		return l.Wrap(look.Line{look.Plain.Of(advice)}, a.width)
	}
	width := a.width - 2*margin
	top := []look.Line{a.header(width), a.build.status(width)}
	notice := a.notice(width)
	height := a.height - len(top) - len(notice) - 1
	body, _ := a.body()
	lines := slices.Concat(top, look.Rows(body.View(width, height), height), notice)
	// The footer is drawn last: which keys apply can depend on how much of the body fitted.
	return look.Indent(append(lines, a.footer(width)), margin)
}

func (a *app) notice(width int) []look.Line {
	notice := look.Line{look.Muted.Of(a.env.Notice.Text)}
	if a.env.Notice.Failed {
		notice = look.Line{look.Bad.Of(a.env.Look.Glyphs.No + " " + a.env.Notice.Text)}
	}
	if a.env.Notice.Brief {
		return []look.Line{a.env.Look.Cut(notice, width)}
	}
	lines := a.env.Look.Wrap(notice, width)
	return lines[:min(len(lines), mostNoticeLines)]
}

// footer lists the keys that work now, as many as fit. Help, which lists the rest, always does.
func (a *app) footer(width int) look.Line {
	l := a.env.Look
	hint := func(b keys.Binding) look.Line {
		return look.Line{look.Accent.Of(keyName(l, b.Keys[0])), look.Muted.Of(" " + a.env.F(b.Hint))}
	}
	var hints, help look.Line
	bindings := a.keys().Bindings
	if i := slices.IndexFunc(bindings, func(b keys.Binding) bool { return b.Action == openHelp }); i >= 0 {
		help = hint(bindings[i])
	}
	room := width - l.LineWidth(help) - 2
	for _, b := range bindings {
		if b.Hint == "" || b.Action == openHelp || b.Refusal() != "" {
			continue
		}
		item := hint(b)
		if len(hints) > 0 {
			item = append(look.Line{look.Gap(2)}, item...)
		}
		room -= l.LineWidth(item)
		if room < 0 {
			break
		}
		hints = append(hints, item...)
	}
	return l.Spread(hints, help, width)
}

func keyName(l *look.Look, key string) string {
	switch key {
	case "left":
		return l.Glyphs.Left
	case "right":
		return l.Glyphs.Right
	case "up":
		return l.Glyphs.Up
	case "down":
		return l.Glyphs.Down
	}
	return key
}
