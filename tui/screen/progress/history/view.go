package history

import (
	"slices"
	"time"

	"iikae/core/project/review"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const (
	statusWidth = 11
	// A list narrower than this leaves out the times.
	datedWidth = 70
	// The details show from this height on, and translations in the list from this width.
	detailRows   = 5
	detailHeight = 14
	wideWidth    = 100
)

// View implements screen.Body.
func (l *List) View(width, height int) []look.Line {
	e := l.env
	lines := []look.Line{l.searchRow(width)}
	note := func(text look.Span) []look.Line { return append(lines, e.Look.Wrap(look.Line{text}, width)...) }
	current, ok := l.row(l.cursor)
	switch {
	case l.readErr != nil:
		return e.ReadFailure(e.F("Could not read the decisions: %v", l.readErr), width)
	case !l.loaded:
		return note(look.Muted.Of(e.F("loading") + e.Look.Glyphs.Ellipsis))
	case !ok && l.search.Text() != "":
		return note(look.Plain.Of(e.F("No decision matches. Press %s to drop the search.", e.KeyOf("lookup.clear"))))
	case !ok && l.status != "":
		advice := e.F("No decision has this status. Press %s for the next.", e.KeyOf("history.status"))
		return note(look.Plain.Of(advice))
	case !ok:
		return note(look.Plain.Of(e.F("Nothing is decided yet. Press %s to start reviewing.", e.KeyOf("app.screen1"))))
	}
	var details []look.Line
	if height >= detailHeight {
		details = look.Rows(l.details(current, width), detailRows)
	}
	l.page = max(1, min(rowsAround, height-len(lines)-len(details)))
	l.top = max(0, l.cursor+1-l.page, min(l.top, l.cursor, len(l.entries)-l.page))
	for i := l.top; i < l.top+l.page; i++ {
		if d, ok := l.row(i); ok {
			lines = append(lines, l.line(d, i == l.cursor, width))
		}
	}
	return append(look.Rows(lines, height-len(details)), details...)
}

func (l *List) searchRow(width int) look.Line {
	e := l.env
	var place look.Line
	if l.status != "" {
		place = look.Line{look.Warn.Of(wording.Status(e, l.status)), look.Gap(2)}
	}
	if len(l.entries) > 0 {
		place = append(place, look.Muted.Of(e.F("%d of %d, newest first", l.cursor+1, len(l.entries))))
	}
	return e.SearchRow(&l.search, l.searching, place, width)
}

func (l *List) line(d review.Decision, current bool, width int) look.Line {
	e := l.env
	when := look.Muted.Of("  " + d.At.Format("01-02 15:04") + "  ")
	if width < datedWidth {
		when.Text = "  "
	}
	if current {
		when = look.Accent.Of(">" + when.Text[1:])
	}
	line := append(look.Line{when}, e.Look.Fit(look.Line{l.statusLabel(d)}, statusWidth)...)
	room := width - e.Look.LineWidth(line)
	if width < wideWidth {
		return append(line, wording.Change(e, d.Candidate, room)...)
	}
	change := wording.Change(e, d.Candidate, room*3/5)
	return slices.Concat(line, change, look.Line{look.Gap(2), look.Muted.Of(d.Translation)})
}

func (l *List) statusLabel(d review.Decision) look.Span {
	switch name := wording.Status(l.env, d.Status); d.Status {
	case review.Accepted:
		return look.Good.Of(name)
	case review.Rejected:
		return look.Bad.Of(name)
	case review.Edited:
		return look.Warn.Of(name)
	}
	return look.Muted.Of(l.env.F("taken back"))
}

func (l *List) details(d review.Decision, width int) []look.Line {
	e := l.env
	confidence := e.F("confidence") + " " + wording.Confidence(e, d.Confidence)
	title := look.Line{l.statusLabel(d), look.Muted.Of("  " + d.At.Format(time.DateTime) + "  " + confidence)}
	title[0].Text = wording.Manner(e, title[0].Text, d.Manner)
	origin := look.Line{look.Muted.Of(wording.Origin(e, d.Origin))}
	return []look.Line{
		e.Look.Heading(title, width),
		{look.Plain.Of(d.Original)}, {look.Strong.Of(d.Paraphrase)}, {look.Plain.Of(d.Translation)},
		e.Look.Spread(wording.Rule(e, d.RuleText, d.Origin), origin, width),
	}
}
