package progress

import (
	"slices"
	"strings"
	"time"

	"iikae/core/project/review"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const (
	labelWidth = 13
	// Fewer timed decisions than this say little about pace.
	leastTimed = 5
	// From this width on, two tables stand side by side.
	pairedWidth, gutter = 72, 4
)

// overview draws every section, with blank lines between them if all then fits in height.
func (s *Screen) overview(width, height int) []look.Line {
	e := s.env
	sections := [][]look.Line{append(s.cleaning(width), s.totals(width)...)}
	switch {
	case s.summary == nil:
		sections = append(sections, []look.Line{{look.Muted.Of(e.F("counting") + e.Look.Glyphs.Ellipsis)}})
	case s.summary.Err != nil:
		sections = append(sections, e.ReadFailure(e.F("Could not read the decisions: %v", s.summary.Err), width))
	default:
		sum := &s.summary.Value.Summary
		sections[0] = append(sections[0], s.activity(sum, width)...)
		sections = append(sections, s.acceptance(sum, width), s.histogram(sum, width), s.style(width))
	}
	if len(slices.Concat(sections...))+len(sections) <= height {
		for i := range sections {
			sections[i] = append([]look.Line{nil}, sections[i]...)
		}
	}
	return slices.Concat(sections...)
}

// labelled wraps the parts of a text beside its label.
func (s *Screen) labelled(label string, width int, parts ...string) []look.Line {
	l := s.env.Look
	text := look.Line{look.Plain.Of(strings.Join(parts, " "+l.Glyphs.Dot+" "))}
	return l.Labelled(look.Muted.Of(label), labelWidth, l.Wrap(text, width-labelWidth))
}

// cleaning counts the corrected pairs and, once the corpus has been checked, the findings. QA says why if that fails.
func (s *Screen) cleaning(width int) []look.Line {
	e := s.env
	parts := []string{e.F("%d fixed", e.Totals.Fixed), e.F("%d dropped", e.Totals.Dropped)}
	switch {
	case s.findings == nil:
		parts = append(parts, e.F("counting")+e.Look.Glyphs.Ellipsis)
	case s.findings.Err == nil:
		counts := s.findings.Value
		parts = append(parts, e.N("%d findings dismissed", "%d finding dismissed", counts.Dismissed),
			e.N("%d findings left", "%d finding left", counts.Open))
	}
	return s.labelled(e.F("Cleaning"), width, parts...)
}

func (s *Screen) totals(width int) []look.Line {
	e, t := s.env, s.env.Totals
	return s.labelled(e.F("Candidates"), width,
		e.F("%d accepted", t.Accepted), e.F("%d rejected", t.Rejected),
		e.F("%d left", t.Pending), e.F("%d held", t.Held))
}

func (s *Screen) activity(sum *review.Summary, width int) []look.Line {
	e := s.env
	if len(sum.ByManner) == 0 {
		advice := e.F("None yet. Press %s to start reviewing.", e.KeyOf("app.screen1"))
		return s.labelled(e.F("Decisions"), width, advice)
	}
	manners := []string{e.F("%d one at a time", sum.ByManner[review.Single])}
	if n := sum.ByManner[review.Bulk]; n > 0 {
		manners = append(manners, e.F("%d in bulk", n))
	}
	if n := sum.ByManner[review.ByMerge]; n > 0 {
		manners = append(manners, e.F("%d by merge", n))
	}
	return slices.Concat(
		s.labelled(e.F("Decisions"), width, manners...),
		s.labelled(e.F("Pace today"), width, s.pace(sum.Today)...),
		s.labelled(e.F("Pace overall"), width, s.pace(sum.Overall)...),
	)
}

func (s *Screen) style(width int) []look.Line {
	e := s.env
	rows := wording.Style(e.Printer, s.summary.Value.style)
	if len(rows) == 0 {
		return nil
	}
	lines := []look.Line{e.Look.Heading(look.Line{look.Plain.Of(e.F("The corpus's style"))}, width)}
	for _, row := range rows {
		lines = append(lines, s.labelled(row.Label, width, row.Parts...)...)
	}
	return lines
}

func (s *Screen) pace(p review.Pace) []string {
	e := s.env
	count := e.N("%d decisions", "%d decision", p.Decisions)
	if p.Timed < leastTimed || p.Spent < time.Second {
		return []string{count, e.F("too few to time")}
	}
	minutes := max(1, int(p.Spent.Round(time.Minute).Minutes()))
	spent := e.F("%d min without breaks", minutes)
	if minutes >= 60 {
		spent = e.F("%d h %d min without breaks", minutes/60, minutes%60)
	}
	return []string{e.F("%d an hour", int(float64(p.Timed)/p.Spent.Hours()+0.5)), count, spent}
}

// beside draws two tables next to each other, or one under the other in a narrow window.
func (s *Screen) beside(width int, left, right func(width int) []look.Line) []look.Line {
	if width < pairedWidth {
		return append(left(width), right(width)...)
	}
	half := (width - gutter) / 2
	a := left(half)
	b := right(half)
	lines := look.Rows(a, max(len(a), len(b)))
	for i, line := range b {
		lines[i] = slices.Concat(s.env.Look.Fit(lines[i], half), look.Line{look.Gap(gutter)}, line)
	}
	return lines
}
