package rank

import (
	"math"
	"slices"
	"strings"

	"iikae/core/english"
	"iikae/core/paraphrase"
	"iikae/core/text"
)

// englishChange is a rewording as English grammar sees it.
type englishChange struct {
	*rewording
	was, is english.Sentence
	// gone and come are the words that differ once contractions are written out.
	gone, come []string
}

// english measures what is particular to English, and gives the change's names among the precedents.
func (r *rewording) english(support paraphrase.Support) []string {
	if r.Analyser.Language != text.English {
		return nil
	}
	c := englishChange{rewording: r, was: text.Keys(r.pair.Source.Words), is: text.Keys(r.after.Words)}
	c.gone, c.come = english.Difference(c.was, c.is)
	c.faults()
	c.style(support)
	if len(c.gone)+len(c.come) == 0 {
		c.onlyContraction()
		return nil
	}
	c.functionWords()
	c.contentWords(support)
	return c.names()
}

// faultReach is how many words away from a change a fault that it causes can be found.
const faultReach = 4

func (c *englishChange) faults() {
	old, new := c.change.Old, c.change.New
	before := c.was.Faults(old.Start-faultReach, old.End+faultReach)
	after := c.is.Faults(new.Start-faultReach, new.End+faultReach)
	c.flag(disagreement, after.Agreement > before.Agreement)
	c.flag(illFormed, after.Form > before.Form)
	c.flag(wrongComplement, after.Valency > before.Valency)
	c.flag(insideWord, old.Len() > 0 && c.was.Hyphenated(old.Start, old.End))
}

// onlyContraction forgets what the words seem to say has changed.
func (c *englishChange) onlyContraction() {
	for i := range c.Features {
		if topic := featureTable[i].topic; topic == Facts || topic == Meaning {
			c.Features[i] = 0
		}
	}
	c.Features[doubled], c.Features[otherClass], c.Features[disturbs], c.Features[pronounClash] = 0, 0, 0, 0
	c.flag(contractionOnly, true)
	c.flag(sameReading, true)
}

// only lists the words of a kind.
func only(words []string, is func(string) bool) []string {
	return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return !is(word) })
}

func ofClass(class english.Class) func(string) bool {
	return func(word string) bool { return english.Classes(word)&class != 0 }
}

func (c *englishChange) differ(is func(string) bool) bool {
	return !slices.Equal(only(c.gone, is), only(c.come, is))
}

func (c *englishChange) functionWords() {
	c.flag(prepositionChanged, c.differ(ofClass(english.Preposition)))
	c.flag(determinerChanged, c.differ(ofClass(english.Determiner)))
	c.flag(auxiliaryChanged, c.differ(ofClass(english.Auxiliary)))
	c.flag(conjunctionChanged, c.differ(ofClass(english.Conjunction)))
	c.flag(deixisChanged, !slices.Equal(english.Persons(c.gone), english.Persons(c.come)))
	c.flag(tenseChanged, slices.ContainsFunc(c.gone, english.IsPast) != slices.ContainsFunc(c.come, english.IsPast))
	required := func(words []string) []string {
		return only(words, func(word string) bool { return !english.IsOptional(word) })
	}
	c.flag(optionalWord, slices.Equal(required(c.gone), required(c.come)))
}

const openClasses = english.Verb | english.Noun | english.Adjective | english.Adverb

func (c *englishChange) contentWords(support paraphrase.Support) {
	old, new := c.change.Old, c.change.New
	if !support.Starter {
		c.flag(phraseBroken, c.was.CutsPhrase(old.Start, old.End) && !c.is.CutsPhrase(new.Start, new.End))
	}
	gone, come := only(c.gone, ofClass(openClasses)), only(c.come, ofClass(openClasses))
	c.set(contentUneven, min(2, math.Abs(float64(len(gone)-len(come)))))
	if len(c.gone) == 1 && len(c.come) == 1 {
		gone, come = c.gone, c.come
	}
	if len(gone) == 0 || len(come) == 0 {
		return
	}
	a, b := gone[len(gone)-1], come[len(come)-1]
	near := english.NearSynonyms(a, b)
	sameForm := english.FormsOf(a)&english.FormsOf(b) != 0
	c.flag(nearSynonym, near && sameForm && len(c.gone) == len(c.come))
	c.flag(inflectionChanged, a != b && english.Lemma(a) == english.Lemma(b))
	c.flag(otherForm, !sameForm)
	c.Features[otherClass] = 0
	c.flag(otherClass, english.Classes(a)&english.Classes(b) == 0 && !near)
	isVerb := english.Classes(a)&english.Verb != 0 && !c.was.IsNoun(old.Start, old.End)
	c.flag(verbSwapped, isVerb)
	if old.End < len(c.was) && english.Classes(c.was[old.End]) == english.Preposition {
		after := c.encoded.reworded(c.new, old)
		c.flag(unseenComplement, after.count(new.End, new.End+2) == 0)
	}
	if english.Classes(a)&english.Noun != 0 && !isVerb && a != b {
		c.flag(inCompound, !c.was.IsNoun(old.Start, old.End))
		c.set(nounInEditedText, c.strictness)
		c.flag(namedTwoWays, slices.Contains(c.is, a))
	}
}

// names are in the very words, since their stems do not tell "is" from "were".
// A change that opens a sentence has a second name for that.
func (c *englishChange) names() []string {
	if max(len(c.gone), len(c.come)) > maxNamed {
		return nil
	}
	from, to := strings.Join(c.gone, " "), strings.Join(c.come, " ")
	name := "[" + min(from, to) + "] | [" + max(from, to) + "]"
	if start := c.change.Old.Start; start == 0 || c.was[start-1] == "." {
		return []string{name, "^" + name}
	}
	return []string{name}
}
