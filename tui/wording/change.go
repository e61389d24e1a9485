package wording

import (
	"iikae/core/project/curation"
	"iikae/core/qa"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

// Correction draws each side of a pair with its changes in place, as [old>new].
func Correction(c curation.Change) (source, target look.Line) {
	if c.Dropped {
		c.After = c.Before
	}
	sourceEdits, targetEdits := c.Edits()
	source = changeInPlace(c.Before.Source, c.After.Source, sourceEdits)
	target = changeInPlace(c.Before.Target, c.After.Target, targetEdits)
	return source, target
}

// Check is, in English, the name that commands use.
func Check(e *screen.Env, c qa.Check) string {
	switch c {
	case qa.Mismatch:
		return e.F("mismatch")
	case qa.Untranslated:
		return e.F("untranslated")
	case qa.Number:
		return e.F("number")
	case qa.Markup:
		return e.F("markup")
	case qa.Garbled:
		return e.F("garbled")
	case qa.Duplicate:
		return e.F("duplicate")
	case qa.Conflict:
		return e.F("conflict")
	case qa.Spelling:
		return e.F("spelling")
	case qa.Term:
		return e.F("term")
	}
	return string(c)
}
