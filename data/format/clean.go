package format

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// MaxSentence is the most characters a sentence may have. A row with a longer
// one is skipped and reported.
const MaxSentence = 2000

var breaksToSpaces = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ",
	"\v", " ", "\f", " ", "\u0085", " ", "\u2028", " ", "\u2029", " ")

// Clean applies the text rule: composed to NFC, trimmed, and each line break,
// tab and U+2028/9 a space. Text that is already clean is not copied.
func Clean(s string) string {
	s = trim(s)
	if isPlain(s) {
		return s
	}
	return norm.NFC.String(breaksToSpaces.Replace(strings.ToValidUTF8(s, "\uFFFD")))
}

// trim also drops the byte-order marks that joining files leaves behind.
func trim(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' })
}

// isPlain reports that s has only characters that Clean never changes, in any
// order: printable Latin, punctuation, kana, kanji and full-width forms.
func isPlain(s string) bool {
	for _, r := range s {
		switch {
		case r >= ' ' && r < 0x7F:
		case r >= 0x3030 && r <= 0x9FFF && r != 0x3099 && r != 0x309A: // not the combining voicing marks
		case r >= 0x3000 && r < 0x302A, r >= 0xFF00 && r <= 0xFFEF:
		case r >= 0xA0 && r < 0x300, r >= 0x2010 && r < 0x2028:
		default:
			return false
		}
	}
	return true
}

func tooLong(s string) bool {
	return len(s) > MaxSentence && (len(s) > MaxSentence*utf8.UTFMax || utf8.RuneCountInString(s) > MaxSentence)
}

func isDigits(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r < '0' || r > '9' })
}
