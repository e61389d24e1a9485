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
func (t *drafting) view(width, height int) []look.Line {
	e, l, inner := t.env, t.env.Look, width-labelWidth
	label := look.Muted.Of(e.F("Draft"))
	note := func(line look.Line) []look.Line { return labelled(l, label, draft.Clip(l, line, inner, height)) }
	switch {
	case t.query == "":
		return nil
	case !t.wanted:
		return note(look.Line{look.Muted.Of(e.F("%s translates this, after learning from the corpus.", e.KeyOf("corpus.draft")))})
	case t.found == nil:
		return note(t.trainer.Status(t.direction))
	case t.found.Err != nil:
		return note(draft.Failure(e, t.found.Err))
	}
	var lines []look.Line
	drafts, each := t.found.Value, height/4
	for _, exact := range drafts.Exact[:min(len(drafts.Exact), mostExact)] {
		lines = append(lines, labelled(l, look.Good.Of(e.F("Exact")), draft.Clip(l, look.Line{look.Strong.Of(exact)}, inner, each))...)
	}
	if len(t.steps) == 0 {
		return append(lines, note(look.Line{look.Muted.Of(e.F("There is no draft for this. The limit is %d words.", translate.MaxWords))})...)
	}
	lines = append(lines, labelled(l, label, draft.Clip(l, look.Line{look.Strong.Of(drafts.Own.Text)}, inner, each))...)
	rules := t.summary
	if t.picking {
		rules = t.list
	}
	return append(lines, labelled(l, look.Muted.Of(e.F("Rules")), rules(inner, max(1, height-len(lines))))...)
}

// summary runs the rules on, and breaks rows only between them.
func (t *drafting) summary(width, height int) []look.Line {
	l := t.env.Look
	divider := look.Muted.Of(" " + l.Glyphs.Divider + " ")
	var rows []look.Line
	for _, step := range t.steps {
		rule, last := t.rule(step, look.Plain), len(rows)-1
		if last >= 0 && (len(rows) == height || l.LineWidth(rows[last])+l.Width(divider.Text)+l.LineWidth(rule) <= width) {
			rows[last] = append(append(rows[last], divider), rule...)
		} else {
			rows = append(rows, rule)
		}
	}
	rows[len(rows)-1] = l.Cut(rows[len(rows)-1], width)
	return rows
}

// list has a rule a row, each under the one whose gap it fills.
func (t *drafting) list(width, height int) []look.Line {
	e := t.env
	var (
		rows  []look.Line
		outer []int // the steps around this one
	)
	for i, step := range t.steps {
		outer = slices.DeleteFunc(outer, func(o int) bool {
			return t.steps[o].Words.End <= step.Words.Start || step.Words.End <= t.steps[o].Words.Start
		})
		mark, style, remark := look.Gap(2), look.Plain, e.F("%3.0f%%", 100*step.Probability)
		if i == t.cursor {
			mark, style = look.Accent.Of("> "), look.Accent
		}
		switch step.Kind {
		case translate.PassThrough:
			remark = e.F("copied")
		case translate.Added:
			remark = e.F("yours") + " " + remark
		}
		row := append(look.Line{mark, look.Gap(2 * min(len(outer), mostDepth))}, t.rule(step, style)...)
		rows, outer = append(rows, e.Look.Spread(row, look.Line{look.Muted.Of(remark)}, min(width, listWidth))), append(outer, i)
	}
	if len(rows) <= height {
		return rows
	}
	height = max(1, height-1)
	first := max(0, min(t.cursor-height/2, len(rows)-height))
	return append(rows[first:first+height], look.Line{look.Gap(2), look.Muted.Of(e.F("%d / %d", t.cursor+1, len(t.steps)))})
}

func (t *drafting) rule(step translate.Step, style look.Style) look.Line {
	return look.Line{style.Of(step.Source()), look.Muted.Of(" -> "), style.Of(step.Target())}
}

func labelled(l *look.Look, label look.Span, rows []look.Line) []look.Line {
	heading := look.Line{label}
	for i, row := range rows {
		rows[i], heading = append(l.Fit(heading, labelWidth), row...), nil
	}
	return rows
}
