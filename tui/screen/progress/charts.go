package progress

import (
	"slices"
	"strings"

	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/project/review"
	"iikae/tui/pane/trace"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const nameWidth, bandWidth = 11, 8

type namedOutcome struct {
	name string
	review.Outcome
}

func (s *Screen) acceptance(sum *review.Summary, width int) []look.Line {
	e := s.env
	var tiers, origins []namedOutcome
	for _, tier := range cascade.Verdicts() {
		if o, ok := sum.ByTier[review.TierName(tier.String())]; ok {
			tiers = append(tiers, namedOutcome{trace.TierName(e.Printer, tier), o})
		}
	}
	for _, origin := range paraphrase.Origins() {
		if o, ok := sum.ByOrigin[origin]; ok {
			origins = append(origins, namedOutcome{wording.Origin(e, origin), o})
		}
	}
	if len(origins) == 0 {
		return nil
	}
	return s.beside(width,
		func(width int) []look.Line { return s.rates(e.F("Accepted, by tier"), tiers, width) },
		func(width int) []look.Line { return s.rates(e.F("Accepted, by origin"), origins, width) })
}

// rates draws a row for each name: the share accepted, and of how many.
func (s *Screen) rates(title string, rows []namedOutcome, width int) []look.Line {
	e, l := s.env, s.env.Look
	lines := []look.Line{l.Heading(look.Line{look.Strong.Of(title)}, width)}
	names, counts := nameWidth, 0
	count := func(r namedOutcome) string { return e.F("%d/%d", r.Accepted, r.Accepted+r.Rejected) }
	for _, r := range rows {
		names = max(names, l.Width(r.name)+1)
		counts = max(counts, l.Width(count(r)))
	}
	for _, r := range rows {
		share := float64(r.Accepted) / float64(r.Accepted+r.Rejected)
		name := l.Fit(look.Line{look.Plain.Of(r.name)}, names)
		figures := look.Line{
			look.Plain.Of(e.F(" %3.0f%% ", 100*share)),
			look.Gap(counts - l.Width(count(r))),
			look.Muted.Of(count(r)),
		}
		meter := l.Bar(share, width-names-l.LineWidth(figures), look.Good)
		lines = append(lines, slices.Concat(name, meter, figures))
	}
	return lines
}

// histogram draws the bands of confidence from the highest down to the last that has anything.
func (s *Screen) histogram(sum *review.Summary, width int) []look.Line {
	var bands []int
	for band := range review.Bands {
		if len(bands) > 0 || sum.Waiting[band] > 0 || sum.ByBand[band] != (review.Outcome{}) {
			bands = slices.Insert(bands, 0, band)
		}
	}
	if len(bands) == 0 {
		return nil
	}
	return s.beside(width,
		func(width int) []look.Line { return s.waiting(sum, bands, width) },
		func(width int) []look.Line { return s.decided(sum, bands, width) })
}

func (s *Screen) waiting(sum *review.Summary, bands []int, width int) []look.Line {
	e, l := s.env, s.env.Look
	title := e.F("Waiting, by confidence")
	most := slices.Max(sum.Waiting[:])
	if sum.Estimated {
		title = e.F("Waiting, estimated")
	}
	lines := []look.Line{l.Heading(look.Line{look.Strong.Of(title)}, width)}
	room := width - bandWidth - l.Width(e.F(" %d", most))
	for _, band := range bands {
		n := sum.Waiting[band]
		length := look.Accent.Of(bar(l.Glyphs.Full, n, most, room))
		line := append(s.band(band), length, look.Muted.Of(e.F(" %d", n)))
		lines = append(lines, line)
	}
	return lines
}

// decided draws the accepted and the rejected in different marks, so that they differ without colour.
func (s *Screen) decided(sum *review.Summary, bands []int, width int) []look.Line {
	e := s.env
	l := s.env.Look
	g := s.env.Look.Glyphs
	if len(sum.ByOrigin) == 0 {
		return nil
	}
	lines := []look.Line{l.Heading(look.Line{look.Good.Of(g.Full + " "), look.Strong.Of(e.F("Accepted")), look.Gap(2),
		look.Bad.Of(g.Times + " "), look.Strong.Of(e.F("Rejected"))}, width)}
	figures := func(o review.Outcome) string { return e.F(" %s%d %s%d", g.Yes, o.Accepted, g.No, o.Rejected) }
	most, widest := 0, 0
	for _, o := range sum.ByBand {
		most = max(most, o.Accepted+o.Rejected)
		widest = max(widest, l.Width(figures(o)))
	}
	room := width - bandWidth - widest - 1 // each of the two runs is rounded up
	for _, band := range bands {
		line := s.band(band)
		if o := sum.ByBand[band]; o != (review.Outcome{}) {
			accepted := look.Good.Of(bar(g.Full, o.Accepted, most, room))
			rejected := look.Bad.Of(bar(g.Times, o.Rejected, most, room))
			line = append(line, accepted, rejected, look.Muted.Of(figures(o)))
		}
		lines = append(lines, line)
	}
	return lines
}

func (s *Screen) band(band int) look.Line {
	const points = 100 / review.Bands
	return s.env.Look.Fit(look.Line{look.Plain.Of(s.env.F("%2d-%2d%%", band*points, (band+1)*points-1))}, bandWidth)
}

// bar draws n on a scale that gives most the whole room. Anything above zero shows.
func bar(glyph string, n, most, room int) string {
	return strings.Repeat(glyph, max(0, (n*room+most-1)/max(1, most)))
}
