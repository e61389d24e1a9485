package form

import (
	"slices"

	"iikae/tui/widget/look"
)

const (
	labelWidth = 16
	pathRows   = 3
)

// View draws the rows, and under them the names that the last Tab found.
func (f *Form) View(width, height int) []look.Line {
	var lines []look.Line
	last := 0 // line of the row in focus
	for i, row := range f.Rows() {
		if lines = append(lines, f.draw(row, i == f.at, width)...); i == f.at {
			last = len(lines)
		}
	}
	return append(lines[max(0, last-max(1, height)):], f.listChoices(width)...)
}

// Columns draws rows of one line each in two columns, for a form that shares the screen.
func (f *Form) Columns(width int) []look.Line {
	rows := f.Rows()
	lines := make([]look.Line, (len(rows)+1)/2)
	for i, row := range rows {
		cell := f.Env.Look.Fit(f.draw(row, i == f.at, width/2-1)[0], width/2-1)
		lines[i%len(lines)] = slices.Concat(lines[i%len(lines)], cell, look.Line{look.Gap(1)})
	}
	return lines
}

func (f *Form) draw(row Row, focused bool, width int) []look.Line {
	l := f.Env.Look
	label, values := look.Muted.Of("  "+row.Label), []look.Line{{look.Plain.Of(row.Value)}}
	if focused {
		label = look.Accent.Of("> " + row.Label)
	}
	switch {
	case row.Field != nil:
		height := 1
		if row.Path {
			height = pathRows
		}
		values = row.Field.View(l, max(2, width-labelWidth), height)
		if row.Field.Text() == "" {
			values[0] = append(values[0], look.Muted.Of(row.Value))
		}
	case focused:
		values[0] = look.Line{look.Accent.Of(l.Glyphs.Before + " "), values[0][0], look.Accent.Of(" " + l.Glyphs.After)}
	}
	if row.Note != "" {
		values[0] = append(values[0], look.Gap(2), look.Muted.Of(row.Note))
	}
	for i, value := range values {
		if !focused {
			value = slices.DeleteFunc(value, func(s look.Span) bool { return s == look.Caret })
		}
		values[i], label = l.Cut(append(l.Fit(look.Line{label}, labelWidth), value...), width), look.Span{}
	}
	return values
}

func (f *Form) listChoices(width int) []look.Line {
	const mostRows = 8
	if len(f.choices) == 0 {
		return nil
	}
	l, cell := f.Env.Look, 0
	for _, name := range f.choices {
		cell = max(cell, l.Width(name)+2)
	}
	cell = min(cell, max(width/2, 4)-1)
	lines, across := []look.Line{nil}, max(1, (width-2)/cell)
	for names := range slices.Chunk(f.choices[:min(len(f.choices), mostRows*across)], across) {
		line := look.Line{look.Gap(2)}
		for _, name := range names {
			line = append(append(line, l.Fit(look.Line{look.Plain.Of(name)}, cell-2)...), look.Gap(2))
		}
		lines = append(lines, line)
	}
	if more := len(f.choices) - mostRows*across; more > 0 {
		lines = append(lines, look.Line{look.Gap(2), look.Muted.Of(f.Env.F("%d more; type further to narrow them", more))})
	}
	return lines
}
