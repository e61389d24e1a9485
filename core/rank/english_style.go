package rank

import (
	"slices"
	"strings"

	"iikae/core/english"
	"iikae/core/paraphrase"
	"iikae/core/style"
	"iikae/core/text"
)

// Strictness says how far the corpus keeps to an edited style, from 0 to 1.
func (s Sources) Strictness() float64 {
	if s.Analyser.Language == text.English {
		return englishStrictness(s.Style)
	}
	return s.Style.Strictness()
}

// The words whose counts show the style of an English corpus.
var (
	negativeContractions = englishWords(strings.Join(english.NegativeContractions(), " "))
	fullNegations        = englishWords("not cannot")
	firstPerson          = englishWords("I")
	definiteArticle      = englishWords("the")
)

func englishWords(s string) []text.Word {
	return text.Analyser{Language: text.English}.Analyse(s).Words
}

// shareOf is how often the corpus has some words rather than others. It is drawn
// towards the share in talk, since a handful of sentences shows no style.
func shareOf(profile *style.Profile, some, others []text.Word, inTalk float64) float64 {
	const priorUses = 10
	uses := func(words []text.Word) (n float64) {
		for _, w := range words {
			n += float64(profile.Uses(w.Lexeme))
		}
		return n
	}
	return (uses(some) + priorUses*inTalk) / (uses(some) + uses(others) + priorUses)
}

// uncontracted is 0 for talk, which contracts most of its negations, and 1 for text that hardly does.
func uncontracted(profile *style.Profile) float64 {
	return 1 - ramp(shareOf(profile, negativeContractions, fullNegations, 0.7), 0.2, 0.5)
}

// impersonal is 0 for talk, where "I" is about as common as "the", and 1 for a report or a manual.
func impersonal(profile *style.Profile) float64 {
	return 1 - ramp(shareOf(profile, firstPerson, definiteArticle, 0.5), 0.1, 0.25)
}

func englishStrictness(profile *style.Profile) float64 {
	return max(uncontracted(profile), impersonal(profile))
}

// contractionRarity also knows a report that contracts only where someone speaks or is spoken to.
func (c *englishChange) contractionRarity() float64 {
	isSpeech := func(word string) bool { return word == `"` || word == "“" || english.IsSpeakerOrListener(word) }
	if slices.ContainsFunc(c.was.Expanded(), isSpeech) {
		return uncontracted(c.Style)
	}
	return c.strictness
}

func (c *englishChange) style(support paraphrase.Support) {
	isContraction := func(w text.Word) bool { return english.IsContraction(w.Key) }
	gained := count(c.new, isContraction) - count(c.old, isContraction)
	c.set(editedText, c.strictness)
	switch {
	case gained > 0:
		c.set(rareContraction, c.contractionRarity())
	case gained < 0:
		c.set(tidied, c.strictness)
		c.flag(expanded, true)
	}
	isProtected := func(w text.Word) bool { return w.Has(text.Markup | text.Protected) }
	c.flag(protectedChanged, slices.ContainsFunc(c.old, isProtected))
	c.Features[registerClash] = 0 // English has no polite endings to clash with
	c.Features[markedRegister] = 0
	c.flag(markedRegister, support.Register == paraphrase.Formal)
	c.flag(rareChattyWord, support.Register == paraphrase.Casual)
	if len(c.gone)+len(c.come) == 0 {
		return
	}
	old, new := differing(c.old, c.new), differing(c.new, c.old)
	c.wordingShift(old, new)
	c.formalityShift(support, old, new)
	loss := 0.0
	for _, w := range old {
		loss = max(loss, c.Style.TermLoss(w.Lexeme, new, c.pair.Target.Words))
	}
	c.set(termChanged, loss*c.strictness)
}
