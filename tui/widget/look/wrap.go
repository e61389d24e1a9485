package look

import (
	"strings"
	"unicode/utf8"
)

// Japanese line breaking (kinsoku): what may not start a line, and what may not end one.
const (
	neverFirst = "、。，．・：；？！ー〜…‥々ゝゞヽヾ）］｝」』】〕〉》’”ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ,.:;?!)]}"
	neverLast  = "（［｛「『【〔〈《‘“([{"
)

// cell is one character as the reader sees it, with its combining marks.
type cell struct {
	Span
	width int
}

// Wrap breaks line into rows of at most width cells: at spaces, and between
// Japanese characters where punctuation allows. A longer word is broken anywhere.
func (l *Look) Wrap(line Line, width int) []Line {
	if l.LineWidth(line) <= width {
		return []Line{line}
	}
	var rows []Line
	for cells := l.split(line); len(cells) > 0; {
		end := max(1, fitting(cells, width))
		for at := end; at > 0 && end < len(cells); at-- {
			if canBreak(cells[at-1], cells[at]) {
				end = at
				break
			}
		}
		rows = append(rows, join(cells[:end]))
		cells = cells[end:]
		for len(cells) > 0 && cells[0].Text == " " {
			cells = cells[1:]
		}
	}
	return rows
}

// characters splits s, made safe, into characters as the reader sees them.
func (l *Look) characters(s string) []string {
	var characters []string
	for g := l.cells.StringGraphemes(Safe(s)); g.Next(); {
		characters = append(characters, g.Value())
	}
	return characters
}

func canBreak(before, after cell) bool {
	if before.Text == " " || after.Text == " " {
		return true
	}
	last, _ := utf8.DecodeRuneInString(before.Text)
	first, _ := utf8.DecodeRuneInString(after.Text)
	wide := before.width > 1 || after.width > 1
	return wide && !strings.ContainsRune(neverLast, last) && !strings.ContainsRune(neverFirst, first)
}

func (l *Look) split(line Line) []cell {
	var cells []cell
	for _, span := range line {
		if span == Caret {
			cells = append(cells, cell{Span: Caret})
		}
		for _, character := range l.characters(span.Text) {
			cells = append(cells, cell{span.Style.Of(character), l.Width(character)})
		}
	}
	return cells
}

func join(cells []cell) Line {
	var line Line
	for _, c := range cells {
		if last := len(line) - 1; last >= 0 && line[last].Style == c.Style {
			line[last].Text += c.Text
		} else {
			line = append(line, c.Span)
		}
	}
	return line
}

// fitting counts the leading cells that fit in width.
func fitting(cells []cell, width int) int {
	for i, c := range cells {
		width -= c.width
		if width < 0 {
			return i
		}
	}
	return len(cells)
}

// Clip wraps a line in at most height rows, and ends it with an ellipsis if it needs more.
func (l *Look) Clip(line Line, width, height int) []Line {
	rows := l.Wrap(line, width)
	height = max(1, height)
	if len(rows) > height {
		rows[height-1] = l.Cut(append(rows[height-1], Muted.Of(l.Glyphs.Ellipsis)), width)
	}
	return rows[:min(len(rows), height)]
}
