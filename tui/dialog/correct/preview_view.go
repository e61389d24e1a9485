package correct

import (
	"slices"

	"iikae/tui/screen"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const (
	markWidth = 12
	// A change takes a row for each side. The one at the cursor may take cursorRows for each.
	changeRows, cursorRows = 2, 3
)

func (p *preview) view(e *screen.Env, width, height int) []look.Line {
	l := e.Look
	proposal := p.proposal()
	lines := l.Wrap(look.Line{look.Strong.Of(proposal.Question)}, width)
	if len(p.proposals) > 1 {
		lines = append(lines, p.choices())
	}
	if proposal.Note != "" {
		lines = append(lines, l.Wrap(look.Line{look.Warn.Of(proposal.Note)}, width)...)
	}
	total := len(proposal.Changes)
	count := e.F("%d of %d chosen. One undo takes them all back.", len(p.chosen()), total)
	lines = append(lines, l.Heading(look.Line{look.Plain.Of(count)}, width))

	room := height - len(lines) - 1
	atCursor := p.draw(e, p.cursor, width, max(1, min(cursorRows, room/changeRows)))
	p.page = 1 + max(0, room-len(atCursor))/changeRows
	p.top = max(p.cursor-p.page+1, min(p.top, p.cursor))
	end := min(total, p.top+p.page)
	for i := p.top; i < end; i++ {
		if i == p.cursor {
			lines = append(lines, atCursor...)
		} else {
			lines = append(lines, p.draw(e, i, width, 1)...)
		}
	}
	if end < total {
		more := e.N("%d more pairs", "%d more pair", total-end)
		lines = append(lines, look.Line{look.Muted.Of(l.Glyphs.Ellipsis + " " + more)})
	}
	return lines
}

func (p *preview) choices() (line look.Line) {
	for i, proposal := range p.proposals {
		name := look.Muted.Of(proposal.Name)
		if i == p.shown {
			name = look.Accent.Of("[" + proposal.Name + "]")
		}
		line = append(line, name, look.Gap(2))
	}
	return line
}

// draw gives a change with at most rows for each side, after a mark that says what becomes of it.
func (p *preview) draw(e *screen.Env, i, width, rows int) []look.Line {
	l := e.Look
	change := p.proposal().Changes[i]
	mark := look.Good.Of(e.F("change"))
	switch {
	case p.leftOut[change.Before]:
		mark = look.Muted.Of(e.F("left out"))
	case change.Dropped:
		mark = look.Bad.Of(e.F("drop"))
	case change.After == change.Before:
		mark = look.Plain.Of(e.F("keep"))
	}
	pointer := "  "
	if i == p.cursor {
		pointer = "> "
	}
	mark.Text = pointer + mark.Text
	source, target := wording.Correction(change)
	inner := width - markWidth
	return l.Labelled(mark, markWidth, slices.Concat(l.Around(source, inner, rows), l.Around(target, inner, rows)))
}
