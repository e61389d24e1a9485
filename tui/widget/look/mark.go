package look

import (
	"slices"
	"strings"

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

// A mark that its rows would cut short is moved up, after a lead of this share of a row.
const leadShare = 4

// Around wraps a line. Of one that needs more than most rows, it keeps those around the first mark.
func (l *Look) Around(line Line, width, most int) []Line {
	rows := l.Wrap(line, width)
	if len(rows) <= most {
		return rows
	}
	ellipsis := Muted.Of(l.Glyphs.Ellipsis)
	rows = l.Wrap(line, width-2*l.Width(ellipsis.Text))
	change := slices.IndexFunc(rows, func(row Line) bool { return slices.ContainsFunc(row, isMark) })
	first := max(0, min(change-most/2, len(rows)-most))
	end := min(len(rows), first+most)
	if change >= 0 && !slices.ContainsFunc(slices.Concat(rows[first:end]...), closesMark) {
		at := slices.IndexFunc(line, isMark)
		return l.Clip(slices.Concat(l.CutStart(line[:at], width/leadShare), line[at:]), width, most)
	}
	if first > 0 {
		rows[first] = append(Line{ellipsis}, rows[first]...)
	}
	if end < len(rows) {
		rows[end-1] = append(rows[end-1], ellipsis)
	}
	return rows[first:end]
}

func isMark(span Span) bool {
	return span.Style == Added || span.Style == Removed || span.Style == Accent
}

func closesMark(span Span) bool { return isMark(span) && strings.HasSuffix(span.Text, "]") }
