package text

import "unicode"

// Language is a lower-case primary language subtag.
type Language string

// The languages that have their own analysis. Any other is split at spaces
// and punctuation.
const (
	Japanese Language = "ja"
	English  Language = "en"
	Chinese  Language = "zh" // in either script
)

// UsesHan reports whether the language is Japanese or Chinese.
func (l Language) UsesHan() bool { return l == Japanese || l == Chinese }

// Spaced reports whether the language is written with spaces between words.
func (l Language) Spaced() bool { return !l.UsesHan() && l.Splittable() }

// Splittable is false of a language that has neither spaces between its words nor an analyser:
// Thai, Lao, Khmer, Burmese, Shan, Tibetan, Dzongkha, and the kin of Mandarin.
func (l Language) Splittable() bool {
	switch l {
	case "th", "lo", "km", "my", "shn", "bo", "dz", "yue", "wuu", "nan", "hak", "lzh":
		return false
	}
	return true
}

// isUnspaced reports a character of a script that is written without spaces between words.
func isUnspaced(r rune) bool {
	const first = 0x0E00
	return r >= first && (IsKana(r) ||
		unicode.In(r, unicode.Han, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Tibetan))
}
