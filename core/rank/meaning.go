package rank

import (
	"math"
	"slices"

	"iikae/core/text"
)

// meaning asks whether the new words answer to the translation as the old ones did.
func (r *rewording) meaning() {
	target := r.pair.Target.Words
	if len(target) == 0 || !hasContent(r.old) || !hasContent(r.new) || sameInflectingWord(r.old[0], r.new[0]) {
		return
	}
	// best is how often any of the words is translated by t, and t by it.
	best := func(words []text.Word, t text.Word) (forth, back float64) {
		for _, w := range words {
			if isContent(w) {
				p, q := r.Aligner.Probability(w.Lexeme, t.Lexeme)
				forth = max(forth, p)
				back = max(back, q)
			}
		}
		return forth, back
	}
	var had, has, hasBack float64
	for _, l := range r.links {
		if r.replaces(l.Source) {
			t := target[l.Target]
			old, _ := best(r.old, t)
			new, back := best(r.new, t)
			had = max(had, old)
			has = max(has, new)
			hasBack = max(hasBack, back)
		}
	}
	r.set(alignedAsWell, math.Sqrt(has))
	r.set(alignedBack, math.Sqrt(hasBack))
	r.flag(alignedLost, had > 0.1 && has < had/20)

	glossed := func(words []text.Word) (listed, known bool) {
		for _, t := range target {
			if !t.Has(text.Function) && !listed {
				listed, known = r.Dictionary.Translates(words, t.Lexeme)
			}
		}
		return listed, known
	}
	oldListed, _ := glossed(headword(r.old))
	newListed, newKnown := glossed(headword(r.new))
	r.flag(glossFound, newListed)
	r.flag(glossLost, oldListed && newKnown && !newListed)
}

// replaces reports whether word i of the original is among the old words.
func (r *rewording) replaces(i int) bool { return i >= r.change.Old.Start && i < r.change.Old.End }

// coverage counts the words of the translation that the old words accounted for
// and no word of the paraphrase does. It tells most about a free rewording.
func (r *rewording) coverage() {
	lost := 0.0
	for _, l := range r.links {
		old, t := r.pair.Source.Words[l.Source], r.pair.Target.Words[l.Target]
		if !r.replaces(l.Source) || !isContent(old) || !isContent(t) || old.POS == text.Pronoun {
			continue
		}
		had, _ := r.Aligner.Probability(old.Lexeme, t.Lexeme)
		covers := func(w text.Word) bool {
			has, _ := r.Aligner.Probability(w.Lexeme, t.Lexeme)
			return w.Base == old.Base || w.Reading != "" && w.Reading == old.Reading || has > had/10
		}
		if !slices.ContainsFunc(r.new, covers) {
			lost += had
		}
	}
	r.set(uncovered, min(lost, 2))
}

// headword trims what a dictionary would not list: endings, and a closing する.
func headword(words []text.Word) []text.Word {
	for n := len(words) - 1; n > 0 && (!isContent(words[n]) || words[n].Base == "する"); n-- {
		words = words[:n]
	}
	return words
}
