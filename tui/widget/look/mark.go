package look

import (
	"slices"

	"iikae/core/text"
)

// Marked brackets the spans, which are in order, so that they show without
// colour. Empty brackets are a place where words came or went.
func Marked(sentence string, spans []text.Span, rest, marked Style) Line {
	var line Line
	at := 0
	for _, span := range spans {
		if span.Start < at {
			continue
		}
		line = append(line, rest.Of(sentence[at:span.Start]), marked.Of("["+sentence[span.Start:span.End]+"]"))
		at = span.End
	}
	return append(line, rest.Of(sentence[at:]))
}

// Excerpt is Marked for a part of a text, with an ellipsis on each side where the text goes on.
func (l *Look) Excerpt(whole string, part text.Span, spans []text.Span, rest, marked Style) Line {
	var inside []text.Span
	for _, span := range spans {
		if span.Start >= part.Start && span.End <= part.End {
			inside = append(inside, text.Span{Start: span.Start - part.Start, End: span.End - part.Start})
		}
	}
	line := Marked(whole[part.Start:part.End], inside, rest, marked)
	if part.Start > 0 {
		line = append(Line{Muted.Of(l.Glyphs.Ellipsis + " ")}, line...)
	}
	if part.End < len(whole) {
		line = append(line, Muted.Of(" "+l.Glyphs.Ellipsis))
	}
	return line
}

// Around wraps a line. Of one that needs more than most rows, it keeps those around the first mark.
func (l *Look) Around(line Line, width, most int) []Line {
	rows := l.Wrap(line, width)
	if len(rows) <= most {
		return rows
	}
	ellipsis := Muted.Of(l.Glyphs.Ellipsis)
	rows = l.Wrap(line, width-2*l.Width(ellipsis.Text))
	marks := []Style{Added, Removed, Accent}
	isMark := func(span Span) bool { return slices.Contains(marks, span.Style) }
	change := slices.IndexFunc(rows, func(row Line) bool { return slices.ContainsFunc(row, isMark) })
	first := max(0, min(change-most/2, len(rows)-most))
	end := min(len(rows), first+most)
	if first > 0 {
		rows[first] = append(Line{ellipsis}, rows[first]...)
	}
	if end < len(rows) {
		rows[end-1] = append(rows[end-1], ellipsis)
	}
	return rows[first:end]
}
