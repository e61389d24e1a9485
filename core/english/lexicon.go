// Package english knows enough English grammar to reword a sentence safely: the
// forms of words, the part that a word plays, contractions, and plain faults.
// It works on folded words. Its word lists are model-written.
package english

import (
	"embed"
	"strings"
	"sync"
)

//go:embed words/*.txt
var wordFiles embed.FS

// lines reads a word list, without its comments.
func lines(name string) (all []string) {
	data, err := wordFiles.ReadFile("words/" + name + ".txt")
	if err != nil {
		panic(err) // it is embedded
	}
	for line := range strings.Lines(string(data)) {
		if !strings.HasPrefix(line, "#") {
			all = append(all, line)
		}
	}
	return all
}

// groups reads a list whose entries are several words each, between commas.
func groups(name string) (all [][]string) {
	for _, line := range lines(name) {
		for group := range strings.SplitSeq(line, ",") {
			all = append(all, strings.Fields(group))
		}
	}
	return all
}

type wordSet map[string]bool

func setOf(lists ...string) wordSet {
	set := wordSet{}
	for _, list := range lists {
		for _, word := range strings.Fields(list) {
			set[word] = true
		}
	}
	return set
}

// The closed classes.
var (
	subjects    = setOf("i you he she it we they")
	objects     = setOf("me you him her it us them")
	articles    = setOf("a an the")
	possessives = setOf("my your his her its our their")
	determiners = setOf(`a an the this that these those my your his her its our their some any no every each
		another both either neither all several many much few`)
	indefinites = setOf(`someone somebody something anyone anybody anything everyone everybody everything nobody
		nothing none mine yours hers ours theirs myself yourself himself herself itself ourselves themselves`)
	questionWords = setOf("what which who whom whose when where why how")
	modals        = setOf(`will would can could shall should may might must cannot won't wouldn't can't couldn't
		shouldn't mustn't i'll you'll he'll she'll it'll we'll they'll that'll`)
	doForms = setOf("do does did don't doesn't didn't")
	beForms = setOf(`be am is are was were been being isn't aren't wasn't weren't i'm you're we're they're
		he's she's it's that's there's what's who's here's`)
	haveForms    = setOf("have has had having haven't hasn't hadn't i've you've we've they've")
	prepositions = setOf(`of in on at to for from by with without about into onto over under above below between
		among through during before after since until till against toward towards across along around behind beside
		beyond near upon within than as per via regarding inside outside`)
	particles    = setOf("up down out off away back over")
	conjunctions = setOf("and or but nor so if because although though while whereas unless whether")
	adverbs      = setOf(`not never always often sometimes also just only even still already ever almost soon now
		then here there again very too quite rather well yet once more most less least maybe perhaps please
		today tomorrow yesterday tonight together anymore first instead however therefore thus else later enough ago`)
	numerals = setOf(`two three four five six seven eight nine ten eleven twelve fifteen twenty thirty forty fifty
		sixty seventy eighty ninety hundred thousand million billion`)
)

func isAuxiliary(word string) bool {
	return modals[word] || doForms[word] || beForms[word] || haveForms[word]
}

// reading is a word taken as a form of a base word.
type reading struct {
	base  string
	forms Form
}

// lexicon holds the open classes. A word that it lacks is taken for a noun.
type lexicon struct {
	irregular            map[string][2]string // the past and the participle
	verbs, adjectives    map[string]reading   // by each form
	nounVerbs, massNouns wordSet
}

var known = sync.OnceValue(func() *lexicon {
	l := &lexicon{
		irregular:  map[string][2]string{},
		verbs:      map[string]reading{},
		adjectives: map[string]reading{},
		nounVerbs:  setOf(lines("noun-verbs")...),
		massNouns:  setOf(lines("mass-nouns")...),
	}
	for _, line := range lines("irregular-verbs") {
		l.addIrregular(strings.Fields(line))
	}
	for verb := range setOf(append(lines("verbs"), lines("noun-verbs")...)...) {
		for _, form := range Verb.Forms() {
			note(l.verbs, l.inflect(verb, form), verb, form)
		}
	}
	for adjective := range setOf(lines("adjectives")...) {
		for _, form := range Adjective.Forms() {
			note(l.adjectives, l.inflect(adjective, form), adjective, form)
		}
	}
	return l
})

func (l *lexicon) addIrregular(parts []string) {
	var written [2]string
	for i, form := range [...]Form{Past, Participle} {
		spellings := strings.Split(parts[i+1], "/")
		written[i] = spellings[0]
		for _, spelling := range spellings {
			note(l.verbs, spelling, parts[0], form)
		}
	}
	l.irregular[parts[0]] = written
}

// note adds a reading. Of two bases that share a form, the first in the alphabet has it.
func note(readings map[string]reading, word, base string, form Form) {
	switch old, ok := readings[word]; {
	case !ok || base < old.base:
		readings[word] = reading{base, form}
	case base == old.base:
		readings[word] = reading{base, old.forms | form}
	}
}

// verbForms is the forms of a verb that a word can be.
func verbForms(word string) Form { return known().verbs[word].forms }

// onlyVerb reports a word that can be nothing but one of these forms of a verb.
func onlyVerb(word string, forms Form) bool {
	r := known().verbs[word]
	couldBeNoun := known().nounVerbs[r.base] && r.forms&(Base|ThirdPerson) != 0
	return r.forms != 0 && r.forms&^forms == 0 && !couldBeNoun && !isAdjective(word)
}

func isAdjective(word string) bool { return known().adjectives[word].forms != 0 }

func isAdverb(word string) bool {
	endsInLy := len(word) > len("ally") && strings.HasSuffix(word, "ly") && word != "family"
	return adverbs[word] || endsInLy && !isAdjective(word) && verbForms(word) == 0
}

// Classes is every class that a word can belong to.
func Classes(word string) (classes Class) {
	switch {
	case !isWord(word):
		return Other
	case isAuxiliary(word):
		return Auxiliary
	case subjects[word], objects[word], indefinites[word]:
		return Pronoun
	case determiners[word]:
		return Determiner
	case prepositions[word], particles[word]:
		return Preposition
	case conjunctions[word], questionWords[word]:
		return Conjunction
	case isAdverb(word):
		return Adverb
	}
	verb := known().verbs[word]
	if verb.forms != 0 {
		classes |= Verb
	}
	if isAdjective(word) {
		classes |= Adjective
	}
	if classes == 0 || classes == Verb && known().nounVerbs[verb.base] && verb.forms&(Base|ThirdPerson) != 0 {
		classes |= Noun
	}
	return classes
}

// Lemma is the base form of a word.
func Lemma(word string) string {
	if r, ok := known().verbs[word]; ok {
		return r.base
	}
	if r, ok := known().adjectives[word]; ok {
		return r.base
	}
	return singular(word)
}
