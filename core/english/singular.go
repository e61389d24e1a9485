package english

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	irregularSingulars = func() map[string]string {
		singulars := map[string]string{}
		for one, many := range irregularPlurals {
			singulars[many] = one
		}
		return singulars
	}()
	// singularsInS look like plurals.
	singularsInS = setOf(`news gas lens alias canvas chaos thanks yes always sometimes perhaps means was has does as
		its yours hers ours theirs towards afterwards besides whereas christmas physics mathematics economics`)
)

func singular(word string) string {
	switch {
	case irregularSingulars[word] != "":
		return irregularSingulars[word]
	case singularsInS[word], len(word) < len("cats"), hasAnySuffix(word, "ss", "us", "is", "'s"):
		return word
	case strings.HasSuffix(word, "ies"):
		return strings.TrimSuffix(word, "ies") + "y"
	case hasAnySuffix(word, "sses", "xes", "ches", "shes"):
		return strings.TrimSuffix(word, "es")
	}
	return strings.TrimSuffix(word, "s")
}

// isPlural reports a word that is plural if it is a noun.
func isPlural(word string) bool { return singular(word) != word && !onlyVerb(word, ThirdPerson) }

func isWord(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLetter(first)
}
