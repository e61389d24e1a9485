package look

import (
	"slices"
	"strings"
)

// Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// Line is one row of the screen.
type Line []Span

// Caret marks the place of the real cursor in a line. It takes no room.
var Caret = Span{Style: caret}

// Of gives text in the style.
func (s Style) Of(text string) Span { return Span{text, s} }

// Gap is n blank cells.
func Gap(n int) Span { return Span{Text: strings.Repeat(" ", max(0, n))} }

// String gives the text without its styles.
func (line Line) String() string {
	var text strings.Builder
	for _, span := range line {
		text.WriteString(span.Text)
	}
	return text.String()
}

// LineWidth is the number of cells that line takes.
func (l *Look) LineWidth(line Line) int {
	width := 0
	for _, span := range line {
		width += l.Width(span.Text)
	}
	return width
}

// Cut shortens line to width, ending it with an ellipsis if anything is lost.
func (l *Look) Cut(line Line, width int) Line {
	if l.LineWidth(line) <= width {
		return line
	}
	room := width - l.Width(l.Glyphs.Ellipsis)
	if room < 0 {
		return nil
	}
	cells := l.split(line)
	return append(join(cells[:fitting(cells, room)]), Muted.Of(l.Glyphs.Ellipsis))
}

// CutStart is Cut, but keeps the end of line.
func (l *Look) CutStart(line Line, width int) Line {
	if l.LineWidth(line) <= width {
		return line
	}
	room := width - l.Width(l.Glyphs.Ellipsis)
	if room < 0 {
		return nil
	}
	cells := l.split(line)
	slices.Reverse(cells)
	cells = cells[:fitting(cells, room)]
	slices.Reverse(cells)
	return append(Line{Muted.Of(l.Glyphs.Ellipsis)}, join(cells)...)
}

// Fit cuts or pads line to exactly width.
func (l *Look) Fit(line Line, width int) Line {
	line = l.Cut(line, width)
	return append(slices.Clip(line), Gap(width-l.LineWidth(line)))
}

// Spread puts left and right at the two ends of width; left gives way.
func (l *Look) Spread(left, right Line, width int) Line {
	if len(right) == 0 {
		return l.Cut(left, width)
	}
	return slices.Concat(l.Fit(left, width-l.LineWidth(right)-2), Line{Gap(2)}, right)
}

// Indent moves lines n cells to the right.
func Indent(lines []Line, n int) []Line {
	moved := make([]Line, len(lines))
	for i, line := range lines {
		moved[i] = append(Line{Gap(n)}, line...)
	}
	return moved
}

// Labelled sets rows to the right of a label that takes width cells.
func (l *Look) Labelled(label Span, width int, rows []Line) []Line {
	lines := Indent(Rows(rows, max(1, len(rows))), width)
	lines[0] = append(l.Fit(Line{label}, width), lines[0][1:]...)
	return lines
}

// Rows cuts or pads lines to exactly height.
func Rows(lines []Line, height int) []Line {
	rows := make([]Line, max(0, height))
	copy(rows, lines)
	return rows
}

// FindCaret gives the row and column of the first Caret, counted from 0.
func (l *Look) FindCaret(lines []Line) (row, column int, ok bool) {
	for row, line := range lines {
		if i := slices.Index(line, Caret); i >= 0 {
			return row, l.LineWidth(line[:i]), true
		}
	}
	return 0, 0, false
}
