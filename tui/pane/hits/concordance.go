package hits

import (
	"slices"
	"unicode/utf8"

	"iikae/core/project/lookup"
	"iikae/core/text"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

const numberWidth = 6

// Concordance numbers the pairs that hold a term, with the term in brackets and in one column.
// Only the page in view is drawn.
type Concordance struct {
	env   *screen.Env
	found []lookup.Occurrence
	// The widest text before the term, from the term on, and on the other side, in cells.
	before, after, other int
}

// side is one text of a pair, and where it has the term.
type side struct {
	text  string
	spans []text.Span
}

// sides gives the side that has the term, and the other.
func sides(o lookup.Occurrence) (key, other side) {
	source, target := side{o.Source, o.InSource}, side{o.Target, o.InTarget}
	if len(o.InSource) == 0 && len(o.InTarget) > 0 {
		return target, source
	}
	return source, target
}

func (s side) termStart() int {
	if len(s.spans) == 0 {
		return 0
	}
	return s.spans[0].Start
}

// NewConcordance measures the pairs. It may run on any goroutine.
func NewConcordance(e *screen.Env, found []lookup.Occurrence) *Concordance {
	c := &Concordance{env: e, found: found}
	for _, o := range found {
		key, other := sides(o)
		brackets := 2 * len(key.spans)
		c.before = max(c.before, e.Look.Width(key.text[:key.termStart()]))
		c.after = max(c.after, e.Look.Width(key.text[key.termStart():])+brackets)
		c.other = max(c.other, e.Look.LineWidth(badge(e, o.Status))+e.Look.Width(other.text))
	}
	return c
}

// Len implements List.
func (c *Concordance) Len() int { return len(c.found) }

// Pair implements List.
func (c *Concordance) Pair(i int) (source, target string) {
	return c.found[i].Source, c.found[i].Target
}

// Place implements List.
func (c *Concordance) Place(_ *look.Look, width, i int) (first, end int) {
	each := c.linesEach(width)
	return i * each, (i + 1) * each
}

// linesEach is 1 if every pair fits on a line, and else 2.
func (c *Concordance) linesEach(width int) int {
	if numberWidth+c.before+c.after+columnGap+c.other <= width {
		return 1
	}
	return 2
}

// Height implements List.
func (c *Concordance) Height(_ *look.Look, width int) int { return c.linesEach(width) * len(c.found) }

// Page implements List.
func (c *Concordance) Page(l *look.Look, width, first, count int) []look.Line {
	each := c.linesEach(width)
	var lines []look.Line
	for i := first / each; i < len(c.found) && i*each < first+count; i++ {
		lines = append(lines, c.draw(l, i, width)...)
	}
	lines = lines[min(first%each, len(lines)):]
	return lines[:min(count, len(lines))]
}

func (c *Concordance) draw(l *look.Look, i, width int) []look.Line {
	o := c.found[i]
	key, other := sides(o)
	room := width - numberWidth
	column := min(c.before, max(room/2, room-c.after))
	marked := look.Marked(key.text, key.spans, look.Plain, look.Accent)
	line := l.Fit(look.Line{look.Muted.Of(c.env.F("%4d", i+1))}, numberWidth)
	if len(key.spans) > 0 {
		lead := l.CutStart(marked[:1], column)
		line = slices.Concat(line, look.Line{look.Gap(column - l.LineWidth(lead))}, lead)
		marked = marked[1:]
	}
	line = append(line, marked...)
	status := badge(c.env, o.Status)
	if c.linesEach(width) == 1 {
		line = l.Fit(line, numberWidth+c.before+c.after+columnGap)
		return []look.Line{slices.Concat(line, status, look.Marked(other.text, other.spans, look.Plain, look.Accent))}
	}
	place := float64(key.termStart()) / float64(max(1, len(key.text)))
	room -= l.LineWidth(status)
	under := slices.Concat(look.Line{look.Gap(numberWidth)}, status, other.around(l, place, room))
	return []look.Line{l.Cut(line, width), under}
}

// around draws as much of the side as fits, centred on the place that is that share of the way through it.
func (s side) around(l *look.Look, place float64, width int) look.Line {
	middle := int(place * float64(len(s.text)))
	for middle > 0 && !utf8.RuneStart(s.text[middle]) {
		middle--
	}
	line := look.Marked(s.text, s.spans, look.Muted, look.Accent)
	fromStart := max(width, l.Width(s.text[middle:])+width/2)
	return l.Cut(l.CutStart(line, fromStart), width)
}
