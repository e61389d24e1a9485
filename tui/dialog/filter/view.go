package filter

import (
	"iikae/core/project/review"

	"slices"

	"iikae/core/cascade"
	"iikae/tui/pane/trace"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const labelWidth = 19

var noTier = review.TierName(cascade.None.String())

// View draws the rows, and what the one in focus means.
func (f *Form) View(width, height int) []look.Line {
	e, l := f.env, f.env.Look
	var lines []look.Line
	for r := range rowCount {
		label, hint := f.about(r)
		name, value := look.Line{look.Muted.Of("  " + label)}, f.draft.value(e, r)
		if r == textRow {
			value = f.text.View(l, width-labelWidth, 1)[0]
		} else if value == nil {
			value = look.Line{look.Muted.Of(e.F("any"))}
		}
		switch {
		case r != f.row:
			value = slices.DeleteFunc(value, func(s look.Span) bool { return s == look.Caret })
		case r != textRow:
			value = slices.Concat(look.Line{look.Accent.Of(l.Glyphs.Before + " ")}, value, look.Line{look.Accent.Of(" " + l.Glyphs.After)})
			fallthrough
		default:
			name = look.Line{look.Accent.Of("> " + label)}
			if r != textRow || f.text.Text() == "" {
				value = append(value, look.Gap(2), look.Muted.Of(hint))
			}
		}
		lines = append(lines, append(l.Fit(name, labelWidth), value...))
	}
	lines = append([]look.Line{{look.Strong.Of(e.F("Filter the queue"))}, nil}, lines...)
	return lines[max(0, int(f.row)+3-height):]
}

func (f *Form) about(r row) (label, hint string) {
	e := f.env
	switch r {
	case textRow:
		return e.F("Text"), e.F("in a sentence, its translation or its rule")
	case ruleRow:
		return e.F("Rule"), e.F("the one in view; pick others on the Rules screen")
	case originRow:
		return e.F("Origin"), e.F("where the rule came from")
	case tierRow:
		return e.F("Tier"), e.F("the step of the cascade that passed it")
	case leastRow:
		return e.F("Confidence from"), ""
	case mostRow:
		return e.F("Confidence up to"), ""
	}
	return e.F("Status"), ""
}

// value draws what a row is set to, or gives nil if it admits anything.
func (c Choice) value(e *screen.Env, r row) look.Line {
	plain := func(text string) look.Line { return look.Line{look.Plain.Of(text)} }
	switch {
	case r == textRow && c.Text != "":
		return plain(`"` + c.Text + `"`)
	case r == ruleRow && c.Rule != "":
		return wording.Rule(e, c.Named.Text, c.Named.Origin)
	case r == originRow && c.Origin != "":
		return plain(wording.Origin(e, c.Origin))
	case r == tierRow && c.Tier != "":
		return plain(trace.TierName(e.Printer, cascade.Verdicts()[slices.Index(review.TierNames(), c.Tier)]))
	case r == leastRow && c.MinConfidence > 0:
		return plain(e.F("%.0f%% or more", 100*c.MinConfidence))
	case r == mostRow && c.MaxConfidence > 0:
		return plain(e.F("%.0f%% or less", 100*c.MaxConfidence))
	case r == statusRow:
		return plain(wording.Status(e, c.Status))
	}
	return nil
}

// Describe lists what the choice asks for, on one line.
func (c Choice) Describe(e *screen.Env) (line look.Line) {
	for r := range rowCount {
		value := c.value(e, r)
		if value == nil || r == statusRow && c.Status == review.Pending {
			continue
		}
		if r == tierRow {
			value = look.Line{look.Plain.Of(e.F("tier %s", value.String()))}
		}
		if len(line) > 0 {
			line = append(line, look.Muted.Of(" "+e.Look.Glyphs.Dot+" "))
		}
		line = append(line, value...)
	}
	return line
}
