package english

import (
	"slices"
	"strings"
)

// InflectsAs is the classes of which an expression can be the base form. A single
// word that the lists lack may be a noun or a verb.
func InflectsAs(expression string) (classes Class) {
	words := strings.Fields(expression)
	if len(words) == 0 {
		return 0
	}
	first, last := words[0], words[len(words)-1]
	if verbForms(first)&Base != 0 && !isAuxiliary(first) {
		classes |= Verb
	}
	if len(words) == 1 && known().adjectives[first].forms&Base != 0 {
		classes |= Adjective
	}
	isFunctionWord := func(word string) bool { return Classes(word)&(Verb|Noun|Adjective) == 0 }
	if isNoun(last) && !isPlural(last) && !slices.ContainsFunc(words, isFunctionWord) {
		classes |= Noun
	}
	if len(words) == 1 && classes == Noun && !hasAnySuffix(first, "ed", "ing") {
		classes |= Verb
	}
	return classes
}

// MayOccur reports whether a folded text has some form of a word within it.
func MayOccur(text, word string) bool {
	if !isWord(word) || word[0] > 'z' {
		return false
	}
	for form := ThirdPerson; form != 0; form <<= 1 {
		if strings.Contains(text, known().inflect(word, form)) {
			return true
		}
	}
	return false
}
