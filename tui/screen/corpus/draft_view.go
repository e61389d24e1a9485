package corpus

import (
	"slices"

	"iikae/core/translate"
	"iikae/tui/pane/draft"
	"iikae/tui/widget/look"
)

const (
	mostExact = 2
	// Deeper rules are indented no further.
	mostDepth = 6
	// On a wide screen, a probability stays this near to its rule.
	listWidth = 70
)

// view draws the exact matches, the draft and its rules, in about height lines.
func (p *draftPanel) view(width, height int) []look.Line {
	e := p.env
	l := p.env.Look
	inner := width - labelWidth
	label := look.Muted.Of(e.F("Draft"))
	note := func(line look.Line) []look.Line { return labelled(l, label, l.Clip(line, inner, height)) }
	switch {
	case p.query == "":
		return nil
	case p.found == nil:
		return note(p.trainer.Status(p.direction, "corpus.draft"))
	case p.found.Err != nil:
		return note(draft.Failure(e, p.found.Err))
	}
	var lines []look.Line
	drafts, each := p.found.Value, height/4
	for _, exact := range drafts.Exact[:min(len(drafts.Exact), mostExact)] {
		rows := l.Clip(look.Line{look.Strong.Of(exact)}, inner, each)
		lines = append(lines, labelled(l, look.Good.Of(e.F("Exact")), rows)...)
	}
	if len(p.steps) == 0 {
		tooLong := e.F("There is no draft for this. The limit is %d words.", translate.MaxWords)
		return append(lines, note(look.Line{look.Muted.Of(tooLong)})...)
	}
	lines = append(lines, labelled(l, label, l.Clip(look.Line{look.Strong.Of(drafts.Own.Text)}, inner, each))...)
	rules := p.summary
	if p.picking {
		rules = p.list
	}
	return append(lines, labelled(l, look.Muted.Of(e.F("Rules")), rules(inner, max(1, height-len(lines))))...)
}

// summary runs the rules on, and breaks rows only between them.
func (p *draftPanel) summary(width, height int) []look.Line {
	l := p.env.Look
	divider := look.Muted.Of(" " + l.Glyphs.Divider + " ")
	var rows []look.Line
	for _, step := range p.steps {
		rule := p.rule(step, look.Plain)
		last := len(rows) - 1
		fits := last >= 0 && l.LineWidth(rows[last])+l.Width(divider.Text)+l.LineWidth(rule) <= width
		if fits || len(rows) == height {
			rows[last] = slices.Concat(rows[last], look.Line{divider}, rule)
		} else {
			rows = append(rows, rule)
		}
	}
	rows[len(rows)-1] = l.Cut(rows[len(rows)-1], width)
	return rows
}

// list has a rule a row, each under the one whose gap it fills.
func (p *draftPanel) list(width, height int) []look.Line {
	e := p.env
	var (
		rows  []look.Line
		outer []int // the steps around this one
	)
	for i, step := range p.steps {
		outer = slices.DeleteFunc(outer, func(o int) bool {
			return p.steps[o].Words.End <= step.Words.Start || step.Words.End <= p.steps[o].Words.Start
		})
		mark := look.Gap(2)
		style := look.Plain
		remark := e.F("%3.0f%%", 100*step.Probability)
		if i == p.cursor {
			mark = look.Accent.Of("> ")
			style = look.Accent
		}
		switch step.Kind {
		case translate.PassThrough:
			remark = e.F("copied")
		case translate.Added:
			remark = e.F("yours") + " " + remark
		}
		row := append(look.Line{mark, look.Gap(2 * min(len(outer), mostDepth))}, p.rule(step, style)...)
		rows = append(rows, e.Look.Spread(row, look.Line{look.Muted.Of(remark)}, min(width, listWidth)))
		outer = append(outer, i)
	}
	if len(rows) <= height {
		return rows
	}
	height = max(1, height-1)
	first := max(0, min(p.cursor-height/2, len(rows)-height))
	place := e.F("%d / %d", p.cursor+1, len(p.steps))
	return append(rows[first:first+height], look.Line{look.Gap(2), look.Muted.Of(place)})
}

func (p *draftPanel) rule(step translate.Step, style look.Style) look.Line {
	return look.Line{style.Of(step.Source()), look.Muted.Of(" -> "), style.Of(step.Target())}
}

func labelled(l *look.Look, label look.Span, rows []look.Line) []look.Line {
	heading := look.Line{label}
	for i, row := range rows {
		rows[i] = append(l.Fit(heading, labelWidth), row...)
		heading = nil
	}
	return rows
}
