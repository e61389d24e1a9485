package grid

import (
	"slices"

	"iikae/core/project/lookup"
	"iikae/tui/widget/look"
)

const (
	// A longer word is cut in the grid. It shows whole under the grid when the cursor is on it.
	mostLabelWidth, mostWordWidth = 18, 20
	cursorWidth                   = 3
	// gutterWidth is the room on either side of the columns, for signs that there is more.
	gutterWidth = 2
	// leastRows are kept for the grid before the signals get any room.
	leastRows = 2
)

// View implements pane.Pane. The grid scrolls by itself, so that its words stay in view.
func (p *Pane) View(width, height int) []look.Line {
	if !p.drawable() {
		return p.env.Look.Wrap(look.Line{p.placeholder()}, width)
	}
	signals := p.signals(width)
	signals = signals[:max(0, min(len(signals), height-1-leastRows))]
	rows := min(len(p.grid.Source), max(1, height-1-len(signals)))
	spare := height - 1 - rows - len(signals)
	if spare == 0 && rows > 4*leastRows {
		rows, spare = rows-1, 1
	}
	return slices.Concat(look.Rows(nil, min(1, spare-1)), p.table(width, rows), look.Rows(nil, min(1, spare)), signals)
}

func (p *Pane) placeholder() look.Span {
	e := p.env
	switch {
	case !p.loaded:
		return look.Muted.Of(e.Look.Glyphs.Ellipsis)
	case p.err != nil:
		return look.Bad.Of(e.F("Could not align the words: %v", p.err))
	case p.grid.TooLong:
		return look.Muted.Of(e.F("This pair is too long to align."))
	}
	return look.Muted.Of(e.F("There are no words to align."))
}

// table draws the translation's words over that many rows of cells.
func (p *Pane) table(width, rows int) []look.Line {
	l, g := p.env.Look, p.env.Look.Glyphs
	labels := p.labels()
	labelWidth := 0
	for _, label := range labels {
		labelWidth = max(labelWidth, min(l.LineWidth(label), mostLabelWidth, width/3))
	}
	room := width - labelWidth - 3*gutterWidth
	widths := make([]int, len(p.grid.Target))
	for column, word := range p.grid.Target {
		widths[column] = max(cursorWidth, min(l.Width(word)+1, mostWordWidth, room))
	}
	var bottom, right int
	p.top, bottom = window(slices.Repeat([]int{1}, len(p.grid.Source)), rows, p.top, p.row, !p.moved)
	p.left, right = window(widths, room, p.left, p.column, !p.moved)

	head := look.Line{look.Gap(gutterWidth + labelWidth + 1), sign(g.Before, p.left > 0)}
	for column := p.left; column < right; column++ {
		word := l.Cut(look.Line{p.heading(column)}, widths[column]-1)
		head = append(head, l.Fit(append(look.Line{look.Gap(1)}, word...), widths[column])...)
	}
	lines := []look.Line{append(head, look.Gap(1), sign(g.After, right < len(widths)))}
	linked := func(c lookup.Cell) bool { return c.Linked }
	for row := p.top; row < bottom; row++ {
		more := sign(g.Below, row == bottom-1 && bottom < len(p.grid.Source))
		cells := p.grid.Cells[row]
		if row == p.top && row > 0 {
			more = sign(g.Above, true)
		}
		line := append(look.Line{more, look.Gap(1)}, l.Fit(labels[row], labelWidth)...)
		line = append(line, look.Gap(1), sign(g.Before, slices.ContainsFunc(cells[:p.left], linked)))
		for column := p.left; column < right; column++ {
			line = append(line, p.mark(row, column, widths[column])...)
		}
		lines = append(lines, append(line, look.Gap(1), sign(g.After, slices.ContainsFunc(cells[right:], linked))))
	}
	return lines
}

// window gives the run of items that fits in room and holds the cursor. It
// starts as near to first as it can, or else is centred on the cursor.
func window(sizes []int, room, first, cursor int, centre bool) (from, to int) {
	from, to = cursor, cursor+1
	room -= sizes[cursor]
	back := func(limit, keep int) {
		for ; from > limit && sizes[from-1] <= room-keep; from-- {
			room -= sizes[from-1]
		}
	}
	if centre {
		back(0, room/2)
	} else {
		back(first, 0)
	}
	for ; to < len(sizes) && sizes[to] <= room; to++ {
		room -= sizes[to]
	}
	if centre || to == len(sizes) {
		back(0, 0)
	}
	return from, to
}

func sign(glyph string, shown bool) look.Span {
	if !shown {
		return look.Gap(1)
	}
	return look.Accent.Of(glyph)
}

// labels gives the paraphrase's words, marked as in the sentence above.
func (p *Pane) labels() []look.Line {
	labels := make([]look.Line, len(p.grid.Source))
	for row, word := range p.grid.Source {
		switch {
		case p.grid.Changed[row]:
			labels[row] = look.Line{look.Added.Of("[" + word + "]")}
		case row == p.row:
			labels[row] = look.Line{look.Gap(1), look.Strong.Of(word)}
		default:
			labels[row] = look.Line{look.Gap(1), look.Plain.Of(word)}
		}
	}
	if row, opening := p.besideDeletion(); opening {
		labels[row] = slices.Insert(labels[row], 0, look.Added.Of("[]"))
	} else if row >= 0 {
		labels[row] = append(labels[row], look.Added.Of("[]"))
	}
	return labels
}

// heading picks out the words that a changed word is linked to, and those that lost their link.
func (p *Pane) heading(column int) look.Span {
	word := p.grid.Target[column]
	for row, changed := range p.grid.Changed {
		if changed && p.grid.Cells[row][column].Linked {
			return look.Added.Of(word)
		}
	}
	switch {
	case slices.Contains(p.grid.Lost, word):
		return look.Warn.Of(word)
	case column == p.column:
		return look.Strong.Of(word)
	}
	return look.Plain.Of(word)
}

// mark draws a cell under the middle of its word.
func (p *Pane) mark(row, column, width int) look.Line {
	g, cell := p.env.Look.Glyphs, p.grid.Cells[row][column]
	style := look.Plain
	if p.grid.Changed[row] {
		style = look.Added
	}
	mark := look.Muted.Of(g.Blank)
	switch {
	case cell.Linked && cell.Corrected:
		mark = style.Of(g.OwnLink)
	case cell.Linked:
		mark = style.Of(g.Link)
	case cell.Corrected:
		mark = look.Muted.Of(g.Times)
	}
	here := row == p.row && column == p.column
	before := (width - cursorWidth + 1) / 2
	return look.Line{look.Gap(before), sign("(", here), mark, sign(")", here), look.Gap(width - cursorWidth - before)}
}
