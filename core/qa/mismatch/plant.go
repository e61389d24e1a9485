package mismatch

import (
	"math/rand/v2"
	"slices"
)

// minPart is the fewest words that count as a part missing or added. Sound translations differ by less all the time.
const minPart = 5

// plant is an example made faulty on purpose, and the pairs that it is made from.
type plant struct {
	*example
	from []*example
}

// join pairs the source of one example with the target of another.
func join(sourceOf, targetOf *example) *plant {
	e := &example{words: [2][]word{sourceOf.words[source], targetOf.words[target]}, hash: sourceOf.hash}
	return &plant{e, slices.Compact([]*example{sourceOf, targetOf})}
}

// planter makes faulty copies of one example. A method gives nil if the example does not lend itself to its fault.
type planter struct {
	sound, next *example
	distant     *example // from anywhere in the corpus
	negator     []word   // a negative word of the target language, if the corpus has one
	random      *rand.Rand
}

// newPlanter is seeded by n alone, so the order in which examples are taken does not matter.
func newPlanter(examples []*example, n int, negator []word) planter {
	random := rand.New(rand.NewPCG(uint64(n), 0))
	return planter{
		sound:   examples[n],
		next:    examples[(n+1)%len(examples)],
		distant: examples[random.IntN(len(examples))],
		negator: negator,
		random:  random,
	}
}

func findNegator(examples []*example) []word {
	for _, e := range examples {
		if i := slices.IndexFunc(e.words[target], isNegative); i >= 0 {
			return e.words[target][i : i+1]
		}
	}
	return nil
}

func isNegative(w word) bool { return w.class == negation }

func (p planter) plant(f fault) *plant {
	switch f {
	case shifted:
		return p.shift()
	case omitted:
		return p.unbalance(source)
	case added:
		return p.unbalance(target)
	}
	flaws := [...]func() *plant{p.replaceWords, p.replaceWords, p.negate, p.scramble}
	return flaws[p.random.IntN(len(flaws))]()
}

// with gives the example with other words on one side, some of which may come from donors.
func (p planter) with(side int, words []word, donors ...*example) *plant {
	changed := join(p.sound, p.sound)
	changed.words[side] = words
	changed.from = append(changed.from, donors...)
	return changed
}

// share picks a share of n between two limits.
func (p planter) share(n int, least, most float64) int {
	return int(float64(n) * (least + (most-least)*p.random.Float64()))
}

// shift takes another pair's target: half of the time the next one's, which is the harder case as it shares a topic.
func (p planter) shift() *plant {
	donor := p.next
	if p.random.IntN(2) == 0 || p.sound.nearlySame(donor) {
		donor = p.distant
	}
	if p.sound.nearlySame(donor) {
		return nil
	}
	return join(p.sound, donor)
}

// unbalance leaves part of one side unanswered.
func (p planter) unbalance(side int) *plant {
	if p.random.IntN(3) == 0 {
		return p.pad(side)
	}
	return p.cut(1 - side)
}

// cut keeps only the start or the end of one side.
func (p planter) cut(side int) *plant {
	const leastKept, mostKept = 0.3, 0.65
	words := p.sound.words[side]
	kept := p.share(len(words), leastKept, mostKept)
	if len(words)-kept < minPart {
		return nil
	}
	start := p.random.IntN(2) * (len(words) - kept)
	return p.with(side, words[start:start+kept])
}

// pad adds the next example's words to one side.
func (p planter) pad(side int) *plant {
	words, extra := p.sound.words[side], p.next.words[side]
	if len(extra) < max(minPart, len(words)/2) || p.sound.nearlySame(p.next) {
		return nil
	}
	return p.with(side, slices.Concat(words, extra), p.next)
}

// replaceWords puts content words of the next target in place of some of this one's.
func (p planter) replaceWords() *plant {
	const leastShare, mostShare = 0.25, 0.6
	places := p.sound.contentWords(target)
	donors := p.next.contentWords(target)
	if len(places) < 2 || len(donors) == 0 || p.sound.nearlySame(p.next) {
		return nil
	}
	words := slices.Clone(p.sound.words[target])
	count := 1 + p.share(len(places), leastShare, mostShare)
	for n, chosen := range p.random.Perm(len(places))[:count] {
		words[places[chosen]] = p.next.words[target][donors[n%len(donors)]]
	}
	return p.with(target, words, p.next)
}

// negate takes the negative words out of the target, or adds one if it has none.
func (p planter) negate() *plant {
	words := p.sound.words[target]
	switch {
	case p.negator == nil:
		return nil
	case slices.ContainsFunc(words, isNegative):
		return p.with(target, slices.DeleteFunc(slices.Clone(words), isNegative))
	}
	return p.with(target, slices.Concat(words, p.negator))
}

// scramble swaps some words of the target.
func (p planter) scramble() *plant {
	words := slices.Clone(p.sound.words[target])
	if len(words) < minPart {
		return nil
	}
	for range len(words)/minPart + 1 {
		i, j := p.random.IntN(len(words)), p.random.IntN(len(words))
		words[i], words[j] = words[j], words[i]
	}
	return p.with(target, words)
}
