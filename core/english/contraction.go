package english

import (
	"slices"
	"strings"
)

// NegativeContractions are the words in n't that any talk is full of.
func NegativeContractions() []string {
	return strings.Fields(`don't doesn't didn't isn't aren't wasn't weren't haven't hasn't hadn't won't wouldn't
		can't couldn't shouldn't`)
}

var (
	wholeContractions = map[string][]string{
		"won't": {"will", "not"}, "can't": {"can", "not"}, "cannot": {"can", "not"}, "let's": {"let", "us"},
	}
	clitics = map[string]string{"m": "am", "re": "are", "ve": "have", "ll": "will", "s": "is", "d": "would"}
)

// IsContraction reports a word such as "don't" or "it's", but not "Tom's".
func IsContraction(word string) bool {
	_, clitic, _ := strings.Cut(word, "'")
	if clitic == "s" {
		return beForms[word] || word == "let's" || word == "where's" || word == "how's"
	}
	return clitic == "t" || clitics[clitic] != ""
}

// Expanded is the sentence with its contractions written out.
func (s Sentence) Expanded() Sentence {
	expanded := make(Sentence, 0, len(s)+2)
	for i, word := range s {
		host, clitic, _ := strings.Cut(word, "'")
		switch {
		case wholeContractions[word] != nil:
			expanded = append(expanded, wholeContractions[word]...)
		case !IsContraction(word):
			expanded = append(expanded, word)
		case clitic == "t":
			expanded = append(expanded, strings.TrimSuffix(host, "n"), "not")
		default:
			expanded = append(expanded, host, s.auxiliaryOf(clitic, s.from(i+1)))
		}
	}
	return expanded
}

// auxiliaryOf tells what a clitic stands for by the word at i.
func (s Sentence) auxiliaryOf(clitic string, i int) string {
	next := s.at(i)
	switch {
	case clitic == "s" && (next == "been" || next == "got" || s.isPerfect(i) && opensObject(s.at(i+1))):
		return "has"
	case clitic == "d" && (next == "better" || s.isPerfect(i)):
		return "had"
	}
	return clitics[clitic]
}

// Difference is the words that two sentences do not share at either end, contractions aside.
func Difference(a, b Sentence) (old, new []string) {
	old, new = a.Expanded(), b.Expanded()
	for len(old) > 0 && len(new) > 0 && sameWord(old[0], new[0]) {
		old, new = old[1:], new[1:]
	}
	for len(old) > 0 && len(new) > 0 && sameWord(old[len(old)-1], new[len(new)-1]) {
		old, new = old[:len(old)-1], new[:len(new)-1]
	}
	return slices.Clip(old), slices.Clip(new)
}

func sameWord(a, b string) bool { return a == b || a == "a" && b == "an" || a == "an" && b == "a" }
