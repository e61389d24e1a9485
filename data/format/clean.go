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

// Clean applies the text rule. Text is trimmed and its combining marks are composed.
// A tab or line break becomes a space, except that a break between two Japanese
// or Chinese characters becomes nothing. Text that is already clean is not copied.
func Clean(s string) string {
	s = trim(s)
	if isPlain(s) {
		return s
	}
	s = joinUnspacedLines(strings.ToValidUTF8(s, "\uFFFD"))
	return compose(breaksToSpaces.Replace(s))
}

const lineBreaks = "\n\r\v\f\u0085\u2028\u2029"

// joinUnspacedLines drops the breaks, and the spaces around them, that stand between unspaced characters.
func joinUnspacedLines(s string) string {
	var b strings.Builder
	for {
		i := strings.IndexAny(s, lineBreaks)
		if i < 0 {
			break
		}
		before := strings.TrimRightFunc(s[:i], unicode.IsSpace)
		after := strings.TrimLeftFunc(s[i:], unicode.IsSpace)
		last, _ := utf8.DecodeLastRuneInString(before)
		next, _ := utf8.DecodeRuneInString(after)
		if isUnspaced(last) && isUnspaced(next) {
			b.WriteString(before)
		} else {
			b.WriteString(s[:len(s)-len(after)])
		}
		s = after
	}
	return b.String() + s
}

// isUnspaced reports a character of Japanese or Chinese, their punctuation included.
func isUnspaced(r rune) bool {
	return isJapanese(r) || r > 0x3000 && r <= 0x30FF || r >= 0xFF01 && r <= 0xFF9F || r == '…' || r == '―' ||
		unicode.Is(unicode.Variation_Selector, r)
}

// compose is NFC, except that it keeps the characters that NFC replaces even when
// they stand alone. Among them are the old forms of kanji that names are written with.
func compose(s string) string {
	if norm.NFC.IsNormalString(s) {
		return s
	}
	var b strings.Builder
	done := 0
	for i, r := range s {
		if r >= 0x340 && !norm.NFC.IsNormalString(string(r)) {
			b.WriteString(norm.NFC.String(s[done:i]))
			b.WriteRune(r)
			done = i + utf8.RuneLen(r)
		}
	}
	return b.String() + norm.NFC.String(s[done:])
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
