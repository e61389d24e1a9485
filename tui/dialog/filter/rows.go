package filter

import (
	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/form"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

const textRow = 0

// confidenceSteps divides the range of confidence into steps of 5%.
const confidenceSteps = 20

func (d *Dialog) rows() []form.Row {
	e, c := d.env, &d.choice
	text := form.Row{Label: e.F("Text"), Field: &d.text, Hint: e.F("in a sentence, its translation or its rule")}

	origin := optional(e, e.F("Origin"), &c.Origin, paraphrase.Origins(), wording.Origin)
	origin.Hint = e.F("where the rule came from")

	tier := optional(e, e.F("Tier"), &c.Tier, review.TierNames(), tierName)
	tier.Hint = e.F("the step of the cascade that passed it")
	tier.Changed = c.fitStatusToTier

	least := optional(e, e.F("Confidence from"), &c.MinConfidence, confidenceBounds(), atLeast)
	least.Changed = func() {
		if c.boundsCross() {
			c.MaxConfidence = 0
		}
	}
	most := optional(e, e.F("Confidence up to"), &c.MaxConfidence, confidenceBounds(), atMost)
	most.Changed = func() {
		if c.boundsCross() {
			c.MinConfidence = 0
		}
	}

	statusName := func(s review.Status) string { return wording.Status(e, s) }
	status := form.Choice(e.F("Status"), &c.Status, review.Statuses(), statusName)
	return []form.Row{textRow: text, d.ruleRow(), origin, tier, least, most, status}
}

func (d *Dialog) ruleRow() form.Row {
	e, c := d.env, &d.choice
	ruleText := func(_ *screen.Env, rule review.RuleInfo) string { return rule.Text }
	row := optional(e, e.F("Rule"), &c.Named, []review.RuleInfo{d.offered}, ruleText)
	row.Hint = e.F("the one in view; pick others on the Rules screen")
	row.Changed = func() { c.Rule = c.Named.ID }
	if c.Rule != "" {
		row.Styled = wording.Rule(e, c.Named.Text, c.Named.Origin)
	}
	return row
}

// optional is a row of choices that begins with the zero value, which admits anything.
func optional[T comparable](
	e *screen.Env, label string, value *T, choices []T, name func(*screen.Env, T) string,
) form.Row {
	var unset T
	row := form.Choice(label, value, append([]T{unset}, choices...), func(v T) string {
		if v == unset {
			return e.F("any")
		}
		return name(e, v)
	})
	if *value == unset {
		row.Styled = look.Line{look.Muted.Of(row.Value)}
	}
	return row
}

// confidenceBounds runs from 5% to 95%.
func confidenceBounds() []float64 {
	var bounds []float64
	for step := 1; step < confidenceSteps; step++ {
		bounds = append(bounds, float64(step)/confidenceSteps)
	}
	return bounds
}

func (c *Choice) boundsCross() bool {
	return c.MaxConfidence != 0 && c.MaxConfidence <= c.MinConfidence
}

// fitStatusToTier switches between pending and held: the held candidates are those that no tier passed.
func (c *Choice) fitStatusToTier() {
	failed := c.Tier == review.TierName(cascade.None.String())
	switch {
	case failed && c.Status == review.Pending:
		c.Status = review.Held
	case !failed && c.Status == review.Held:
		c.Status = review.Pending
	}
}
