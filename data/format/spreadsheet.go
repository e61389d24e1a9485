package format

import (
	"strings"
	"unicode"

	"golang.org/x/text/encoding/japanese"
)

// shiftJISSigns maps the signs that saving as Shift_JIS changes to what they become.
var shiftJISSigns = strings.NewReplacer("〜", "～", "−", "－", "‖", "∥", "—", "―")

// SurvivesSpreadsheet reports whether cell is what a spreadsheet could have made
// of text without anyone editing it. Control characters and a leading apostrophe
// come and go, and saving as Shift_JIS changes some signs and turns others into "?".
func SurvivesSpreadsheet(text, cell string) bool {
	if text == cell {
		return true
	}
	text = shiftJISSigns.Replace(text)
	cell = shiftJISSigns.Replace(cell)
	gainedQuestionMarks := strings.Count(cell, "?") > strings.Count(text, "?")
	if gainedQuestionMarks && strings.ContainsFunc(text, outsideShiftJIS) {
		text = dropRunes(text, func(r rune) bool { return r == '?' || outsideShiftJIS(r) })
		cell = strings.ReplaceAll(cell, "?", "")
	}
	return stableText(text) == stableText(cell)
}

// stableText leaves out what a spreadsheet may add or drop in any encoding.
func stableText(s string) string {
	s = dropRunes(s, func(r rune) bool { return unicode.IsControl(r) || r == unicode.ReplacementChar })
	return strings.TrimLeft(s, "'")
}

func outsideShiftJIS(r rune) bool {
	_, err := japanese.ShiftJIS.NewEncoder().String(string(r))
	return err != nil
}

func dropRunes(s string, drop func(rune) bool) string {
	return strings.Map(func(r rune) rune {
		if drop(r) {
			return -1
		}
		return r
	}, s)
}
