package english

import (
	"regexp"
	"slices"
	"strings"
)

// Class is a set of parts of speech.
type Class uint16

// The classes. The first three inflect.
const (
	Verb Class = 1 << iota
	Noun
	Adjective
	Adverb
	Auxiliary
	Pronoun
	Determiner
	Preposition
	Conjunction
	Other
)

// Form is a set of inflections.
type Form uint8

// The forms.
const (
	Base Form = 1 << iota
	ThirdPerson
	Past
	Participle
	Gerund
	Plural
	Comparative
	Superlative
)

// Forms lists those that words of one class take.
func (c Class) Forms() []Form {
	switch c {
	case Verb:
		return []Form{Base, ThirdPerson, Past, Participle, Gerund}
	case Noun:
		return []Form{Base, Plural}
	case Adjective:
		return []Form{Base, Comparative, Superlative}
	}
	return []Form{Base}
}

// FormsOf is every form that a word can be.
func FormsOf(word string) Form {
	forms := verbForms(word) | known().adjectives[word].forms
	if isPlural(word) {
		return forms | Plural
	}
	return max(forms, Base)
}

// Inflect puts an expression in a form: the last word of a noun or an adjective, and the
// first of a verb. It fails where there is no such form, as for the plural of "advice".
func Inflect(expression string, form Form) (string, bool) {
	words := strings.Fields(expression)
	if len(words) == 0 {
		return "", false
	}
	head := 0
	if form&(Plural|Comparative|Superlative) != 0 {
		head = len(words) - 1
	}
	folded := strings.ToLower(words[head])
	lacksPlural := form == Plural && (known().massNouns[folded] || isPlural(folded))
	lacksDegrees := form&(Comparative|Superlative) != 0 && len(words) > 1
	if form != Base && (lacksPlural || lacksDegrees || folded == "be" || !isWord(folded)) {
		return "", false
	}
	inflected := known().inflect(folded, form)
	if ending, ok := strings.CutPrefix(inflected, folded); ok { // as it was written: PDFs
		words[head] += ending
	} else {
		words[head] = WithCapitalsOf(words[head], inflected)
	}
	return strings.Join(words, " "), true
}

var (
	irregularPlurals = map[string]string{
		"child": "children", "man": "men", "woman": "women", "person": "people", "foot": "feet", "tooth": "teeth",
		"mouse": "mice", "goose": "geese", "wife": "wives", "knife": "knives", "life": "lives", "leaf": "leaves",
		"half": "halves", "shelf": "shelves", "thief": "thieves", "wolf": "wolves", "criterion": "criteria",
		"phenomenon": "phenomena", "analysis": "analyses", "crisis": "crises", "basis": "bases", "quiz": "quizzes",
		"potato": "potatoes", "tomato": "tomatoes", "hero": "heroes", "salesman": "salesmen", "movie": "movies",
		"policeman": "policemen", "gentleman": "gentlemen", "cookie": "cookies", "bus": "buses", "cache": "caches",
		"sheep": "sheep", "fish": "fish", "aircraft": "aircraft", "series": "series", "species": "species",
	}
	irregularDegrees = map[string][2]string{
		"good": {"better", "best"}, "bad": {"worse", "worst"}, "far": {"farther", "farthest"},
		"shy": {"shyer", "shyest"},
	}
	// stressedLast double their last letter, as a word of one syllable does.
	stressedLast = setOf(`admit begin commit compel control emit equip forbid forget format occur omit permit prefer
		program propel refer regret reset submit transfer transmit upset`)
	// shortAdjectives take -er and -est in spite of two syllables, and longAdjectives refuse them in spite of one.
	shortAdjectives = setOf("simple clever narrow gentle quiet shallow")
	longAdjectives  = setOf(`ill right wrong real fun glad scared pleased tired bored skilled main chief dead due
		prior`)

	oneSyllable = regexp.MustCompile(`^(?:qu|[^aeiou])*[aeiouy]+[^aeiouy]*e?$`)
	shortVowel  = regexp.MustCompile(`^(?:qu|[^aeiou])*[aeiou][^aeiouwxy]$`)
)

func (l *lexicon) inflect(word string, form Form) string {
	parts, irregular := l.irregular[word]
	switch {
	case form == Base:
		return word
	case form == Plural && irregularPlurals[word] != "":
		return irregularPlurals[word]
	case form == Plural:
		return withS(word)
	case form == ThirdPerson && word == "have":
		return "has"
	case form == ThirdPerson && strings.HasSuffix(word, "o"):
		return word + "es"
	case form == ThirdPerson:
		return withS(word)
	case form == Past && irregular:
		return parts[0]
	case form == Participle && irregular:
		return parts[1]
	case form == Gerund:
		return withIng(word)
	case form == Comparative:
		return degree(word, 0)
	case form == Superlative:
		return degree(word, 1)
	}
	return beforeE(word) + "ed"
}

func endsInConsonantY(word string) bool {
	stem, ok := strings.CutSuffix(word, "y")
	return ok && stem != "" && !strings.ContainsAny(stem[len(stem)-1:], "aeiou")
}

func hasAnySuffix(word string, suffixes ...string) bool {
	return slices.ContainsFunc(suffixes, func(suffix string) bool { return strings.HasSuffix(word, suffix) })
}

func withS(word string) string {
	switch {
	case endsInConsonantY(word):
		return strings.TrimSuffix(word, "y") + "ies"
	case hasAnySuffix(word, "s", "x", "z", "ch", "sh"):
		return word + "es"
	}
	return word + "s"
}

func doubled(word string) string {
	if shortVowel.MatchString(word) || stressedLast[word] {
		return word + word[len(word)-1:]
	}
	return word
}

// beforeE is the stem that -ed, -er and -est follow.
func beforeE(word string) string {
	if endsInConsonantY(word) {
		return strings.TrimSuffix(word, "y") + "i"
	}
	return strings.TrimSuffix(doubled(word), "e")
}

func withIng(word string) string {
	switch {
	case strings.HasSuffix(word, "ie"):
		return strings.TrimSuffix(word, "ie") + "ying"
	case hasAnySuffix(word, "ee", "oe", "ye"):
		return word + "ing"
	}
	return strings.TrimSuffix(doubled(word), "e") + "ing"
}

// degree gives the comparative for 0 and the superlative for 1.
func degree(word string, which int) string {
	if forms, ok := irregularDegrees[word]; ok {
		return forms[which]
	}
	shortInY := endsInConsonantY(word) && oneSyllable.MatchString(strings.TrimSuffix(word, "y"))
	if !longAdjectives[word] && (oneSyllable.MatchString(word) || shortInY || shortAdjectives[word]) {
		return beforeE(word) + [...]string{"er", "est"}[which]
	}
	return [...]string{"more ", "most "}[which] + word
}
