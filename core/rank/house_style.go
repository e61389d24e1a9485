package rank

import (
	"math"
	"slices"
	"strings"

	"iikae/core/paraphrase"
	"iikae/core/style"
	"iikae/core/text"
)

// houseStyle measures a change against the corpus's own style. Each of these
// features is 0 where the change keeps to it, or where the corpus has none.
func (r *rewording) houseStyle(support paraphrase.Support) {
	if r.Analyser.Language != text.Japanese {
		return
	}
	r.set(editedText, r.strictness)
	before := style.UnitAt(r.units, r.change.Old)
	after := style.UnitAfter(r.units, r.after, r.change)
	r.endingShift(before, after)
	r.markShift(before, after)
	old, new := differing(r.old, r.new), differing(r.new, r.old)
	if r.readsAlike() {
		r.spellingShift(old, new)
	} else {
		r.wordingShift(old, new)
		r.formalityShift(support, old, new)
	}
	r.termShift(before, old, new)
}

// rarity is 0 for what a text does a third of the time or more, and about 1 for
// what it does once in twenty.
func rarity(share float64) float64 { return clamp(-math.Log(3*share)/2, 0, 1.5) }

func (r *rewording) endingShift(before, after style.Unit) {
	if before.Ending == after.Ending || after.Ending == style.NoPredicate {
		return
	}
	share := r.norm.EndingShare(after.Kind, after.Ending)
	r.set(rareEnding, rarity(share))
	r.flag(endingSwapped, true)
	if after.Ending == style.Plain {
		r.set(plainInPoliteTalk, r.courtesy())
	}
	if after.Kind == style.Sentence && share > 0.5 {
		r.set(usualEnding, r.strictness)
	} else {
		r.set(endingInEditedText, r.strictness)
	}
	// The sentences of one segment end alike.
	differs := func(u style.Unit) bool {
		return u.Kind == before.Kind && u.Range != before.Range && u.Ending == before.Ending
	}
	r.flag(endingsDisagree, before.Ending != style.NoPredicate && slices.ContainsFunc(r.units, differs))
}

func (r *rewording) markShift(before, after style.Unit) {
	gained := func(m style.Mark) float64 {
		if after.Marks[m] <= before.Marks[m] {
			return 0
		}
		return rarity(r.norm.MarkShare(after.Kind, m))
	}
	lost := func(m style.Mark) bool { return after.Marks[m] < before.Marks[m] }
	r.set(rareContraction, max(gained(style.Contraction), gained(style.FinalParticle)))
	r.set(rareChattyWord, max(gained(style.Chatty), gained(style.Slang)))
	r.set(rareHonorific, gained(style.Honorific))
	spoken := max(gained(style.Contraction), gained(style.FinalParticle), gained(style.Chatty), gained(style.Slang))
	r.set(spokenInEditedText, r.strictness*min(1, 2*spoken))
	r.set(honorificInEditedText, r.strictness*gained(style.Honorific))
	if before.Ending == after.Ending {
		r.set(rarePoliteWord, gained(style.PoliteWords))
		r.flag(politeWordDropped, lost(style.PoliteWords))
	}
	if lost(style.Contraction) || lost(style.Chatty) {
		r.set(tidied, r.strictness)
	}
	r.flag(honorificClash, after.Mixed() && !before.Mixed())
	r.flag(honorificDropped, lost(style.Honorific))
	hasMore := func(m style.Mark) bool { return after.Marks[m] > before.Marks[m] }
	r.flag(honorificInPlain, hasMore(style.Honorific) && after.Ending != style.Polite)
	isChattier := hasMore(style.Chatty) || hasMore(style.Contraction)
	r.flag(chattyBesideHonorific, after.Has(style.Honorific) && isChattier)
}

// differing lists the words that the others have in no inflection.
func differing(words, others []text.Word) []text.Word {
	return slices.DeleteFunc(slices.Clone(words), func(w text.Word) bool {
		return slices.ContainsFunc(others, func(other text.Word) bool { return other.Base == w.Base })
	})
}

// uses is how often the corpus has the rarest of the words, this pair aside.
func (r *rewording) uses(words []text.Word) float64 {
	least := math.MaxInt
	for _, w := range words {
		own := count(r.pair.Source.Words, func(other text.Word) bool { return other.Base == w.Base })
		least = min(least, max(0, r.Style.Uses(w.Lexeme)-own))
	}
	return float64(least)
}

func (r *rewording) spellingShift(old, new []text.Word) {
	if len(old) == 0 || len(new) == 0 {
		return
	}
	majority := math.Log((r.uses(old)+1)/(r.uses(new)+1)) / 3
	r.set(oddSpelling, clamp(majority, 0, 1.5)*r.strictness)
	r.set(usualSpelling, clamp(-majority, 0, 1))
	r.set(respeltInEditedText, r.strictness*ramp(majority, -0.5, 0))
	r.set(oddSpellingInTalk, clamp(majority, 0, 1.5)*r.courtesy())
	// This sentence is a use too, and in a small corpus may be the only one.
	share := r.uses(new) / (r.uses(old) + 1 + r.uses(new))
	r.set(minoritySpelling, r.strictness*(1-ramp(share, 0, 0.5)))
}

