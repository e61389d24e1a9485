package english

import "strings"

// Faults counts what looks wrong in a sentence. The tests see only a few words at
// a time, so what tells is a count that a change has raised.
type Faults struct {
	Agreement int // this companies, a apple, he go, an advice
	Form      int // can went, the my, Yes, I'm.
	Valency   int // discuss about, listen the radio, enjoy to swim
}

// Faults checks the words from start to end.
func (s Sentence) Faults(start, end int) (f Faults) {
	for i := max(0, start); i < min(end, len(s)); i++ {
		if s.wrongArticle(i) || s.wrongNumber(i) || s.wrongPerson(i) {
			f.Agreement++
		}
		if s.wrongVerbForm(i) || s.wrongNeighbour(i) || s.wrongContraction(i) {
			f.Form++
		}
		if s.wrongComplement(i) {
			f.Valency++
		}
	}
	return f
}

func (s Sentence) wrongArticle(i int) bool {
	next := s.at(i + 1)
	mayBeAcronym := len(next) <= len("html") && !strings.ContainsAny(next, "aeiouy")
	return (s[i] == "a" || s[i] == "an") && isWord(next) && !mayBeAcronym && s[i] != Article(next)
}

var (
	singularDeterminers = setOf("a an this each every another one much")
	pluralDeterminers   = setOf("these those many several few both various")
)

// wrongNumber compares a determiner at i with its noun.
func (s Sentence) wrongNumber(i int) bool {
	word := s[i]
	if isPlural(word) && known().massNouns[singular(word)] && verbForms(word) == 0 {
		return true
	}
	wantsOne := singularDeterminers[word] || word == "that" && prepositions[s.at(i-1)]
	wantsMany := pluralDeterminers[word] || numerals[word]
	if !wantsOne && !wantsMany {
		return false
	}
	head := i + 1
	for isAdjective(s.at(head)) {
		head++
	}
	noun := s.at(head)
	mayBeVerb := verbForms(noun) != 0 && !articles[word] && !prepositions[s.at(i-1)] && verbForms(s.at(i-1)) == 0
	if !isNoun(noun) || mayBeVerb || isNumber(noun) || strings.Contains(noun, "'") || s.continuesNoun(head+1) {
		return false
	}
	if known().massNouns[noun] {
		return word != "this" && word != "that" && word != "much" && s.at(i+1) != "little"
	}
	return irregularPlurals[noun] != noun && noun != "yen" && isPlural(noun) == wantsOne
}

var (
	singularVerbs = setOf("is isn't was wasn't has hasn't does doesn't")
	pluralVerbs   = setOf("are aren't were weren't have haven't do don't")
)

// wrongPerson compares a subject at i with its verb.
func (s Sentence) wrongPerson(i int) bool {
	subject, previous := s[i], s.at(i-1)
	verb := s.at(s.from(i + 1))
	if isAuxiliary(previous) && subjects[subject] && (s.opensClause(i-1) || questionWords[s.at(i-2)]) {
		return disagree(subject, previous)
	}
	switch {
	case subjects[subject] && !objects[subject]:
		return previous != "and" && !isAuxiliary(previous) && disagree(subject, verb)
	case subjects[subject], subject == "this", subject == "these", subject == "those", subject == "that":
		return s.opensClause(i) && (isAuxiliary(verb) || onlyVerb(verb, Base|ThirdPerson)) && disagree(subject, verb)
	case !isNoun(subject) || !s.opensPhraseOfClause(i):
		return false
	case isPlural(subject):
		return singularVerbs[verb] || onlyVerb(verb, ThirdPerson)
	}
	return pluralVerbs[verb] && irregularPlurals[subject] != subject
}

// opensPhraseOfClause reports that the noun at i ends the noun phrase that opens its clause.
func (s Sentence) opensPhraseOfClause(i int) bool {
	for i--; Classes(s.at(i))&(Noun|Adjective|Determiner) != 0 && s.at(i) != "that"; i-- {
	}
	previous := s.at(i)
	return isBreak(previous) || previous == "that" || conjunctions[previous] && previous != "and" && previous != "or"
}

func disagree(subject, verb string) bool {
	switch subject {
	case "i":
		return verb == "are" || verbForms(verb) == ThirdPerson || singularVerbs[verb] && !strings.HasPrefix(verb, "was")
	case "you", "we", "they", "these", "those":
		return verb == "am" || verbForms(verb) == ThirdPerson || singularVerbs[verb]
	}
	return verb == "am" || verbForms(verb) == Base || pluralVerbs[verb] && verb != "were"
}

