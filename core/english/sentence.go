package english

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Sentence is the folded words and marks of a text.
type Sentence []string

// at is word i, or nothing beyond either end.
func (s Sentence) at(i int) string {
	if i < 0 || i >= len(s) {
		return ""
	}
	return s[i]
}

// before is the place of the word before i, adverbs aside.
func (s Sentence) before(i int) int {
	for i--; isAdverb(s.at(i)) && s.at(i) != "please" && s.at(i) != "there"; i-- {
	}
	return i
}

// from is the place of the first word from i on that is no adverb.
func (s Sentence) from(i int) int {
	for isAdverb(s.at(i)) {
		i++
	}
	return i
}

// isBreak reports a mark that ends a clause, or either end of the text.
func isBreak(word string) bool {
	return word == "" || len(word) <= len("—") && strings.Contains(`.,;:!?"()—–“”`, word)
}

func isNumber(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsDigit(first) || numerals[word] || word == "$"
}

func isNoun(word string) bool { return Classes(word)&Noun != 0 }

func isPossessive(word string) bool {
	return possessives[word] || strings.HasSuffix(word, "'s") && !beForms[word] && word != "let's"
}

// opensObject reports a word that a noun phrase can start with, and a verb phrase cannot.
func opensObject(word string) bool {
	isCode := strings.Contains(word, "`")
	return determiners[word] || objects[word] || indefinites[word] || isNumber(word) || isCode
}

func (s Sentence) opensClause(i int) bool {
	previous := s.at(i - 1)
	return isBreak(previous) || conjunctions[previous]
}

// VerbForm is the form of the verb at i, as far as the words before it tell. It
// is 0 if the word is probably not a verb there.
func (s Sentence) VerbForm(i int, possible Form) Form {
	word, next := s.at(i), s.at(i+1)
	at := s.before(i)
	previous := s.at(at)
	if subjects[previous] && isAuxiliary(s.at(at-1)) && (s.opensClause(at-1) || questionWords[s.at(at-2)]) {
		previous = s.at(at - 1) // a question
	}
	unmistakable := onlyVerb(word, possible) || opensObject(next)
	switch {
	case articles[previous], isPossessive(previous) && previous != "her", s.at(i-1) == "very":
		return 0
	case previous == "to" && next != "of", previous == "please", previous == "let's",
		modals[previous], doForms[previous]:
		return possible & Base
	case haveForms[previous]:
		return possible & Participle
	case beForms[previous]:
		return possible & (Participle | Gerund)
	case strings.HasSuffix(previous, "'d"):
		return possible & (Base | Participle)
	case previous == "he", previous == "she":
		return possible & (ThirdPerson | Past)
	case subjects[previous]:
		return possible & (Base | ThirdPerson | Past)
	case possible == Gerund && (opensObject(next) || next == "to"):
		return Gerund
	case prepositions[previous], !unmistakable && possible&Past == 0, possible == Gerund:
		return 0
	case isBreak(previous):
		return possible & Base
	case possible&Past != 0 && possible&Base == 0 && opensObject(next):
		return Past
	}
	return possible
}

// IsNoun reports whether words start..end are probably a noun with no other joined to it.
func (s Sentence) IsNoun(start, end int) bool {
	previous, next := s.at(start-1), s.at(end)
	if Classes(previous) == Noun && !isPossessive(previous) && !isNumber(previous) || s.continuesNoun(end) {
		return false
	}
	if verbForms(s.at(end-1)) == 0 {
		return true
	}
	introduced := determiners[previous] && !mayStandAlone[previous] || isPossessive(previous) || isAdjective(previous)
	return (introduced || prepositions[previous] && previous != "to") && !opensObject(next)
}

// continuesNoun reports a word at i that probably makes a compound with the noun before it.
func (s Sentence) continuesNoun(i int) bool {
	word := s.at(i)
	return word == "-" || isNoun(word) && !strings.Contains(word, "'") && !opensObject(s.at(i+1))
}

// IsAdjective reports whether words start..end are probably an adjective, with no
// preposition or degree word that another adjective might not take.
func (s Sentence) IsAdjective(start, end int) bool {
	switch s.at(start - 1) {
	case "more", "most", "less", "least", "how":
		return false
	}
	previous, next := s.at(s.before(start)), s.at(end)
	if subjects[previous] || previous == "that" || previous == "this" || Classes(previous) == Noun {
		previous = s.at(s.before(start) - 1) // is it hard, the work is hard
		return beForms[previous] && !opensObject(next) || determiners[previous] && isNoun(next)
	}
	if beForms[previous] || linkingVerbs[Lemma(previous)] {
		return !opensObject(next) || next == "that"
	}
	return isNoun(next) && (determiners[previous] || isPossessive(previous) || prepositions[previous])
}

var (
	linkingVerbs = setOf("seem look sound feel become get")
	// mayStandAlone are determiners that a verb can follow, as in "that starts".
	mayStandAlone = setOf("that either neither both all")
)
