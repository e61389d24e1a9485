package english

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// WithCapitalsOf writes new as old is written: in capitals, as a title, or with a capital first.
// The capital of "I" says nothing.
func WithCapitalsOf(old, new string) string {
	oldWords := strings.Fields(old)
	inLowerCase := func(word string) bool { return capitalised(word) != word }
	switch {
	case len(oldWords) == 0, oldWords[0] == "I", strings.HasPrefix(old, "I'"), strings.HasPrefix(old, "I’"):
		return new
	case inLowerCase(old), !isWord(old):
		return new
	case len(old) > len("FAQ") && strings.ToUpper(old) == old:
		return strings.ToUpper(new)
	case strings.ToUpper(oldWords[0]) == oldWords[0] && len(oldWords[0]) > 1: // OK, TV
		return new
	case len(oldWords) == 1, slices.Contains(oldWords, "I"), slices.ContainsFunc(oldWords, inLowerCase):
		return capitalised(new)
	}
	words := strings.Fields(new)
	for i, word := range words {
		words[i] = capitalised(word)
	}
	return strings.Join(words, " ")
}

func capitalised(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	if size == 0 {
		return s
	}
	return string(unicode.ToUpper(first)) + s[size:]
}
