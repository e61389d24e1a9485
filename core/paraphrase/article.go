package paraphrase

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/english"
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
	article = article[:1] + english.Article(right)[1:]
	return words[:start] + article + left[len(words):]
}
