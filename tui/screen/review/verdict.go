package review

import (
	"slices"

	"iikae/core/project/review"
	"iikae/tui/pane/trace"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

func (s *Screen) verdict(c review.Candidate, width int) look.Line {
	e := s.env
	if s.edit != nil && s.edit.problem != nil {
		return look.Line{look.Warn.Of(s.describe(s.edit.problem))}
	}
	if s.edit != nil && s.edit.judging {
		return look.Line{look.Muted.Of(e.F("judging") + e.Look.Glyphs.Ellipsis)}
	}
	confidence := look.Line{look.Muted.Of(e.F("confidence") + " "), look.Strong.Of(wording.Confidence(e, c.Confidence))}
	if width >= meterRoom {
		meter := e.Look.Bar(c.Confidence, meterWidth, look.Accent)
		confidence = slices.Concat(confidence, look.Line{look.Gap(1)}, meter)
	}
	return e.Look.Spread(append(s.badge(c), trace.Verdict(e, c.Trace)...), confidence, width)
}

func (s *Screen) reasons(c review.Candidate, width, rows int) []look.Line {
	if s.edit != nil && (s.edit.problem != nil || s.edit.judging) {
		return nil
	}
	return wording.Reasons(s.env, c.Reasons, width, rows)
}

// badge names a decision already taken, or says that the rule is off.
func (s *Screen) badge(c review.Candidate) look.Line {
	var badge look.Span
	switch c.Status {
	case review.Accepted:
		badge = look.Added.Of(s.env.F("ACCEPTED"))
	case review.Rejected:
		badge = look.Bad.Of(s.env.F("REJECTED"))
	case review.Edited:
		badge = look.Warn.Of(s.env.F("EDITED"))
	case review.Disabled:
		badge = look.Warn.Of(s.env.F("DISABLED"))
	case review.Withdrawn:
		badge = look.Warn.Of(s.env.F("WITHDRAWN"))
	default:
		return nil
	}
	badge.Text = wording.Manner(s.env, badge.Text, c.Manner)
	return look.Line{badge, look.Gap(2)}
}

// ruleLines draws the rule with its record, and under it the evidence.
func (s *Screen) ruleLines(c review.Candidate, width int) []look.Line {
	e, info := s.env, s.rule
	if s.edit != nil && c.ID != s.edit.base.ID {
		info = review.RuleInfo{}
	}
	rule := wording.Rule(e, c.RuleText, c.Origin)
	evidence := look.Line{look.Muted.Of(wording.Evidence(e, info.Evidence, c.Origin))}
	if c.RuleText == "" {
		return []look.Line{evidence, nil}
	}
	if info.ID == "" {
		return []look.Line{rule, evidence}
	}
	record := e.F("%d accepted, %d rejected, %d waiting", info.Accepted, info.Rejected, info.Waiting)
	if e.Look.LineWidth(rule)+2+e.Look.Width(record) > width {
		g := e.Look.Glyphs
		record = e.F("%s%d %s%d, %d waiting", g.Yes, info.Accepted, g.No, info.Rejected, info.Waiting)
	}
	return []look.Line{e.Look.Spread(rule, look.Line{look.Muted.Of(record)}, width), evidence}
}
