package paraphrase

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// These tell an English word's first sound from its spelling. An acronym with no
// vowel after its first letter, as FBI and SMS, is read letter by letter.
var (
	vowelSound = regexp.MustCompile(
		`^(?:(?i:[aeiou]|h(?:our|onest|onou?r|eir)|8|1[18](?:\D|$))|[FHLMNRSX][B-DF-HJ-NP-TV-Z]|[FHLMNRSX]-)`)
	consonantSound = regexp.MustCompile(
		`^(?:(?i:eu|ewe|onc?e\b|u[bkrstv][aeiou]|uni(?:[cfloqstv]|dir)|unanim)|U[A-Z])`)
)

// withArticleFor makes an "a" or "an" that ends left agree with the word that opens right.
func withArticleFor(left, right string) string {
	words := strings.TrimRight(left, " ")
	start := strings.LastIndexAny(words, ` "“(`) + 1
	article := words[start:]
	right = strings.TrimLeft(right, " ")
	// A capital is an article only at a sentence's start: not in "vitamin A".
	opens := start == 0 || opensSentence(words[:start])
	isArticle := article == "a" || article == "an" || opens && (article == "A" || article == "An")
	first, _ := utf8.DecodeRuneInString(right)
	beforeWord := unicode.IsLetter(first) || unicode.IsDigit(first)
	if !isArticle || !beforeWord {
		return left
	}
	article = article[:1]
	if vowelSound.MatchString(right) && !consonantSound.MatchString(right) {
		article += "n"
	}
	return words[:start] + article + left[len(words):]
}
