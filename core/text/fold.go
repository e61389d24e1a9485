package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Fold removes differences of width, case and apostrophe, for matching only.
func Fold(s string) string {
	for _, r := range s {
		if !folded(r) {
			return strings.ReplaceAll(strings.ToLower(norm.NFKC.String(s)), "’", "'")
		}
	}
	return s
}

// folded is a quick test for the common characters that Fold leaves alone.
func folded(r rune) bool {
	switch {
	case r < 0x80:
		return r < 'A' || r > 'Z'
	case r >= 'ぁ' && r <= 'ゖ', r >= 'ァ' && r <= 'ヾ', r >= 0x4E00 && r <= 0x9FFF:
		return true
	}
	return r == '、' || r == '。'
}

// Letters folds s and keeps only its letters and digits. Two sentences with
// the same letters differ in punctuation, spacing, width or case alone.
func Letters(s string) string {
	return strings.Map(func(r rune) rune {
		if isWordRune(r) {
			return r
		}
		return -1
	}, Fold(s))
}

// Katakana writes the hiragana of s as katakana.
func Katakana(s string) string {
	return strings.Map(func(r rune) rune {
		if r >= 'ぁ' && r <= 'ゖ' {
			return r + 'ァ' - 'ぁ'
		}
		return r
	}, s)
}

// IsKana reports whether r is hiragana, katakana or the long vowel mark.
func IsKana(r rune) bool { return r >= 'ぁ' && r <= 'ゖ' || IsKatakana(r) }

// IsKatakana reports whether r is katakana or the long vowel mark.
func IsKatakana(r rune) bool { return r >= 'ァ' && r <= 'ヺ' || r == 'ー' }

// IsKanaOrKanji reports a letter of Japanese or Chinese.
func IsKanaOrKanji(r rune) bool { return IsKana(r) || IsKanji(r) }

// IsKanji reports whether r is a Chinese character.
func IsKanji(r rune) bool {
	return r >= 0x4E00 && r <= 0x9FFF || r > 0x2E7F && unicode.Is(unicode.Han, r)
}

// All reports whether s has characters and every one satisfies is.
func All(s string, is func(rune) bool) bool {
	for _, r := range s {
		if !is(r) {
			return false
		}
	}
	return s != ""
}

func isWordRune(r rune) bool {
	return IsKana(r) || unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r)
}

func isSymbolic(s string) bool { return !strings.ContainsFunc(s, isWordRune) }
