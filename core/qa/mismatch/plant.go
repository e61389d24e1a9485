package mismatch

import (
	"math/rand/v2"
	"slices"

"iikae/core/text"
)

// plant is an example made faulty on purpose, and the pairs that it is made from.
type plant struct {
	*example
	from []*example
}

// join pairs the source of one example with the target of another.
func join(sourceOf, targetOf *example) plant {
	e := &example{}
	for side, from := range []*example{sourceOf, targetOf} {
		e.words[side] = from.words[side]
		e.terms[side] = from.terms[side]
	}
	return plant{e, slices.Compact([]*example{sourceOf, targetOf})}
}

// plantFault gives example n a fault of some kind, if it lends itself to one.
func plantFault(kind Kind, examples []*example, n int, random *rand.Rand) (plant, bool) {
	e := examples[n]
	next := examples[(n+1)%len(examples)]
	if kind == mistranslated {
		return replaceWords(e, next, random)
	}
	if kind == Wrong {
		// Neighbours share a topic, which makes them the harder case, but some are nearly the same.
		if random.IntN(2) == 0 || nearlySame(e, next) {
			next = examples[random.IntN(len(examples))]
		}
		return join(e, next), !nearlySame(e, next)
	}
	unanswered := source
	if kind == TargetUnanswered {
		unanswered = target
	}
	if random.IntN(3) == 0 {
		return pad(e, next, unanswered)
	}
	return cut(e, 1-unanswered, random)
}

// nearlySame reports that two examples share most of the words of a side.
func nearlySame(a, b *example) bool {
	for side, terms := range a.terms {
		shared := 0
		for _, t := range terms {
			if slices.Contains(b.terms[side], t) {
				shared++
			}
		}
		if 3*shared > 2*max(len(terms), len(b.terms[side])) {
			return true
		}
	}
	return false
}

// minPart is the fewest words that count as a part missing or added. Sound translations differ by less all the time.
const minPart = 5

// cut keeps only the start or the end of one side.
func cut(e *example, side int, random *rand.Rand) (plant, bool) {
	const leastKept, mostKept = 0.3, 0.65
	length := len(e.words[side])
	kept := int(float64(length) * between(leastKept, mostKept, random))
	start := random.IntN(2) * (length - kept)
	p := join(e, e)
	p.words[side] = e.words[side][start : start+kept]
	p.terms[side] = e.terms[side][start : start+kept]
	return p, length-kept >= minPart
}

// pad adds the next example's words to one side.
func pad(e, next *example, side int) (plant, bool) {
	p := join(e, e)
	p.from = append(p.from, next)
	p.words[side] = slices.Concat(e.words[side], next.words[side])
	p.terms[side] = slices.Concat(e.terms[side], next.terms[side])
	return p, len(next.words[side]) >= max(minPart, len(e.words[side])/2) && !nearlySame(e, next)
}

// replaceWords puts content words of the next example in place of some of those of one side.
func replaceWords(e, next *example, random *rand.Rand) (plant, bool) {
	const leastShare, mostShare = 0.25, 0.6
	side := random.IntN(2)
	places := contentWords(e.words[side])
	donors := contentWords(next.words[side])
	if len(places) < 2 || len(donors) == 0 || nearlySame(e, next) {
		return plant{}, false
	}
	p := join(e, e)
	p.from = append(p.from, next)
	p.words[side] = slices.Clone(e.words[side])
	p.terms[side] = slices.Clone(e.terms[side])
	count := 1 + int(float64(len(places))*between(leastShare, mostShare, random))
	donor := random.IntN(len(donors))
	for n, place := range random.Perm(len(places))[:count] {
		i, j := places[place], donors[(donor+n)%len(donors)]
		p.words[side][i] = next.words[side][j]
		p.terms[side][i] = next.terms[side][j]
	}
	return p, true
}

func contentWords(words []text.Word) (places []int) {
	for i, w := range words {
		if classOf(w.Lexeme).isContent() {
			places = append(places, i)
		}
	}
	return places
}

func between(least, most float64, random *rand.Rand) float64 { return least + (most-least)*random.Float64() }
