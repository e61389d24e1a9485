package filter

import (
	"slices"

	"iikae/core/cascade"
	"iikae/core/project/review"
	"iikae/tui/pane/trace"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

// Choice is a filter, with the rule that it names.
type Choice struct {
	review.Filter
	Named review.RuleInfo // zero unless Filter.Rule is set
}

// Everything is the choice that narrows nothing.
func Everything() Choice { return Choice{Filter: review.Filter{Status: review.Pending}} }

// Narrows reports whether the choice is anything but the whole pending or held queue.
func (c Choice) Narrows() bool {
	return c.Filter != review.Filter{Status: review.Pending} && c.Filter != review.Filter{Status: review.Held}
}

// Describe lists what the choice asks for, on one line.
func (c Choice) Describe(e *screen.Env) look.Line {
	var line look.Line
	add := func(spans ...look.Span) {
		if len(line) > 0 {
			line = append(line, look.Muted.Of(" "+e.Look.Glyphs.Dot+" "))
		}
		line = append(line, spans...)
	}
	if c.Text != "" {
		add(look.Plain.Of(`"` + c.Text + `"`))
	}
	if c.Rule != "" {
		add(wording.Rule(e, c.Named.Text, c.Named.Origin)...)
	}
	if c.Origin != "" {
		add(look.Plain.Of(wording.Origin(e, c.Origin)))
	}
	if c.Tier != "" {
		add(look.Plain.Of(e.F("tier %s", tierName(e, c.Tier))))
	}
	if c.MinConfidence > 0 {
		add(look.Plain.Of(atLeast(e, c.MinConfidence)))
	}
	if c.MaxConfidence > 0 {
		add(look.Plain.Of(atMost(e, c.MaxConfidence)))
	}
	if c.Status != review.Pending {
		add(look.Plain.Of(wording.Status(e, c.Status)))
	}
	return line
}

func tierName(e *screen.Env, name review.TierName) string {
	i := slices.Index(review.TierNames(), name)
	return trace.TierName(e.Printer, cascade.Verdicts()[i])
}

func atLeast(e *screen.Env, confidence float64) string { return e.F("%.0f%% or more", 100*confidence) }
func atMost(e *screen.Env, confidence float64) string  { return e.F("%.0f%% or less", 100*confidence) }
