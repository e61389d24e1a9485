package rules

import (
	"slices"

	"iikae/core/project/review"
	"iikae/core/rank"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const (
	originWidth = 10
	countWidth  = 9
	// From this width on, the list has a column for held candidates; below the other, only for waiting ones.
	wideWidth, narrowWidth = 100, 70
	// The details take a third of the height, if that gives them this much.
	leastDetailRows = 3
)

// View implements screen.Screen.
func (s *Screen) View(width, height int) []look.Line {
	if o := s.overlay(); o != nil {
		return o.View(width, height)
	}
	e := s.env
	lines := []look.Line{s.searchRow(width)}
	note := func(text look.Span) []look.Line {
		return slices.Concat(lines, []look.Line{nil}, e.Look.Wrap(look.Line{text}, width))
	}
	rule, ok := s.list.current()
	switch {
	case s.readErr != nil:
		return e.ReadFailure(e.F("Could not read the rules: %v", s.readErr), width)
	case !s.loaded:
		return note(look.Muted.Of(e.F("loading") + e.Look.Glyphs.Ellipsis))
	case !ok:
		return note(look.Muted.Of(e.F("No rule was found. Press %s to add one.", e.KeyOf("rules.add"))))
	}
	detailRows := min(height/3, mostExamples+2)
	if detailRows < leastDetailRows {
		detailRows = 0
	}
	lines = append(lines, s.headingRow(width))
	for i, entry := range s.list.window(height - detailRows - len(lines)) {
		lines = append(lines, s.ruleRow(entry, s.list.top+i == s.list.cursor, width))
	}
	return append(look.Rows(lines, height-detailRows), look.Rows(s.details(rule, width), detailRows)...)
}

func (s *Screen) searchRow(width int) look.Line {
	e := s.env
	total := len(s.list.shown)
	at := min(s.list.cursor+1, total)
	place := look.Line{look.Muted.Of(e.F("%d of %d, by %s", at, total, s.list.order.name(e)))}
	return e.SearchRow(&s.search, s.searching, place, width)
}

func (s *Screen) ruleRow(r *entry, current bool, width int) look.Line {
	e := s.env
	name := append(look.Line{look.Gap(2)}, wording.Rule(e, r.Text, r.Origin)...)
	style := look.Plain
	if current {
		name[0] = look.Accent.Of("> ")
		style = look.Accent
		for i := range name {
			name[i].Style = style
		}
	}
	switch r.outlook {
	case rank.Safe:
		name = append(name, look.Gap(2), look.Good.Of(e.Look.Glyphs.Yes+" "+outlookName(e, r.outlook)))
	case rank.Hopeless:
		name = append(name, look.Gap(2), look.Bad.Of(e.Look.Glyphs.No+" "+outlookName(e, r.outlook)))
	}
	waiting := e.F("%d", r.Waiting)
	share := "-"
	if r.Disabled {
		waiting = wording.Status(e, review.Disabled)
	}
	if rate, ok := rate(&r.RuleInfo); ok {
		share = e.F("%.0f%%", 100*rate)
	}
	return s.row(name, look.Muted.Of(wording.Origin(e, r.Origin)), style, width,
		[]string{waiting, e.F("%d", r.Held), e.F("%d", r.Accepted), e.F("%d", r.Rejected), share})
}

func (s *Screen) headingRow(width int) look.Line {
	e := s.env
	name := look.Line{look.Gap(2), look.Muted.Of(e.F("Rule"))}
	counts := []string{e.F("Waiting"), e.F("Held"), e.F("Accepted"), e.F("Rejected"), e.F("Rate")}
	return s.row(name, look.Muted.Of(e.F("Origin")), look.Muted, width, counts)
}

// row lays out a name, an origin, and those of the counts (waiting, held,
// accepted, rejected, rate) that there is room for.
func (s *Screen) row(name look.Line, origin look.Span, style look.Style, width int, counts []string) look.Line {
	const rateWidth = 7
	l := s.env.Look
	right := l.Fit(look.Line{origin}, originWidth)
	for i, count := range counts {
		cells := countWidth
		if i == len(counts)-1 {
			cells = rateWidth
		}
		if i == 0 || width >= wideWidth || width >= narrowWidth && i != 1 {
			right = append(right, look.Gap(cells-l.Width(count)), style.Of(count))
		}
	}
	return l.Spread(name, right, width)
}

func (s *Screen) details(r review.RuleInfo, width int) []look.Line {
	e := s.env
	evidence := look.Line{look.Plain.Of(wording.Evidence(e, r.Evidence, r.Origin))}
	held := look.Line{look.Muted.Of(e.F("%d held", r.Held))}
	lines := []look.Line{
		e.Look.Heading(wording.Rule(e, r.Text, r.Origin), width),
		e.Look.Spread(evidence, held, width),
	}
	switch {
	case s.examples == nil:
	case s.examples.Err != nil:
		lines = append(lines, look.Line{look.Bad.Of(e.F("Could not read the rules: %v", s.examples.Err))})
	case len(s.examples.Value) == 0:
		lines = append(lines, look.Line{look.Muted.Of(e.F("It has made no candidates."))})
	default:
		for _, c := range s.examples.Value {
			lines = append(lines, wording.Example(e, c, width))
		}
	}
	return lines
}
