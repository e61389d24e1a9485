package mismatch

import (
	"math"
	"strings"

	"iikae/core/align"
	"iikae/core/text"
)

// ampleSupport is that of a word for which no better answer is sought.
const ampleSupport = 1.5

// findAnswers sets the support of each word of the open example, trying the cheaper evidence first.
func (r *reader) findAnswers() {
	e := r.example
	for side, words := range e.words {
		e.support[side] = make([]float32, len(words))
	}
	r.answerByCopies()
	r.answerByPartners(source)
	r.answerByPartners(target)
	r.answerByClues()
	r.answerByKanji(source)
	r.answerByKanji(target)
	for side, support := range e.support {
		for i := range support {
			support[i] = support[r.first(side, i)]
		}
	}
}

// answer notes that word i of a side is translated by word j of the other with some probability.
func (r *reader) answer(side, i, j int, probability float64) {
	e := r.example
	other := 1 - side
	chance := r.lexicons[other].chance(r.tally(other, j).pairs, len(e.words[other]))
	support := &e.support[side][r.first(side, i)]
	*support = max(*support, float32(math.Log(1+probability/chance)))
}

func (r *reader) answerBoth(side, i, j int, probability float64) {
	r.answer(side, i, j, probability)
	r.answer(1-side, j, i, probability)
}

// answerByCopies finds the names, numbers and code that stand unchanged on both sides.
func (r *reader) answerByCopies() {
	e := r.example
	clear(r.copies)
	for i, w := range e.words[source] {
		if w.class != punctuation {
			r.copies[w.copyKey()] = i
		}
	}
	for j, w := range e.words[target] {
		if i, found := r.copies[w.copyKey()]; found {
			r.answerBoth(source, i, j, 1)
		}
	}
	var copied [2]float32
	for side, words := range e.words {
		for i, w := range words {
			if e.support[side][r.first(side, i)] > 0 {
				copied[side] += w.letters()
			}
		}
	}
	e.copied = float64(min(copied[source], copied[target]))
}

// answerByPartners finds the words that other pairs link to those of one side.
func (r *reader) answerByPartners(side int) {
	const (
		discount = 0.5 // of each count, as a link made once is often an accident
		// A partner must be linked this many times more often than it occurs. The usual
		// share is enough too, except between content and grammar, as for a verb and its ending.
		minLift    = 2
		usualShare = 0.3
	)
	other := 1 - side
	for i, w := range r.example.words[side] {
		if r.first(side, i) != i {
			continue
		}
		pairs := float64(r.tally(side, i).pairs)
		for _, p := range r.lexicons[side].partners[w.term] {
			j := int(r.states[other][p.term].first) - 1
			if j < 0 {
				continue
			}
			linked := r.linked(side, w.term, p) - discount
			share := linked / (pairs + 1)
			partnerPairs := float64(r.tally(other, j).pairs)
			frequency := partnerPairs / float64(r.lexicons[other].pairs)
			needed := minLift * frequency
			if w.class.isContent() == r.example.words[other][j].class.isContent() {
				needed = min(needed, usualShare)
			}
			if share < max(minShare, needed) {
				continue
			}
			r.answer(side, i, j, share)
			if w.class.isContent() {
				r.answer(other, j, i, linked/(partnerPairs+1))
			}
		}
	}
}

// answerByClues finds what the dictionary, spelling and sound say of the words that are still in doubt.
// It ignores the aligner's own statistics, which have seen the pair.
func (r *reader) answerByClues() {
	const (
		minClue   = 0.4
		clueShare = 0.3 // how often a word is translated by one particular gloss
	)
	sourcePlaces, sourceWords := r.wordsInDoubt(source)
	targetPlaces, targetWords := r.wordsInDoubt(target)
	_, cells := r.aligner.Explain(text.Pair{Source: sourceWords, Target: targetWords})
	for row := range cells {
		for column, signals := range cells[row] {
			clue := max(signals.Meaning, signals.Shape)
			if clue >= minClue {
				r.answerBoth(source, sourcePlaces[row], targetPlaces[column], clueShare*clue*clue)
			}
		}
	}
}

// inDoubt reports that word i of a side is the first occurrence of a content word with little support.
func (r *reader) inDoubt(side, i int) bool {
	e := r.example
	if i < 0 || i >= len(e.words[side]) {
		return false
	}
	return e.words[side][i].class.isContent() && e.support[side][i] < ampleSupport && r.first(side, i) == i
}

// wordsInDoubt gives those of a side. For a dictionary it adds their neighbours, which may form a compound.
func (r *reader) wordsInDoubt(side int) (places []int, s text.Sentence) {
	for i, w := range r.example.words[side] {
		inCompound := r.hasDictionary && w.class.isContent() && (r.inDoubt(side, i-1) || r.inDoubt(side, i+1))
		if (inCompound || r.inDoubt(side, i)) && len(places) < align.MaxWords {
			places = append(places, i)
			s.Words = append(s.Words, w.Word)
		}
	}
	return places, s
}

// answerByKanji lets the unanswered words of a side borrow the translations of words that share a kanji with them.
func (r *reader) answerByKanji(side int) {
	const (
		minLenderShare = 0.05
		borrowedShare  = 0.2
	)
	e := r.example
	other := 1 - side
	var borrowers []int
	for i, w := range e.words[side] {
		if r.inDoubt(side, i) && e.support[side][i] == 0 && strings.ContainsFunc(w.Base, text.IsKanji) {
			borrowers = append(borrowers, i)
		}
	}
	borrowers = borrowers[:min(len(borrowers), align.MaxWords)]
	for j, w := range e.words[other] {
		if len(borrowers) == 0 || !r.inDoubt(other, j) {
			continue
		}
		pairs := float64(r.tally(other, j).pairs + 1)
		for _, p := range r.lexicons[other].partners[w.term] {
			share := r.linked(other, w.term, p) / pairs
			if share < minLenderShare {
				continue
			}
			lender := r.lexicons[side].terms.Word(p.term)
			for _, i := range borrowers {
				if shareKanji(e.words[side][i].Base, lender) {
					r.answerBoth(side, i, j, borrowedShare*share)
				}
			}
		}
	}
}

func shareKanji(a, b string) bool {
	return strings.ContainsFunc(a, func(r rune) bool { return text.IsKanji(r) && strings.ContainsRune(b, r) })
}