// wrongVerbForm compares word i with the form of the verb after it.
func (s Sentence) wrongVerbForm(i int) bool {
	word := s[i]
	at := s.from(i + 1)
	inverted := subjects[s.at(at)] && isAuxiliary(word) && (s.opensClause(i) || questionWords[s.at(i-1)])
	if inverted {
		at = s.from(at + 1)
	}
	next := s.at(at)
	forms := verbForms(next)
	finite := isAuxiliary(next) && forms&(Base|Participle|Gerund) == 0 && !strings.HasPrefix(next, "be")
	switch {
	case modals[word], word == "let's", doForms[word] && (inverted || strings.HasSuffix(word, "n't")):
		return finite || forms != 0 && forms&Base == 0 || opensObject(next) && !s.opensClause(i) || next == "to"
	case word == "to":
		return finite || onlyVerb(next, ThirdPerson) || forms == Past
	case haveForms[word]:
		return finite || forms == Past || onlyVerb(next, Base|ThirdPerson)
	case beForms[word]:
		return finite || next == "be" || forms == Past || onlyVerb(next, Base|ThirdPerson)
	case subjects[word] && !objects[word] && !isAuxiliary(s.at(i-1)):
		lacksVerb := determiners[next] && next != "all" && next != "both" || next == "to" || Classes(next) == Adjective
		return forms == Gerund || forms == Participle || next == "been" || next == "be" || lacksVerb
	}
	return false
}

// wrongNeighbour reports a word that cannot follow word i.
func (s Sentence) wrongNeighbour(i int) bool {
	word, next := s[i], s.at(i+1)
	degree := known().adjectives[next].forms
	switch {
	case word == next:
		return isWord(word) && word != "that" && word != "had" && word != "very"
	case articles[word], possessives[word] && word != "her" && word != "his", word == "every":
		const noNoun = Auxiliary | Pronoun | Conjunction
		closes := next == "" || next == "." || next == "?" || next == ","
		isPreposition := prepositions[next] && next != "above" && next != "near"
		isNoNoun := Classes(next)&noNoun != 0 && next != "while" || onlyVerb(next, Base|ThirdPerson|Past)
		return closes || isNoNoun || isPreposition || articles[next] || possessives[next]
	case word == "very":
		isBareVerb := verbForms(next) == Base && degree == 0
		return degree == Comparative || isBareVerb || Classes(next)&(Adjective|Adverb|Determiner|Verb) == 0
	case word == "more", word == "most":
		return degree&(Comparative|Superlative) != 0
	case word == "of", word == "with", word == "at", word == "from":
		return subjects[next] && !objects[next] || next == "of"
	case objects[word] && !subjects[word]:
		return isBreak(s.at(i-1)) && isAuxiliary(next)
	}
	return false
}

func (s Sentence) wrongContraction(i int) bool {
	word := s[i]
	switch {
	case word == "not": // do not you
		return isAuxiliary(s.at(i-1)) && subjects[s.at(i+1)] && s.closingMark(i) == "?"
	case !IsContraction(word) || strings.HasSuffix(word, "n't") || word == "let's":
		return false
	case strings.HasSuffix(word, "'ve"): // I've a car
		return opensObject(s.at(i+1)) || s.at(i+1) == "to" || isBreak(s.at(i+1))
	}
	return isBreak(s.at(i+1)) && s.at(i+1) != `"`
}

var (
	intransitive = setOf(`listen arrive wait look talk go come reply respond depend rely belong consist complain
		apologize agree happen occur appear exist rise remain participate insist laugh live die proceed refer`)
	transitive = setOf(`discuss reach contact enter marry mention resemble visit attend approach tell inform notify
		telephone await`)
	takeNoPerson     = setOf("say speak explain suggest describe propose mention announce")
	takeGerund       = setOf("enjoy finish avoid mind consider suggest keep quit deny postpone imagine recommend")
	takeInfinitive   = setOf("want hope decide wish agree refuse promise expect offer manage fail intend")
	takeNoInfinitive = setOf("let make")
)

// wrongComplement reports a verb at i that does not take what follows it.
func (s Sentence) wrongComplement(i int) bool {
	verb, next := known().verbs[s[i]].base, s.at(i+1)
	if verb == "" || determiners[s.at(i-1)] || beForms[s.at(i-1)] && verbForms(s[i])&Participle != 0 {
		return false
	}
	isPerson := objects[next] && !subjects[next] && next != "her"
	beforeInfinitive := next == "to" && s.isInfinitive(i+2)
	switch {
	case intransitive[verb]:
		return isPerson || next == "the" && verb != "remain" || possessives[next]
	case transitive[verb]:
		return !beforeInfinitive && (next == "to" || next == "at" || next == "about" && verb != "tell")
	case takeGerund[verb] && beforeInfinitive, takeInfinitive[verb] && verbForms(next) == Gerund:
		return true
	case takeNoInfinitive[verb]:
		return objects[next] && s.at(i+2) == "to" && s.isInfinitive(i+3)
	}
	return takeNoPerson[verb] && isPerson
}
