package form

import (
	"cmp"
	"slices"

	"iikae/tui/widget/look"
)

const (
	usualLabelWidth = 16
	pathRows        = 3
)

// View draws the rows, and under them the names that the last Tab found.
func (f *Form) View(width, height int) []look.Line {
	var lines []look.Line
	last := 0 // line of the row in focus
	for i, row := range f.Rows() {
		lines = append(lines, f.draw(row, i == f.at, width)...)
		if i == f.at {
			last = len(lines)
		}
	}
	return append(lines[max(0, last-max(1, height)):], f.listCompletions(width)...)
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
	labelWidth := cmp.Or(f.LabelWidth, usualLabelWidth)
	label := look.Line{look.Muted.Of("  " + row.Label)}
	if focused {
		label = look.Line{look.Accent.Of("> " + row.Label)}
	}
	lines := f.drawValue(row, focused, width-labelWidth)
	if row.Note != "" {
		lines[0] = append(lines[0], look.Gap(2), look.Muted.Of(row.Note))
	}
	typedIn := row.Field != nil && row.Field.Text() != ""
	if focused && row.Hint != "" && !typedIn {
		lines[0] = append(lines[0], look.Gap(2), look.Muted.Of(row.Hint))
	}
	for i, value := range lines {
		if !focused {
			value = slices.DeleteFunc(value, func(s look.Span) bool { return s == look.Caret })
		}
		line := append(l.Fit(label, labelWidth), value...)
		lines[i] = l.Cut(line, width)
		label = nil
	}
	return lines
}

func (f *Form) drawValue(row Row, focused bool, width int) []look.Line {
	l := f.Env.Look
	if row.Field != nil {
		height := 1
		if row.Path {
			height = pathRows
		}
		lines := row.Field.View(l, max(2, width), height)
		if row.Field.Text() == "" {
			lines[0] = append(lines[0], look.Muted.Of(row.Value))
		}
		return lines
	}
	value := row.Styled
	if value == nil {
		value = look.Line{look.Plain.Of(row.Value)}
	}
	if focused {
		before := look.Line{look.Accent.Of(l.Glyphs.Before + " ")}
		after := look.Line{look.Accent.Of(" " + l.Glyphs.After)}
		value = slices.Concat(before, value, after)
	}
	return []look.Line{value}
}

func (f *Form) listCompletions(width int) []look.Line {
	const mostRows = 8
	if len(f.completions) == 0 {
		return nil
	}
	l, cell := f.Env.Look, 0
	for _, name := range f.completions {
		cell = max(cell, l.Width(name)+2)
	}
	cell = min(cell, max(width/2, 4)-1)
	lines := []look.Line{nil}
	across := max(1, (width-2)/cell)
	for names := range slices.Chunk(f.completions[:min(len(f.completions), mostRows*across)], across) {
		line := look.Line{look.Gap(2)}
		for _, name := range names {
			line = append(line, l.Fit(look.Line{look.Plain.Of(name)}, cell-2)...)
			line = append(line, look.Gap(2))
		}
		lines = append(lines, line)
	}
	if more := len(f.completions) - mostRows*across; more > 0 {
		note := f.Env.F("%d more; type further to narrow them", more)
		lines = append(lines, look.Line{look.Gap(2), look.Muted.Of(note)})
	}
	return lines
}
