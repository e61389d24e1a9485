package look

import "iikae/core/text"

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
