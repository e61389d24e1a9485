package english

import (
	"regexp"
)

// These tell an English word's first sound from its spelling. An acronym with no
// vowel after its first letter, as FBI and SMS, is read letter by letter.
var (
	vowelSound = regexp.MustCompile(
		`^(?:(?i:[aeiou]|h(?:our|onest|onou?r|eir)|8|1[18](?:\D|$))|[FHLMNRSX][B-DF-HJ-NP-TV-Z]|[FHLMNRSX]-)`)
	consonantSound = regexp.MustCompile(
		`^(?:(?i:eu|ewe|onc?e\b|u[bkrstv][aeiou]|uni(?:[cfloqstv]|dir)|unanim)|U[A-Z])`)
)

// Article is "a" or "an", whichever goes before the text.
func Article(text string) string {
	if vowelSound.MatchString(text) && !consonantSound.MatchString(text) {
		return "an"
	}
	return "a"
}
