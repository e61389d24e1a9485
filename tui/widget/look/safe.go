package look

import (
	"strings"
	"unicode"
)

// Safe makes s harmless to a terminal. Line breaks and tabs become spaces,
// direction controls are dropped, and other control characters and invalid
// bytes show as U+FFFD, so that an escape sequence is seen but not obeyed.
func Safe(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r >= ' ' && r <= '~':
			return r
		case r == '\t' || r == '\n' || r == '\r' || r == '\u2028' || r == '\u2029':
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		case unicode.Is(unicode.Bidi_Control, r):
			return -1
		}
		return r
	}, s)
}
