package qa

import (
	"slices"
	"strings"

	"iikae/core/text"
	"iikae/data/message"
)

// The sides of a pair, as indexes.
const (
	source = 0
	target = 1
)

// side is one sentence of a pair, with what several checks need to know of it.
type side struct {
	text.Sentence
	language text.Language
	markup   []text.MarkupSpan
}

// sides is a pair that is being checked.
type sides [2]side

func (c *Checker) sidesOf(p [2]text.Sentence) *sides {
	return &sides{
		{p[source], c.languages.Source, text.FindMarkup(p[source].Text)},
		{p[target], c.languages.Target, text.FindMarkup(p[target].Text)},
	}
}

// prose is the text with spaces in place of its markup, byte for byte.
func (s *side) prose() string {
	if len(s.markup) == 0 {
		return s.Text
	}
	blanked := []byte(s.Text)
	for _, m := range s.markup {
		for i := m.Start; i < m.End; i++ {
			blanked[i] = ' '
		}
	}
	return string(blanked)
}

func (s *side) at(span text.Span) string { return s.Text[span.Start:span.End] }

// fix gives the pair with another text on one side.
func (p *sides) fix(side int, mended string) *Fix {
	texts := [2]string{p[source].Text, p[target].Text}
	texts[side] = mended
	return &Fix{Source: texts[source], Target: texts[target]}
}

// mark adds spans to those of one side.
func (f *Finding) mark(side int, spans ...text.Span) {
	if side == source {
		f.Source = append(f.Source, spans...)
	} else {
		f.Target = append(f.Target, spans...)
	}
}

// edit is new text for a span.
type edit struct {
	text.Span
	with string
}

// applyEdits takes edits that are in order and do not overlap.
func applyEdits(s string, edits ...edit) string {
	var b strings.Builder
	done := 0
	for _, e := range edits {
		b.WriteString(s[done:e.Start])
		b.WriteString(e.with)
		done = e.End
	}
	b.WriteString(s[done:])
	return b.String()
}

func (s *side) inMarkup(span text.Span) bool {
	return slices.ContainsFunc(s.markup, func(m text.MarkupSpan) bool { return m.Overlaps(span) })
}

// inNote reports a place inside a translator's note, which runs to the bracket that closes it.
func (s *side) inNote(span text.Span) bool {
	start := strings.LastIndex(s.Text[:span.Start], "訳注")
	if start < 0 {
		return false
	}
	depth := 0
	for _, r := range s.Text[start:span.Start] {
		switch r {
		case '(', '（':
			depth++
		case ')', '）':
			depth--
		}
		if depth < 0 {
			return false
		}
	}
	return true
}

// describeDifference marks and names what each side has and the other lacks. It reports whether there is any.
func (f *Finding) describeDifference(p *sides, spans [2][]text.Span) bool {
	var lists [2]string
	for i := range p {
		var items []string
		for _, span := range spans[i] {
			items = append(items, p[i].at(span))
		}
		lists[i] = strings.Join(slices.Compact(items), ", ")
		f.mark(i, spans[i]...)
	}
	switch {
	case lists[source] == "" && lists[target] == "":
		return false
	case lists[target] == "":
		f.Message = message.New("only in the source: %s", lists[source])
	case lists[source] == "":
		f.Message = message.New("only in the translation: %s", lists[target])
	default:
		f.Message = message.New("%s in the source, %s in the translation", lists[source], lists[target])
	}
	return true
}
