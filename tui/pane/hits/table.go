package hits

import (
	"cmp"
	"math"
	"slices"

	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

const (
	columnGap = 3
	// From this width on, sentences wrap beside their translations.
	// Below it they do so only if that saves a third of the lines.
	besideWidth = 100
)

// List is pairs that are drawn a page at a time.
type List interface {
	// Len is the number of pairs, and Height that of their lines.
	Len() int
	Height(l *look.Look, width int) int
	// Page draws at most count lines, from first on.
	Page(l *look.Look, width, first, count int) []look.Line
	// Pair gives the text of pair i, and Place its lines, from first up to end.
	Pair(i int) (source, target string)
	Place(l *look.Look, width, i int) (first, end int)
}

// Table is a list of sentence pairs. The zero value is empty.
type Table struct {
	rows []row
	hits []lookup.Hit // beside rows
	// mostRows, unless it is 0, is how many lines a sentence may take.
	mostRows int
	width    int
	lines    []look.Line // as drawn at width
	starts   []int       // the first line of each pair, and then the number of lines
}

type row struct {
	lead           look.Line
	source, target look.Line
}

// Similar lists hits by their percentage, and brackets what differs from the
// query. Several translations of one sentence are listed under it once.
func Similar(e *screen.Env, hits []lookup.Hit) Table {
	hits = slices.Clone(hits)
	slices.SortStableFunc(hits, func(a, b lookup.Hit) int {
		return cmp.Or(cmp.Compare(b.Similarity, a.Similarity), cmp.Compare(a.Source, b.Source))
	})
	rows := make([]row, len(hits))
	for i, hit := range hits {
		// Rounded down, so that only a full match reads 100%.
		percent := math.Floor(100*hit.Similarity + 1e-9)
		rows[i] = row{
			lead:   look.Line{look.Strong.Of(e.F("%3.0f%%", percent)), look.Gap(2)},
			source: look.Marked(hit.Source, hit.Differs, look.Plain, look.Accent),
			target: append(badge(e, hit.Status), look.Plain.Of(hit.Target)),
		}
		if i > 0 && hit.Source == hits[i-1].Source {
			rows[i].lead, rows[i].source = nil, nil
		}
	}
	return Table{rows: rows, hits: hits}
}

func badge(e *screen.Env, status review.Status) look.Line {
	switch status {
	case review.Accepted:
		return look.Line{look.Good.Of(e.Look.Glyphs.Yes + " " + e.F("accepted")), look.Gap(2)}
	case review.Rejected:
		return look.Line{look.Bad.Of(e.Look.Glyphs.No + " " + e.F("rejected")), look.Gap(2)}
	}
	return nil
}

// Len implements List.
func (t *Table) Len() int { return len(t.rows) }

// Height implements List.
func (t *Table) Height(l *look.Look, width int) int { return len(t.Lines(l, width)) }

// Page implements List.
func (t *Table) Page(l *look.Look, width, first, count int) []look.Line {
	lines := t.Lines(l, width)
	return lines[min(first, len(lines)):min(first+count, len(lines))]
}

// Pair implements List.
func (t *Table) Pair(i int) (source, target string) { return t.hits[i].Source, t.hits[i].Target }

// Place implements List.
func (t *Table) Place(l *look.Look, width, i int) (first, end int) {
	t.Lines(l, width)
	return t.starts[i], t.starts[i+1]
}

// Lines draws every pair. The caller must not change the result.
func (t *Table) Lines(l *look.Look, width int) []look.Line {
	if width != t.width && len(t.rows) > 0 {
		t.width = width
		t.lines, t.starts = t.draw(l, width)
	}
	return t.lines
}

func (t *Table) draw(l *look.Look, width int) (lines []look.Line, starts []int) {
	indent := l.LineWidth(t.rows[0].lead)
	var sources, targets int
	for _, r := range t.rows {
		sources = max(sources, l.LineWidth(r.source))
		targets = max(targets, l.LineWidth(r.target))
	}
	room := width - indent - columnGap
	left := min(sources, max(room/2, room-targets))
	var beside, stacked []look.Line
	besideStarts := []int{0}
	stackedStarts := []int{0}
	add := func(lines []look.Line, lead look.Line, pair []look.Line) []look.Line {
		first := append(l.Fit(lead, indent), pair[0]...)
		lines = append(lines, first)
		return append(lines, look.Indent(pair[1:], indent)...)
	}
	for _, r := range t.rows {
		beside = add(beside, r.lead, sideBySide(l, t.wrap(l, r.source, left), t.wrap(l, r.target, room-left), left))
		pair := t.wrap(l, r.target, width-indent)
		if r.source != nil {
			pair = append(t.wrap(l, r.source, width-indent), pair...)
		}
		stacked = add(stacked, r.lead, pair)
		besideStarts = append(besideStarts, len(beside))
		stackedStarts = append(stackedStarts, len(stacked))
	}
	if width >= besideWidth || 3*len(beside) <= 2*len(stacked) {
		return beside, besideStarts
	}
	return stacked, stackedStarts
}

func (t *Table) wrap(l *look.Look, line look.Line, width int) []look.Line {
	if t.mostRows == 0 {
		return l.Wrap(line, width)
	}
	return l.Clip(line, width, t.mostRows)
}

func sideBySide(l *look.Look, left, right []look.Line, leftWidth int) []look.Line {
	height := max(len(left), len(right))
	lines := look.Rows(left, height)
	for i, line := range right {
		lines[i] = append(l.Fit(lines[i], leftWidth+columnGap), line...)
	}
	return lines
}
