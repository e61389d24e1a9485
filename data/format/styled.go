package format

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An effect is formatting that changes what a text says.
type effect uint8

const (
	noEffect effect = iota
	superscript
	subscript
	omitted // struck through, or a reading beside the text
)

// The characters that have raised and lowered forms, and those forms.
var (
	scriptable = []rune("0123456789+-−=()n")
	scripted   = map[effect][]rune{superscript: []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ"), subscript: []rune("₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ")}
)

// styledText joins runs of formatted text into plain text that says the same.
type styledText struct {
	text    strings.Builder
	omitted bool // some text was left out
	inGap   bool // and nothing has been written since
}

func (s *styledText) write(run string, e effect) {
	switch {
	case run == "":
		return
	case e == omitted:
		s.omitted = s.omitted || trim(run) != ""
		s.inGap = true
		return
	case e != noEffect:
		run = s.inScript(run, e)
	}
	if s.inGap && strings.HasSuffix(s.text.String(), " ") {
		run = strings.TrimLeft(run, " ")
	}
	s.inGap = false
	s.text.WriteString(run)
}

// inScript raises or lowers a run, so that 10³ is not 103. Letters, as in 1st, stay as they are.
func (s *styledText) inScript(run string, e effect) string {
	var b strings.Builder
	for _, r := range run {
		i := slices.Index(scriptable, r)
		switch {
		case i >= 0:
			b.WriteRune(scripted[e][i])
		case unicode.IsSpace(r):
			b.WriteRune(r)
		case e == superscript && s.wouldJoinNumbers(run):
			return "^" + run
		default:
			return run
		}
	}
	return b.String()
}

func (s *styledText) wouldJoinNumbers(run string) bool {
	last, _ := utf8.DecodeLastRuneInString(s.text.String())
	return unicode.IsDigit(last) && strings.ContainsFunc(run, unicode.IsDigit)
}

// take gives the text so far, and starts afresh.
func (s *styledText) take() string {
	text := s.text.String()
	s.text.Reset()
	return text
}
