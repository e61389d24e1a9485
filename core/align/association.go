package align

import (
	"context"
	"math"
	"slices"
	"sync"

	"iikae/core/parallel"
)

// Measure is a way to tell from the corpus how strongly two words go together.
type Measure string

// The measures. All but Trained go by the sentences that two words share.
const (
	Trained           Measure = "trained"
	Dice              Measure = "dice"
	ChiSquared        Measure = "chi-squared"
	MutualInformation Measure = "mutual-information"
	TScore            Measure = "t-score"
)

// Measures lists every measure.
func Measures() []Measure { return []Measure{Trained, Dice, ChiSquared, MutualInformation, TScore} }

// of scales the measure to lie from 0 to 1, for words that are in s and t of n
// pairs, and both in some. Words that avoid each other get 0.
func (m Measure) of(both, s, t, n float64) float64 {
	excess := both - s*t/n
	switch {
	case both == 0:
		return 0
	case m == Dice:
		return 2 * both / (s + t)
	case excess <= 0:
		return 0
	case m == ChiSquared: // √(χ²/n)
		return excess * n / math.Sqrt(s*t*(n-s)*(n-t))
	case m == MutualInformation: // pointwise, over its greatest value
		return math.Log(both*n/(s*t)) / math.Log(n/both)
	}
	return excess / math.Sqrt(both) / math.Sqrt(max(s, t)) // t, over that of a perfect partner
}

// maxPartners is how many target terms are kept for a source term, by Dice. It
// makes memory grow with the vocabulary and not with its square.
const maxPartners = 100

// cooccurrence counts the pairs that each term is in, and that two terms share.
type cooccurrence struct {
	table
	pairs int
	in    [2][]float32
}

func (c *cooccurrence) strength(m Measure, s, t term) float64 {
	both := c.count(s, t)
	if both == 0 {
		return 0
	}
	return m.of(float64(both), float64(c.in[source][s]), float64(c.in[target][t]), float64(c.pairs))
}

// eachUse visits each term of one side once for each example that has it.
func eachUse(examples []example, side, terms int, visit func(t term, example int32)) {
	last := make([]int, terms) // example of each term, from 1
	for n := range examples {
		for _, t := range examples[n].terms[side] {
			if last[t] != n+1 {
				last[t] = n + 1
				visit(t, int32(n))
			}
		}
	}
}

func countCooccurrences(ctx context.Context, examples []example, terms [2]int) (*cooccurrence, error) {
	c := &cooccurrence{pairs: len(examples)}
	for side := range terms {
		c.in[side] = make([]float32, terms[side])
		eachUse(examples, side, terms[side], func(t term, _ int32) { c.in[side][t]++ })
	}
	examplesOf := make([][]int32, terms[source])
	for s, n := range c.in[source] {
		examplesOf[s] = make([]int32, 0, int(n))
	}
	eachUse(examples, source, terms[source], func(s term, n int32) { examplesOf[s] = append(examplesOf[s], n) })
	counters := sync.Pool{New: func() any { return &partnerCounter{seen: make([]partnerCount, terms[target])} }}
	rows, err := parallel.Map(ctx, examplesOf, nil, func(sentences []int32) []cell {
		counter := counters.Get().(*partnerCounter)
		defer counters.Put(counter)
		return counter.row(examples, sentences, c.in[target])
	})
	c.table = newTable(rows)
	return c, err
}

// partnerCounter is the working memory for counting one source term's partners.
type partnerCounter struct {
	seen     []partnerCount // by target term; all zero between uses
	partners []term
	ranks    []uint64
}

// partnerCount is how many examples a target term shares with the source term, and the last of them, from 1.
type partnerCount struct{ count, last int32 }

// row counts the target terms of some examples, and keeps the best. in is how many of all examples have each.
func (c *partnerCounter) row(examples []example, sentences []int32, in []float32) []cell {
	c.partners = c.partners[:0]
	for _, n := range sentences {
		for _, t := range examples[n].terms[target] {
			seen := &c.seen[t]
			if seen.count == 0 {
				c.partners = append(c.partners, t)
			}
			if seen.last != n+1 {
				*seen = partnerCount{seen.count + 1, n + 1}
			}
		}
	}
	// A rank is the bits of a Dice coefficient above those of the term, so ranks sort as numbers.
	c.ranks = c.ranks[:0]
	var floor uint64
	for _, t := range c.partners {
		dice := float32(c.seen[t].count) / (float32(len(sentences)) + in[t])
		rank := uint64(math.Float32bits(dice))<<32 | uint64(t)
		if rank > floor {
			c.ranks = append(c.ranks, rank)
		}
		if len(c.ranks) == 2*maxPartners {
			c.trim()
			floor = c.ranks[0]
		}
	}
	c.trim()
	row := make([]cell, len(c.ranks))
	for i, rank := range c.ranks {
		row[i] = cell{term(rank), float32(c.seen[term(rank)].count)}
	}
	for _, t := range c.partners {
		c.seen[t] = partnerCount{}
	}
	return row
}

// trim keeps the maxPartners highest ranks.
func (c *partnerCounter) trim() {
	if len(c.ranks) > maxPartners {
		slices.Sort(c.ranks)
		c.ranks = slices.Delete(c.ranks, 0, len(c.ranks)-maxPartners)
	}
}
