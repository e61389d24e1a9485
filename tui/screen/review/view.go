package review

import (
	"slices"

	"iikae/tui/dialog/filter"
	"iikae/tui/widget/look"
)

const (
	labelWidth = 13
	// The meter of confidence is drawn in a row of at least meterRoom.
	meterWidth, meterRoom = 10, 50
	// From this height on, blank lines set the sentences apart, unless one takes more than spacedRows.
	spacedHeight, spacedRows = 26, 2
	// The verdict, the reasons, the rule and the warning, in full.
	judgementRows = 6
	// Long sentences leave the panes paneRows, as long as they keep sentenceRows themselves.
	paneRows, sentenceRows = 6, 9
)

// View implements screen.Screen.
func (s *Screen) View(width, height int) []look.Line {
	switch {
	case s.corrector.IsOpen():
		return s.corrector.View(width, height)
	case s.filter.IsOpen():
		return s.filter.View(width, height)
	case s.preview.IsOpen():
		return s.preview.View(width, height)
	case !s.cursor.choice.Narrows():
		return s.candidate(width, height)
	}
	e := s.env
	clear := look.Line{look.Accent.Of(e.KeyOf("review.unfilter")), look.Muted.Of(" " + e.F("clear"))}
	if s.edit != nil || s.term != nil {
		clear = nil
	}
	filterRow := e.Look.Spread(s.filterLabel(s.cursor.choice), clear, width)
	return append([]look.Line{filterRow}, s.candidate(width, height-1)...)
}

func (s *Screen) filterLabel(c filter.Choice) look.Line {
	return s.labelled(look.Warn.Of(s.env.F("Filter")), c.Describe(s.env))[0]
}

// candidate draws the sentences and the verdict first, and the panes get what is left.
func (s *Screen) candidate(width, height int) []look.Line {
	c, ok := s.cursor.current()
	if !ok || s.readErr != nil {
		return s.emptyView(width, height)
	}
	if s.edit != nil {
		c = s.edit.revised
	}
	e, inner := s.env, width-labelWidth
	shown := s.sentencesOf(c, inner)
	draw := func(line look.Line) func(int) []look.Line {
		return func(most int) []look.Line { return e.Look.Around(line, inner, most) }
	}
	original := draw(shown.original)
	reworded := draw(shown.paraphrase)
	translation := draw(shown.translation)
	label := look.Accent.Of(e.F("Paraphrase"))
	if s.edit != nil {
		label = look.Warn.Of(e.F("Editing") + " >")
		reworded = func(most int) []look.Line { return s.edit.field.View(e.Look, inner, most) }
	}
	wanted := []int{len(original(height)), len(reworded(height)), min(shown.translationRows, height)}
	// The reasons and the rule give up their second lines before a sentence loses any.
	each := 2
	if wanted[0]+wanted[1]+wanted[2]+judgementRows+paneRows > height {
		each = 1
	}
	judgement := slices.Concat(
		s.labelled(look.Muted.Of(e.F("Verdict")), s.verdict(c, inner)),
		s.labelled(look.Muted.Of(e.F("Why")), look.Rows(s.reasons(c, inner, each), each)...),
		s.labelled(look.Muted.Of(e.F("Rule")), s.ruleLines(c, inner)[:each]...),
		s.suspicion(c, inner),
	)
	room := height - len(judgement) - 1 // the warning takes a line
	var spacing []look.Line
	if height >= spacedHeight && slices.Max(wanted) <= spacedRows && !s.welcoming && !s.isLong(c) {
		spacing = []look.Line{nil}
		room = room - 4
	}
	if !s.whole {
		room = max(room-paneRows, min(room, sentenceRows))
	}
	rows := fitRows(wanted, room)
	lines := slices.Concat(
		spacing,
		s.labelled(look.Muted.Of(e.F("Original")), original(rows[0])...),
		spacing,
		s.labelled(label, reworded(rows[1])...),
		spacing,
		s.labelled(look.Muted.Of(e.F("Translation")), look.Rows(translation(rows[2]), rows[2])...),
		spacing,
		judgement,
	)
	if s.edit != nil && s.edit.problem != nil {
		return lines
	}
	if s.term != nil {
		lines = append(lines, s.termRow(width))
	} else {
		lines = append(lines, append(look.Line{look.Gap(labelWidth)}, s.panes.Warning()...))
	}
	if s.welcoming {
		return append(lines, s.noteView(width, height-len(lines))...)
	}
	if s.edit == nil {
		lines = append(lines, s.drafts.View(width, height-len(lines))...)
	}
	return append(lines, s.panes.View(width, height-len(lines))...)
}

// fitRows cuts the rows that the sentences want down to room. The first, the
// original, gives way first: away from the change it repeats the paraphrase.
func fitRows(rows []int, room int) []int {
	for over := rows[0] + rows[1] + rows[2] - room; over > 0 && slices.Max(rows) > 1; over-- {
		if rows[0] > 1 {
			rows[0]--
		} else {
			rows[slices.Index(rows, slices.Max(rows))]--
		}
	}
	return rows
}

func (s *Screen) labelled(label look.Span, rows ...look.Line) []look.Line {
	return s.env.Look.Labelled(label, labelWidth, rows)
}