// courtesy is near 1 for talk that is full of honorifics, as between firms, and 0 for edited text.
func (r *rewording) courtesy() float64 {
	return (1 - r.strictness) * ramp(r.norm.MarkShare(style.Sentence, style.Honorific), 0.05, 0.25)
}

// formalityShift notices an everyday word in edited text: one that the starter
// dictionary marks so, or a native word in place of a Sino-Japanese one.
func (r *rewording) formalityShift(support paraphrase.Support, old, new []text.Word) {
	isEveryday := func(register paraphrase.Register) bool {
		return register == paraphrase.Everyday || register == paraphrase.Casual
	}
	switch {
	case isEveryday(support.Register):
		r.set(everydayInEditedText, r.strictness)
	case support.Register == paraphrase.Formal:
		r.set(formalInEditedText, r.strictness)
	}
	if isEveryday(support.OldRegister) && !isEveryday(support.Register) {
		r.set(everydayReplaced, r.strictness)
	}
	if !support.Starter && !support.User {
		r.set(unlistedInEditedText, r.strictness)
	}
	wasSino, isSino := slices.ContainsFunc(old, isSinoJapanese), slices.ContainsFunc(new, isSinoJapanese)
	switch {
	case wasSino && !isSino && hasContent(new):
		r.set(nativeForSino, r.strictness)
	case isSino && !wasSino && hasContent(old):
		r.set(sinoForNative, r.strictness)
	}
}

func isSinoJapanese(w text.Word) bool {
	return isContent(w) && len([]rune(w.Key)) >= 2 && text.All(w.Key, text.IsKanji)
}

// ramp rises from 0 at low to 1 at high.
func ramp(x, low, high float64) float64 { return clamp((x-low)/(high-low), 0, 1) }

// wordingShift notices words that an edited corpus does without.
func (r *rewording) wordingShift(old, new []text.Word) {
	if len(new) == 0 {
		return
	}
	uses := r.uses(new)
	r.set(foreignWording, r.strictness/(1+uses/3))
	if len(old) > 0 {
		r.set(rarerWording, r.strictness*clamp(math.Log((r.uses(old)+1)/(uses+1))/3, 0, 1.5))
	}
	if r.Features[seenTrigrams] == 0 {
		r.set(foreignPhrase, r.strictness)
	}
}

func (r *rewording) termShift(unit style.Unit, old, new []text.Word) {
	if unit.Kind == style.Quotation {
		r.set(quotationChanged, r.strictness)
	}
	r.flag(protectedChanged, slices.ContainsFunc(old, isFixed))
	if unit.Kind == style.Heading && unit.Ending == style.NoPredicate { // users and manuals quote it as it stands
		r.set(labelReworded, r.strictness)
	}
	if !hasContent(old) {
		return
	}
	if unit.Kind == style.Heading {
		r.set(labelChanged, r.strictness)
	}
	loss, noun, repeated := 0.0, false, false
	for _, w := range old {
		loss = max(loss, r.Style.TermLoss(w.Lexeme, new, r.pair.Target.Words))
		noun = noun || w.POS == text.Noun && isContent(w)
		stays := func(other text.Word) bool { return other.Base == w.Base }
		repeated = repeated || isContent(w) && w.Base != "する" && slices.ContainsFunc(r.after.Words, stays)
	}
	asVerb := hasVerb(r.old) || hasVerb(r.new) || r.beforeSuru()
	switch {
	case r.readsAlike():
		r.flag(speltTwoWays, repeated)
	case noun && !asVerb:
		r.set(termChanged, loss*r.strictness)
		r.set(nounInEditedText, r.strictness)
		r.set(unlistedNoun, r.value(int(unlistedInEditedText)))
		r.set(firmTermChanged, ramp(loss, 0.35, 0.75)*r.strictness)
		r.set(commonNounChanged, r.value(int(rarerWording)))
		r.flag(namedTwoWays, repeated)
	default:
		r.set(verbalTermChanged, loss*r.strictness)
		r.set(wordInEditedText, r.strictness)
	}
	isLoanword := func(w text.Word) bool { return strings.ContainsFunc(w.Key, text.IsKatakana) }
	if !r.readsAlike() && slices.ContainsFunc(old, isLoanword) != slices.ContainsFunc(new, isLoanword) {
		r.set(loanwordSwapped, r.strictness)
	}
}

func isFixed(w text.Word) bool { return w.Has(text.Markup | text.Protected) }

func hasVerb(words []text.Word) bool {
	return slices.ContainsFunc(words, func(w text.Word) bool { return w.POS == text.Verb })
}

// beforeSuru reports old words that the next word makes a verb of.
func (r *rewording) beforeSuru() bool {
	rest := r.pair.Source.Words[r.change.Old.End:]
	return len(rest) > 0 && (rest[0].Base == "する" || rest[0].Base == "できる")
}

// inAnyStyle forgets what only the corpus's register, spelling and wording have against the change.
func (f *Features) inAnyStyle() {
	for i := range f {
		if topic := featureTable[i].topic; topic >= HouseRegister && topic <= HouseWording {
			f[i] = 0
		}
	}
}
