package style

import (
	"slices"

	"iikae/core/text"
)

// Term is a noun that one target word nearly always answers to, and that nearly
// always answers to it.
type Term struct {
	Source, Target string
	Count          int     // how often the two are linked
	Dice           float32 // of their links: 1 when each has only the other

	lemma, stem string
	rivals      map[string]int // the other words linked to Target, by lemma
}

// A noun is a term from this many links and this Dice coefficient.
const (
	minTermLinks = 3
	minTermDice  = 0.5
)

func (u usage) terms() []Term {
	var terms []Term
	byTarget := map[*wordUsage][]*wordUsage{}
	words := u.byFrequency()
	for _, w := range words {
		for t := range w.links {
			byTarget[t] = append(byTarget[t], w)
		}
	}
	for _, w := range words {
		t := w.translation()
		isName := w.example.POS == text.Noun && !w.example.Tag.Is("名詞,副詞可能") // as 場合 and 今日 are not
		if t == nil || !isName || w.lemma == t.lemma || w.links[t] < minTermLinks {
			continue
		}
		dice := 2 * float32(w.links[t]) / float32(w.linked+t.linked)
		if dice < minTermDice {
			continue
		}
		term := Term{Source: w.example.Surface, Target: t.example.Surface, Count: w.links[t], Dice: dice}
		term.lemma, term.stem = w.lemma, t.lemma
		term.rivals = map[string]int{}
		for _, rival := range byTarget[t] {
			if rival != w {
				term.rivals[rival.lemma] = rival.links[t]
			}
		}
		terms = append(terms, term)
	}
	return terms
}

// TermLoss says how surely a term of the corpus is lost, from 0 to 1, if a word
// gives way to others in a pair with this translation. It is low where the
// corpus often has one of those others for the same target word.
func (p *Profile) TermLoss(old *text.Lexeme, replacement, translation []text.Word) float64 {
	term := p.terms[lemmaOf(old)]
	if term == nil || !slices.ContainsFunc(translation, func(w text.Word) bool { return w.Base == term.stem }) {
		return 0
	}
	rival := 0
	for _, w := range replacement {
		rival = max(rival, term.rivals[lemmaOf(w.Lexeme)])
	}
	const established = 0.4 // a rival with this share of the term's links is a term too
	sure := float64(term.Count) / float64(term.Count+minTermLinks)
	return sure * float64(term.Dice) * (1 - ramp(float64(rival)/float64(term.Count), 0, established))
}
