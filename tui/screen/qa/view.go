package qa

import (
	"slices"

	"iikae/core/project/curation"
	"iikae/core/text"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const (
	labelWidth = 15
	// Long texts leave the panes paneRows, as long as they keep textRows themselves.
	paneRows, textRows = 9, 11
	// mostRelated pairs are in view at once.
	mostRelated = 2
	// Away from its change a fix repeats the pair, so it takes at most fixRows.
	fixRows = 2
)

// entry is a text beside its label.
type entry struct {
	label    look.Span
	text     look.Line
	mostRows int // unless it is 0, or the whole is shown
}

// View implements screen.Screen.
func (s *Screen) View(width, height int) []look.Line {
	switch {
	case s.corrector.IsOpen():
		return s.corrector.View(width, height)
	case s.filter.open:
		return s.filter.view(width, height)
	}
	var lines []look.Line
	if s.filter.narrows() {
		lines = append(lines, s.filterRow(width))
	}
	f, ok := s.current()
	if !ok {
		return append(lines, s.emptyView(width, height-len(lines))...)
	}
	lines = append(lines, s.placeRow(width))
	room := height - len(lines)
	if s.whole {
		return append(lines, s.wholeView(s.entries(f), width, room)...)
	}
	lines = append(lines, s.fitted(s.entries(f), width, max(room-paneRows, min(room, textRows)))...)
	lines = append(lines, nil)
	return append(lines, s.panes.View(width, height-len(lines))...)
}

func (s *Screen) filterRow(width int) look.Line {
	e, l := s.env, s.env.Look
	filter := l.Fit(look.Line{look.Warn.Of(e.F("Filter"))}, labelWidth)
	filter = append(filter, look.Plain.Of(s.filter.describe()))
	clear := look.Line{look.Accent.Of(e.KeyOf("qa.unfilter")), look.Muted.Of(" " + e.F("clear"))}
	return l.Spread(filter, clear, width)
}

// placeRow says where the finding is in the queue, and where its pair came from.
func (s *Screen) placeRow(width int) look.Line {
	e, l := s.env, s.env.Look
	skipped := len(s.queue.skipped)
	place := look.Muted.Of(e.F("%d of %d", skipped+1, skipped+len(s.queue.ahead)))
	var origin look.Line
	if !s.origin.IsZero() {
		origin = l.CutStart(look.Line{look.Muted.Of(e.Say(s.origin))}, width-l.Width(place.Text)-2)
	}
	return l.Spread(look.Line{place}, origin, width)
}

func (s *Screen) describe(f curation.Finding) string {
	return s.env.F("%s: %s", wording.Check(s.env, f.Check), f.Message)
}

// entries gives the pair, the finding, the fix and the related pairs.
func (s *Screen) entries(f curation.Finding) []entry {
	e := s.env
	entries := []entry{
		{s.pairLabel(f, 0, e.F("Source text")), marked(f.Source, f.SourceMarks), 0},
		{look.Muted.Of(e.F("Translation")), marked(f.Target, f.TargetMarks), 0},
		{look.Muted.Of(e.F("Finding")), look.Line{look.Warn.Of(s.describe(f))}, 0},
	}
	return slices.Concat(entries, s.fixEntries(f), s.relatedEntries(f))
}

func marked(side string, marks []text.Span) look.Line {
	marks = slices.Clone(marks)
	slices.SortFunc(marks, func(a, b text.Span) int { return a.Start - b.Start })
	return look.Marked(side, marks, look.Plain, look.Removed)
}

// pairLabel points at the pair that an edit or a drop is for, if there is a choice.
func (s *Screen) pairLabel(f curation.Finding, related int, name string) look.Span {
	if len(f.Related) > 0 && related == s.related {
		return look.Accent.Of("> " + name)
	}
	return look.Muted.Of(name)
}

func (s *Screen) fixEntries(f curation.Finding) (entries []entry) {
	label := look.Accent.Of(s.env.F("Fix"))
	for _, change := range curation.Fix(f).Changes {
		if change.Dropped {
			return []entry{{label, look.Line{look.Strong.Of(s.env.F("Drop this pair."))}, fixRows}}
		}
		source, target := wording.Correction(change)
		if change.After.Source != change.Before.Source {
			entries = append(entries, entry{label, source, fixRows})
			label = look.Span{}
		}
		if change.After.Target != change.Before.Target {
			entries = append(entries, entry{label, target, fixRows})
		}
	}
	return entries
}

// relatedEntries gives the other pairs of a duplicate or a conflict, with what differs in brackets.
func (s *Screen) relatedEntries(f curation.Finding) (entries []entry) {
	first := max(0, s.related-mostRelated)
	for i := first; i < min(len(f.Related), first+mostRelated); i++ {
		other := f.Related[i]
		sourceEdits, targetEdits := curation.Change{Before: f.Pair, After: other}.Edits()
		label := s.pairLabel(f, i+1, s.env.F("Other %d/%d", i+1, len(f.Related)))
		if other.Source != f.Source {
			entries = append(entries, entry{label, differing(other.Source, sourceEdits), 0})
			label = look.Span{}
		}
		entries = append(entries, entry{label, differing(other.Target, targetEdits), 0})
	}
	return entries
}

func differing(side string, edits []text.Edit) look.Line {
	spans := make([]text.Span, len(edits))
	for i, edit := range edits {
		spans[i] = edit.New
	}
	return look.Marked(side, spans, look.Plain, look.Accent)
}

// fitted draws the entries in room rows. The longest give way, and keep the rows around their first mark.
func (s *Screen) fitted(entries []entry, width, room int) (lines []look.Line) {
	l := s.env.Look
	inner := width - labelWidth
	rows := make([]int, len(entries))
	over := -room
	for i, entry := range entries {
		rows[i] = len(l.Wrap(entry.text, inner))
		if entry.mostRows > 0 {
			rows[i] = min(rows[i], entry.mostRows)
		}
		over += rows[i]
	}
	s.clipped = over > 0
	for ; over > 0 && slices.Max(rows) > 1; over-- {
		rows[slices.Index(rows, slices.Max(rows))]--
	}
	for i, entry := range entries {
		lines = append(lines, l.Labelled(entry.label, labelWidth, l.Around(entry.text, inner, rows[i]))...)
	}
	return lines
}

func (s *Screen) wholeView(entries []entry, width, height int) (lines []look.Line) {
	e, l := s.env, s.env.Look
	for _, entry := range entries {
		lines = append(lines, l.Labelled(entry.label, labelWidth, l.Wrap(entry.text, width-labelWidth))...)
	}
	s.scroll = max(0, min(s.scroll, len(lines)-height))
	lines = lines[s.scroll:]
	if len(lines) > height && height > 0 {
		more := e.N("%d more lines", "%d more line", len(lines)-height+1)
		lines[height-1] = look.Line{look.Muted.Of(l.Glyphs.Down + " " + more)}
	}
	return lines
}
