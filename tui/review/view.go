package review

import (
	"slices"

	"iikae/core/paraphrase"
	"iikae/core/project"
	"iikae/core/text"
	"iikae/tui/look"
	"iikae/tui/trace"
)

const (
	labelWidth = 13
	meterWidth = 10
	// From this height on, blank lines set the sentences apart.
	airyHeight = 26
	// Long sentences leave the panes paneRows, as long as they keep sentenceRows themselves.
	paneRows, sentenceRows = 6, 9
)

// View implements screen.Screen. The sentences and the verdict come first, and the panes get what is left.
func (s *Screen) View(width, height int) []look.Line {
	c, ok := s.trail.current()
	if !ok || s.broken != nil {
		return s.rest(width, height)
	}
	if s.edit != nil {
		c = s.edit.revised
	}
	e, inner := s.env, width-labelWidth
	var air []look.Line
	if height >= airyHeight {
		air = []look.Line{nil}
	}
	before, after := changes(c.Edits)
	draw := func(line look.Line) func(int) []look.Line {
		return func(most int) []look.Line { return s.sentence(line, inner, most) }
	}
	original := draw(look.Marked(c.Original, before, look.Plain, look.Removed))
	reworded := draw(look.Marked(c.Paraphrase, after, look.Strong, look.Added))
	translation := draw(look.Line{look.Plain.Of(c.Translation)})
	label := look.Accent.Of(e.F("Paraphrase"))
	if s.edit != nil {
		label = look.Warn.Of(e.F("Editing") + " >")
		reworded = func(most int) []look.Line { return s.edit.field.View(e.Look, inner, most) }
	}
	// The verdict, the rule and the warning take a line each.
	room := height - 3 - 4*len(air)
	rows := share([]int{len(original(height)), len(reworded(height)), len(translation(height))}, max(room-paneRows, min(room, sentenceRows)))
	lines := slices.Concat(
		air,
		s.labelled(look.Muted.Of(e.F("Original")), original(rows[0])...),
		air,
		s.labelled(label, reworded(rows[1])...),
		air,
		s.labelled(look.Muted.Of(e.F("Translation")), translation(rows[2])...),
		air,
		s.labelled(look.Muted.Of(e.F("Verdict")), s.verdict(c, inner)),
		s.labelled(look.Muted.Of(e.F("Rule")), s.ruleLine(c, inner)),
	)
	if s.edit != nil && s.edit.problem != nil {
		return lines
	}
	lines = append(lines, append(look.Line{look.Gap(labelWidth)}, s.deck.Warning()...))
	return append(lines, s.deck.View(width, height-len(lines))...)
}

// share cuts the rows that the sentences want down to room. The first, the
// original, gives way first: away from the change it repeats the paraphrase.
func share(rows []int, room int) []int {
	for over := rows[0] + rows[1] + rows[2] - room; over > 0 && slices.Max(rows) > 1; over-- {
		if rows[0] > 2 {
			rows[0]--
		} else {
			rows[slices.Index(rows, slices.Max(rows))]--
		}
	}
	return rows
}

func (s *Screen) labelled(label look.Span, rows ...look.Line) []look.Line {
	lines := look.Indent(look.Rows(rows, max(1, len(rows))), labelWidth)
	lines[0] = append(s.env.Look.Fit(look.Line{label}, labelWidth), lines[0][1:]...)
	return lines
}

// sentence wraps a line. Of one that needs more than most rows, it keeps those around the first change.
func (s *Screen) sentence(line look.Line, width, most int) []look.Line {
	l := s.env.Look
	rows := l.Wrap(line, width)
	if len(rows) <= most {
		return rows
	}
	ellipsis := look.Muted.Of(l.Glyphs.Ellipsis)
	rows = l.Wrap(line, width-2*l.Width(ellipsis.Text))
	change := slices.IndexFunc(rows, func(row look.Line) bool {
		return slices.ContainsFunc(row, func(span look.Span) bool { return span.Style == look.Added || span.Style == look.Removed })
	})
	first := max(0, min(change-most/2, len(rows)-most))
	end := min(len(rows), first+most)
	if first > 0 {
		rows[first] = append(look.Line{ellipsis}, rows[first]...)
	}
	if end < len(rows) {
		rows[end-1] = append(rows[end-1], ellipsis)
	}
	return rows[first:end]
}

func changes(edits []text.Edit) (before, after []text.Span) {
	for _, edit := range edits {
		before, after = append(before, edit.Old), append(after, edit.New)
	}
	return before, after
}

func (s *Screen) verdict(c project.Candidate, width int) look.Line {
	e := s.env
	if s.edit != nil && s.edit.problem != nil {
		return look.Line{look.Warn.Of(s.describe(s.edit.problem))}
	}
	if s.edit != nil && s.edit.judging {
		return look.Line{look.Muted.Of(e.F("judging") + e.Look.Glyphs.Ellipsis)}
	}
	confidence := look.Line{look.Muted.Of(e.F("confidence") + " "), look.Strong.Of(e.F("%3.0f%%", 100*c.Confidence)), look.Gap(1)}
	confidence = append(confidence, e.Look.Bar(c.Confidence, meterWidth, look.Accent)...)
	return e.Look.Spread(append(s.badge(c.Status), trace.Verdict(e, c.Trace)...), confidence, width)
}

// badge names a decision already taken.
func (s *Screen) badge(status project.Status) look.Line {
	switch status {
	case project.Accepted:
		return look.Line{look.Added.Of(s.env.F("ACCEPTED")), look.Gap(2)}
	case project.Rejected:
		return look.Line{look.Bad.Of(s.env.F("REJECTED")), look.Gap(2)}
	case project.Edited:
		return look.Line{look.Warn.Of(s.env.F("EDITED")), look.Gap(2)}
	}
	return nil
}

func (s *Screen) ruleLine(c project.Candidate, width int) look.Line {
	e := s.env
	if s.rule.Text == "" || s.edit != nil && c.ID != s.edit.base.ID {
		return look.Line{look.Plain.Of(c.RuleText), look.Gap(min(2, len(c.RuleText))), look.Muted.Of(s.origin(c))}
	}
	rule := look.Line{look.Plain.Of(c.RuleText), look.Muted.Of("  " + s.origin(c))}
	record := look.Line{look.Muted.Of(e.F("%d accepted, %d rejected, %d waiting", s.rule.Accepted, s.rule.Rejected, s.rule.Waiting))}
	if e.Look.LineWidth(rule)+2+e.Look.LineWidth(record) > width {
		g := e.Look.Glyphs
		record = look.Line{look.Muted.Of(e.F("%s%d %s%d, %d waiting", g.Yes, s.rule.Accepted, g.No, s.rule.Rejected, s.rule.Waiting))}
	}
	return e.Look.Spread(rule, record, width)
}

func (s *Screen) origin(c project.Candidate) string {
	switch c.Origin {
	case paraphrase.Mined:
		if s.rule.Sets > 0 {
			return s.env.N("mined from %d sets", "mined from %d set", s.rule.Sets)
		}
		return s.env.F("mined from the corpus")
	case paraphrase.Synonyms:
		return s.env.F("from synonyms")
	case paraphrase.Edit:
		return s.env.F("your edit")
	}
	return string(c.Origin)
}
