package mismatch

import "slices"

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

// reader gives a reader that is to be put back in m.readers.
func (m *Model) reader() *reader {
	if r, ok := m.readers.Get().(*reader); ok {
		return r
	}
	r := &reader{Model: m, example: &example{}, copies: map[string]int{}}
	for side := range r.states {
		r.states[side] = make([]termState, m.lexicons[side].terms.Len())
	}
	return r
}

// open turns to an example. leftOut are the counted pairs that it is made from.
func (r *reader) open(e *example, leftOut ...*example) {
	for _, old := range append(r.leftOut, r.example) {
		r.forget(old)
	}
	r.example = e
	r.leftOut = append(r.leftOut[:0], leftOut...)
	for side, states := range r.states {
		for i, w := range slices.Backward(e.words[side]) {
			states[w.term].first = int32(i + 1)
		}
		for n := range leftOut {
			r.leaveOut(side, n)
		}
	}
}

func (r *reader) forget(e *example) {
	for side, words := range e.words {
		for _, w := range words {
			r.states[side][w.term] = termState{}
		}
	}
}

// leaveOut notes what one side of the nth pair left out adds to the tallies.
func (r *reader) leaveOut(side, n int) {
	counted := r.leftOut[n]
	for i, w := range counted.words[side] {
		s := &r.states[side][w.term]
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

// read opens an example that is not counted, finds its answers and describes it.
func (r *reader) read(e *example, leftOut ...*example) features {
	r.open(e, leftOut...)
	r.findAnswers()
	return r.describe()
}

// first gives the place where word i of a side first occurs.
func (r *reader) first(side, i int) int {
	t := r.example.words[side][i].term
	if t == unseen {
		return i
	}
	return int(r.states[side][t].first) - 1
}

// tally gives the counts of word i of a side in the other pairs.
func (r *reader) tally(side, i int) tally {
	t := r.example.words[side][i].term
	all := r.lexicons[side].tallies[t]
	own := r.states[side][t].leftOut
	pairs := max(0, all.pairs-own.pairs)
	return tally{pairs, min(pairs, max(0, all.answered-own.answered))}
}

// linked counts the other pairs that link a term of one side to its partner.
func (r *reader) linked(side int, t term, p partner) float64 {
	link := linkOf(side, t, p.term)
	for _, counted := range r.leftOut {
		if _, found := slices.BinarySearch(counted.links, link); found {
			p.pairs--
		}
	}
	return float64(p.pairs)
}
