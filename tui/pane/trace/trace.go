// Package trace is the pane that shows how the cascade judged a candidate.
package trace

import (
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/cascade"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/pane"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// Column widths, in cells. From stepWidth+patternWidth on, a step's patterns fit beside it.
const (
	tableWidth   = 12
	tierWidth    = 12
	stepWidth    = 56
	patternWidth = 36
)

// Pane lists every step of the cascade, under a sentence that says what the verdict means.
type Pane struct {
	env   *screen.Env
	trace cascade.Trace
}

// New makes the pane.
func New(env *screen.Env) *Pane { return &Pane{env: env} }

// Title implements pane.Pane.
func (p *Pane) Title() message.Format { return "Cascade" }

// Place implements pane.Pane.
func (p *Pane) Place() pane.Place { return pane.Beside }

// Update implements pane.Pane.
func (p *Pane) Update(tea.Msg) tea.Cmd { return nil }

// Keys implements pane.Pane.
func (p *Pane) Keys() []keys.Binding { return nil }

// Show implements pane.Pane.
func (p *Pane) Show(c review.Candidate) tea.Cmd {
	p.trace = c.Trace
	return nil
}

// View implements pane.Pane.
func (p *Pane) View(width, height int) []look.Line {
	if lines := p.lines(width, false); len(lines) <= height {
		return lines
	}
	return p.lines(width, true)
}

// lines draws the trace. A tight one has no blank lines, and one line for each step that found nothing.
func (p *Pane) lines(width int, tight bool) []look.Line {
	var lines, spacing []look.Line
	if !tight {
		spacing = []look.Line{nil}
	}
	for _, change := range p.trace.Changes {
		var label look.Line
		if len(p.trace.Changes) > 1 {
			label = look.Line{look.Added.Of("[" + change.Replacement + "]"), look.Gap(1)}
		}
		explanation := look.Plain.Of(explain(p.env.Printer, change, p.trace.NoColloquial))
		meaning := p.env.Look.Wrap(append(label, explanation), width)
		lines = slices.Concat(lines, spacing, meaning, spacing)
		for _, step := range change.Steps {
			lines = append(lines, p.step(step, width, tight)...)
		}
	}
	if ReadsOwnTable(p.trace) {
		note := p.env.F("There is no colloquial text, so the tiers read the corpus's own (written) table.")
		lines = slices.Concat(lines, spacing, p.env.Look.Wrap(look.Line{look.Muted.Of(note)}, width))
	}
	return lines
}

func (p *Pane) step(s cascade.Step, width int, tight bool) []look.Line {
	l := p.env.Look
	mark := look.Muted.Of(l.Glyphs.Dot)
	style := look.Muted
	switch s.Outcome {
	case cascade.Seen:
		mark = look.Plain.Of(l.Glyphs.Yes)
		style = look.Plain
	case cascade.TooLow:
		mark = look.Bad.Of(l.Glyphs.No)
		style = look.Plain
	case cascade.Pass:
		mark = look.Good.Of(l.Glyphs.Yes)
		style = look.Strong
	}
	tier := TierName(p.env.Printer, s.Tier)
	if s.Tier == cascade.Written { // the table's column says that already
		tier = p.env.F("N-grams")
	}
	head := l.Fit(look.Line{mark}, 2)
	head = append(head, l.Fit(look.Line{style.Of(tableName(p.env.Printer, s.Table))}, tableWidth)...)
	head = append(head, l.Fit(look.Line{style.Of(tier)}, tierWidth)...)
	head = append(head, style.Of(p.result(s)))
	if width >= stepWidth+patternWidth {
		return p.patterns(l.Fit(head, stepWidth), s.Patterns, width)
	}
	if tight && s.Outcome == cascade.Unseen {
		return []look.Line{l.Cut(p.patterns(append(head, look.Gap(2)), s.Patterns, math.MaxInt)[0], width)}
	}
	return append([]look.Line{l.Cut(head, width)}, p.patterns(look.Line{look.Gap(4)}, s.Patterns, width)...)
}

// result gives a step's arithmetic.
func (p *Pane) result(s cascade.Step) string {
	e := p.env
	relation := "<"
	switch s.Outcome {
	case cascade.Unseen:
		return e.F("not seen")
	case cascade.Seen:
		return e.F("Q = %.2f", s.Q)
	case cascade.Pass:
		relation = e.Look.Glyphs.AtLeast
	}
	if s.Tier == cascade.Written {
		return e.F("probability %.2f %s %.2f", s.Value, relation, s.Threshold)
	}
	return e.F("%.2f %s %.2f = %.3f %s %.2f", s.Q, e.Look.Glyphs.Times, s.Weight, s.Value, relation, s.Threshold)
}

// patterns lists patterns with their counts after label, never breaking one across lines.
func (p *Pane) patterns(label look.Line, patterns []cascade.Pattern, width int) []look.Line {
	l := p.env.Look
	lines := []look.Line{label}
	indent := l.LineWidth(label)
	for i, pattern := range patterns {
		words, count := look.Plain, look.Accent
		if pattern.Count == 0 {
			words, count = look.Muted, look.Muted
		}
		item := look.Line{words.Of(pattern.Text), count.Of(p.env.F(" (%d)", pattern.Count))}
		last := len(lines) - 1
		switch {
		case i == 0:
			lines[last] = append(lines[last], item...)
		case l.LineWidth(lines[last])+3+l.LineWidth(item) <= width:
			lines[last] = slices.Concat(lines[last], look.Line{look.Gap(3)}, item)
		default:
			lines = append(lines, append(look.Line{look.Gap(indent)}, item...))
		}
	}
	return lines
}
