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
