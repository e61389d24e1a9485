package english

import "strings"

// Context is a test of the words around start..end.
type Context func(s Sentence, start, end int) bool

// contexts are by their names in a rule. Those with + look at what follows.
var contexts = map[string]Context{
	"alone": func(s Sentence, start, end int) bool { return isBreak(s.at(start-1)) && isBreak(s.at(end)) },
	"first": func(s Sentence, start, _ int) bool { return isBreak(s.at(start - 1)) },
	"last":  func(s Sentence, _, end int) bool { return isBreak(s.at(end)) },

	"subject":    Sentence.isSubject,
	"uninverted": Sentence.isUninverted,
	"question":   func(s Sentence, _, end int) bool { return s.closingMark(end) == "?" },
	"statement":  func(s Sentence, _, end int) bool { return s.closingMark(end) != "?" },
	"positive":   func(s Sentence, start, _ int) bool { return !s.isNegated(start) },
	"bare":       func(s Sentence, start, _ int) bool { return !degreeWords[s.at(start-1)] },

	"+more":       func(s Sentence, _, end int) bool { return s.hasComplement(end) },
	"+verb":       func(s Sentence, _, end int) bool { return s.isInfinitive(s.from(end)) },
	"+participle": func(s Sentence, _, end int) bool { return s.isPerfect(s.from(end)) },
	"+predicate":  func(s Sentence, _, end int) bool { return s.isPredicate(end) },
	"+clause":     func(s Sentence, _, end int) bool { return s.isClause(end) },
	"+object":     func(s Sentence, _, end int) bool { return opensObject(s.at(end)) && !s.isClause(end) },
	"+thing":      func(s Sentence, _, end int) bool { return s.isThing(end) },
	"+person":     func(s Sentence, _, end int) bool { return objects[s.at(end)] && s.at(end) != "it" },
	"+number":     func(s Sentence, _, end int) bool { return isNumber(s.at(end)) },
	"+plural":     func(s Sentence, _, end int) bool { return isPlural(s.at(end)) && !s.continuesNoun(end+1) },
	"+noun":       func(s Sentence, _, end int) bool { return isNoun(s.at(end)) },
	"+adjective":  func(s Sentence, _, end int) bool { return known().adjectives[s.at(end)].forms&Base != 0 },
	"+gerund":     func(s Sentence, _, end int) bool { return verbForms(s.at(end)) == Gerund },
	"-to":         func(s Sentence, _, end int) bool { return !prepositions[s.at(end)] && s.at(end) != "that" },
}

// ContextNamed finds a context by its name in a rule.
func ContextNamed(name string) (Context, bool) {
	c, ok := contexts[name]
	return c, ok
}

var degreeWords = setOf("very so too quite really pretty more most less as how however not that rather")

// closingMark is the mark that ends the sentence that word i is in.
func (s Sentence) closingMark(i int) string {
	for _, word := range s[i:] {
		if word == "." || word == "?" || word == "!" {
			return word
		}
	}
	return ""
}

func (s Sentence) isNegated(i int) bool {
	for i--; !isBreak(s.at(i)); i-- {
		if s[i] == "not" || s[i] == "never" || s[i] == "no" || s[i] == "cannot" || strings.HasSuffix(s[i], "n't") {
			return true
		}
	}
	return false
}

// isSubject reports that the pronoun at start is a whole subject, unlike those of
// "all of you are", "Tom and I have" and "does it have".
func (s Sentence) isSubject(start, _ int) bool {
	previous := s.at(start - 1)
	switch previous {
	case "and", "or":
		return isBreak(s.at(start - 2))
	case "after", "before", "since", "until":
		return true
	}
	isRelative := s.at(start) == "that" && (isNoun(previous) || indefinites[previous])
	afterGerund := verbForms(previous) == Gerund
	return !prepositions[previous] && !isAuxiliary(previous) && !isRelative && !afterGerund
}

// isUninverted reports an auxiliary that follows its subject or opens an order,
// unlike those of "why don't we" and "isn't it?".
func (s Sentence) isUninverted(start, end int) bool {
	previous := s.at(start - 1)
	if !s.opensClause(start) && !questionWords[previous] || previous == "which" || previous == "who" {
		return !subjects[s.at(end)] || s.closingMark(end) != "?"
	}
	return s.closingMark(end) != "?" && verbForms(s.at(s.from(end))) != 0 || s.at(end) == "be"
}

// hasComplement reports that an auxiliary before i is followed by what it governs.
// Otherwise it is stressed, as in "Yes, I am" and "where it is now", and is never contracted.
func (s Sentence) hasComplement(i int) bool {
	if s.at(i) == "not" {
		return true
	}
	next := s.at(s.from(i))
	switch {
	case isBreak(next), next == "to", conjunctions[next] && next != "so" && next != "because":
		return false
	case prepositions[next] && isBreak(s.at(s.from(i)+1)):
		return false
	case isAuxiliary(next) && verbForms(next)&(Base|Participle|Gerund) == 0 && !strings.HasPrefix(next, "be"):
		return false
	}
	// The complement may have gone before: "what it is like", "how busy I am at work", "than I am in May".
	for back := i - 3; back >= i-5 && !isBreak(s.at(back)); back-- {
		if questionWords[s[back]] && s[back] != "when" && s[back] != "why" || s[back] == "than" || s[back] == "as" {
			return verbForms(next) != 0
		}
	}
	return true
}

func (s Sentence) isInfinitive(i int) bool {
	word := s.at(i)
	return word == "be" || verbForms(word)&Base != 0 && word != "better"
}

// isPerfect reports a participle that the "have" before it makes a tense with, unlike that of "have limited time".
func (s Sentence) isPerfect(i int) bool {
	word := s.at(i)
	beforeNoun := strings.HasSuffix(word, "ed") && isNoun(s.at(i+1))
	return word == "been" || verbForms(word)&Participle != 0 && verbForms(word)&Base == 0 && !beforeNoun
}

// isPredicate reports what 's can only be "is" before.
func (s Sentence) isPredicate(i int) bool {
	next := s.at(s.from(i))
	return next != "been" && (verbForms(next)&Participle == 0 || isAdjective(next)) && !strings.HasSuffix(next, "ed")
}

// isClause reports a subject and its verb at i.
func (s Sentence) isClause(i int) bool {
	word := s.at(i)
	pronoun, _, contracted := strings.Cut(word, "'")
	switch {
	case contracted:
		return subjects[pronoun] || pronoun == "that" || pronoun == "there"
	case subjects[word] && !objects[word]:
		return true
	case subjects[word]:
		next := s.at(s.from(i + 1))
		return isAuxiliary(next) || verbForms(next)&(Base|ThirdPerson|Past) != 0
	case articles[word] || possessives[word]:
		return isNoun(s.at(i+1)) && isAuxiliary(s.at(i+2))
	}
	return (word == "this" || word == "that" || word == "there") && isAuxiliary(s.at(i+1))
}

// isThing reports an object that is a full noun phrase, which may follow a particle: "set up the room".
func (s Sentence) isThing(i int) bool {
	word := s.at(i)
	return determiners[word] && word != "her" && Classes(s.at(i+1))&(Noun|Adjective) != 0 && !s.isClause(i)
}
