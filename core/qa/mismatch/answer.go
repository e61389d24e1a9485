package mismatch

import (
	"math"
	"slices"

	"iikae/core/align"
	"iikae/core/text"
)

// reader looks at one example at a time, with the counts of some pairs left out.
type reader struct {
	*Model
	example *example
	leftOut []*example
	states  [2][]termState // by term
	copies  map[string]int // source words, by copyKey
}

// termState is what a reader knows of a term for its present example.
type termState struct {
	first   int32 // the place of its first occurrence, from 1
	leftOut tally
	lastIn  int32 // the last of the pairs left out that has it, from 1
}

func (m *Model) newReader() *reader {
	r := &reader{Model: m, copies: map[string]int{}}
	for side, l := range m.lexicons {
		r.states[side] = make([]termState, l.terms.Len())
	}
	return r
}

// open turns to an example. leftOut are the counted pairs that it is made from.
func (r *reader) open(e *example, leftOut ...*example) {
	r.forget(r.example)
	for _, old := range r.leftOut {
		r.forget(old)
	}
	r.example = e
	r.leftOut = append(r.leftOut[:0], leftOut...)
	for side, states := range r.states {
		for i, t := range slices.Backward(e.terms[side]) {
			states[t].first = int32(i + 1)
		}
		for n, counted := range leftOut {
			for i, t := range counted.terms[side] {
				s := &states[t]
				if s.lastIn == int32(n+1) {
					continue
				}
				s.lastIn = int32(n + 1)
				s.leftOut.pairs++
				if counted.support[side] != nil && counted.support[side][i] > 0 {
					s.leftOut.answered++
				}
			}
		}
	}
}

func (r *reader) forget(e *example) {
	if e == nil {
		return
	}
	for side, terms := range e.terms {
		for _, t := range terms {
			r.states[side][t] = termState{}
		}
	}
}

// first gives the place where word i of a side first occurs.
func (r *reader) first(side, i int) int {
	t := r.example.terms[side][i]
	if t == unseen {
		return i
	}
	return int(r.states[side][t].first) - 1
}

// tally gives the counts of word i of a side in the other pairs.
func (r *reader) tally(side, i int) tally {
	t := r.example.terms[side][i]
	all := r.lexicons[side].tallies[t]
	own := r.states[side][t].leftOut
	pairs := max(0, all.pairs-own.pairs)
	return tally{pairs, min(pairs, max(0, all.answered-own.answered))}
}

// findAnswers sets the support of each word of the example.
func (r *reader) findAnswers() {
	e := r.example
	for side, words := range e.words {
		e.support[side] = make([]float32, len(words))
	}
	r.answerByCopies()
	r.answerByPartners(source)
	r.answerByPartners(target)
	r.answerByClues()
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
	*support = max(*support, float32(math.Log1p(probability/chance)))
}

// answerByCopies finds the names, numbers and code that stand unchanged on both sides.
func (r *reader) answerByCopies() {
	e := r.example
	clear(r.copies)
	for i, w := range e.words[source] {
		if w.POS != text.Symbol && (w.Reading == "" || r.bothUseKanji) {
			r.copies[copyKey(w.Lexeme)] = i
		}
	}
	var copied [2]float64
	for j, w := range e.words[target] {
		i, found := r.copies[copyKey(w.Lexeme)]
		if found {
			r.answer(source, i, j, 1)
			r.answer(target, j, i, 1)
		}
	}
	for side, words := range e.words {
		for i := range words {
			if e.support[side][r.first(side, i)] > 0 {
				copied[side] += letters(words[i : i+1])
			}
		}
	}
	e.copied = min(copied[source], copied[target])
}

// answerByPartners finds the words that other pairs link to those of one side.
func (r *reader) answerByPartners(side int) {
	const (
		discount = 0.5 // of each count, as a link made once is often an accident
		// A partner that is seldom linked must be linked this many times more often than it occurs.
		minLift    = 2
		usualShare = 0.3
	)
	e := r.example
	other := 1 - side
	for i, t := range e.terms[side] {
		if r.first(side, i) != i || e.words[side][i].POS == text.Symbol && e.words[side][i].Key != "?" {
			continue
		}
		pairs := float64(r.tally(side, i).pairs)
		for _, p := range r.lexicons[side].partners[t] {
			j := int(r.states[other][p.term].first) - 1
			if j < 0 {
				continue
			}
			linked := float64(p.pairs-r.linksLeftOut(linkOf(side, t, p.term))) - discount
			partnerPairs := float64(r.tally(other, j).pairs)
			share := linked / (pairs + 1)
			frequency := partnerPairs / float64(r.lexicons[other].pairs)
			if share < minShare || share < min(usualShare, minLift*frequency) {
				continue
			}
			r.answer(side, i, j, share)
			if classOf(e.words[side][i].Lexeme).isContent() {
				r.answer(other, j, i, linked/(partnerPairs+1))
			}
		}
	}
}

func (r *reader) linksLeftOut(link termLink) (n int32) {
	for _, counted := range r.leftOut {
		if _, found := slices.BinarySearch(counted.links, link); found {
			n++
		}
	}
	return n
}

// answerByClues finds what the dictionary, spelling and sound say of the words that are still in doubt.
// It ignores the aligner's own statistics, which have seen the pair.
func (r *reader) answerByClues() {
	const (
		minClue = 0.4
		// clueShare is how often a word is translated by one particular gloss.
		clueShare = 0.3
	)
	var places [2][]int
	var words [2][]text.Word
	for side := range places {
		places[side] = r.inDoubt(side)
		for _, i := range places[side] {
			words[side] = append(words[side], r.example.words[side][i])
		}
	}
	doubtful := text.Pair{Source: text.Sentence{Words: words[source]}, Target: text.Sentence{Words: words[target]}}
	_, cells := r.aligner.Explain(doubtful)
	for row := range cells {
		for column, signals := range cells[row] {
			clue := max(signals.Meaning, signals.Shape)
			if clue >= minClue {
				i, j := places[source][row], places[target][column]
				r.answer(source, i, j, clueShare*clue*clue)
				r.answer(target, j, i, clueShare*clue*clue)
			}
		}
	}
}

// inDoubt lists the content words of a side with little support, and those beside them, which may form a compound.
func (r *reader) inDoubt(side int) (places []int) {
	const ample = 1.5
	words := r.example.words[side]
	isContent := func(i int) bool { return i >= 0 && i < len(words) && classOf(words[i].Lexeme).isContent() }
	isWeak := func(i int) bool { return isContent(i) && r.first(side, i) == i && r.example.support[side][i] < ample }
	for i := range words {
		if isWeak(i) || r.hasDictionary && isContent(i) && (isWeak(i-1) || isWeak(i+1)) {
			places = append(places, i)
		}
	}
	return places[:min(len(places), align.MaxWords)]
}
