package wording

import (
	"math"
	"slices"

	"iikae/core/project/review"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

// Status is, in English, the name that commands use.
func Status(e *screen.Env, s review.Status) string {
	switch s {
	case review.Pending:
		return e.F("pending")
	case review.Held:
		return e.F("held")
	case review.Disabled:
		return e.F("disabled")
	case review.Accepted:
		return e.F("accepted")
	case review.Rejected:
		return e.F("rejected")
	case review.Edited:
		return e.F("edited")
	}
	return string(s)
}

// Manner adds to the name of a decision how it was made, unless that was one at a time.
func Manner(e *screen.Env, decision string, m review.Manner) string {
	switch m {
	case review.Bulk:
		return e.F("%s in bulk", decision)
	case review.ByMerge:
		return e.F("%s by merge", decision)
	}
	return decision
}

// Confidence gives a percentage, rounded down so that it agrees with filters and
// bands, and never above 99 since nothing is certain.
func Confidence(e *screen.Env, confidence float64) string {
	return e.F("%2.0f%%", min(99, math.Floor(100*confidence)))
}

// Reasons draws the reasons in at most rows lines: + for and - against. The
// weightiest against leads, since it says what to check. One that does not fit is left out whole.
func Reasons(e *screen.Env, reasons []rank.Reason, width, rows int) []look.Line {
	if len(reasons) == 0 {
		return []look.Line{{look.Muted.Of(e.F("nothing stands out for or against it"))}}
	}
	if i := slices.IndexFunc(reasons, func(r rank.Reason) bool { return !r.For() }); i > 0 {
		reasons = slices.Concat(reasons[i:i+1], reasons[:i], reasons[i+1:])
	}
	const gap = 2
	var lines []look.Line
	for _, r := range reasons {
		item := reason(e, r)
		room := width - gap - e.Look.LineWidth(item)
		i := slices.IndexFunc(lines, func(line look.Line) bool { return e.Look.LineWidth(line) <= room })
		if i >= 0 {
			lines[i] = slices.Concat(lines[i], look.Line{look.Gap(gap)}, item)
		} else if len(lines) < rows {
			lines = append(lines, item)
		}
	}
	return lines
}

func reason(e *screen.Env, r rank.Reason) look.Line {
	sign := look.Bad.Of("- ")
	if r.For() {
		sign = look.Good.Of("+ ")
	}
	return look.Line{sign, look.Plain.Of(e.Say(r.Message()))}
}

// exampleLead is how many characters of a long sentence are kept before its change.
const exampleLead = 8

// Example draws a candidate on one line: its confidence or decision, its change in place, and its translation.
func Example(e *screen.Env, c review.Candidate, width int) look.Line {
	const markWidth = 9
	l := e.Look
	mark := Confidence(e, c.Confidence)
	if c.Status != review.Pending {
		mark = Status(e, c.Status)
	}
	changeWidth := (width - markWidth) * 3 / 5
	line := l.Fit(look.Line{look.Muted.Of(mark)}, markWidth)
	line = append(line, Change(e, c, changeWidth)...)
	line = append(line, look.Gap(2), look.Muted.Of(c.Translation))
	return l.Cut(line, width)
}

// Change draws a paraphrase in exactly width cells, with its change in place and in view.
func Change(e *screen.Env, c review.Candidate, width int) look.Line {
	l := e.Look
	sentence := changeInPlace(c.Original, c.Paraphrase, c.Edits)
	if lead := []rune(sentence[0].Text); l.LineWidth(sentence) > width && len(lead) > exampleLead {
		sentence[0].Text = l.Glyphs.Ellipsis + string(lead[len(lead)-exampleLead:])
	}
	return l.Fit(sentence, width)
}

func changeInPlace(original, paraphrase string, edits []text.Edit) (line look.Line) {
	at := 0
	for _, edit := range edits {
		if edit.New.Start < at {
			continue
		}
		line = append(line, look.Plain.Of(paraphrase[at:edit.New.Start]),
			look.Removed.Of("["+original[edit.Old.Start:edit.Old.End]), look.Muted.Of(">"),
			look.Added.Of(paraphrase[edit.New.Start:edit.New.End]+"]"))
		at = edit.New.End
	}
	return append(line, look.Plain.Of(paraphrase[at:]))
}
