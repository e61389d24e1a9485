package align

import (
	"cmp"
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
	slot := c.find(s, t)
	if slot < 0 {
		return 0
	}
	return m.of(float64(c.cells[slot].count), float64(c.in[source][s]), float64(c.in[target][t]), float64(c.pairs))
}

// sentencesOf indexes the examples that each term of one side is in.
func sentencesOf(examples []example, side, terms int) [][]int32 {
	index := make([][]int32, terms)
	for n, e := range examples {
		for _, t := range e.terms[side] {
			list := index[t]
			if len(list) == 0 || list[len(list)-1] != int32(n) {
				index[t] = append(list, int32(n))
			}
		}
	}
	return index
}

func countCooccurrences(ctx context.Context, examples []example, terms [2]int) (*cooccurrence, error) {
	c := &cooccurrence{pairs: len(examples)}
	var index [2][][]int32
	for side := range index {
		index[side] = sentencesOf(examples, side, terms[side])
		c.in[side] = make([]float32, terms[side])
		for t, list := range index[side] {
			c.in[side][t] = float32(len(list))
		}
	}
	// partnerCount is how many pairs a target term shares with one source term, and the last of them.
	type partnerCount struct{ count, last int32 }
	counters := sync.Pool{New: func() any { return new(make([]partnerCount, terms[target])) }}
	rows, err := parallel.Map(ctx, index[source], nil, func(sentences []int32) []cell {
		pooled := counters.Get().(*[]partnerCount)
		defer counters.Put(pooled)
		seen := *pooled
		var row []cell
		for _, n := range sentences {
			for _, t := range examples[n].terms[target] {
				if seen[t].count == 0 {
					row = append(row, cell{target: t})
				}
				if seen[t].count == 0 || seen[t].last != n {
					seen[t] = partnerCount{seen[t].count + 1, n}
				}
			}
		}
		for i, partner := range row {
			row[i].count = float32(seen[partner.target].count)
			seen[partner.target] = partnerCount{}
		}
		if len(row) <= maxPartners {
			return row
		}
		dice := func(x cell) float32 { return x.count / (float32(len(sentences)) + c.in[target][x.target]) }
		slices.SortFunc(row, func(a, b cell) int { return cmp.Compare(dice(b), dice(a)) })
		return slices.Clone(row[:maxPartners])
	})
	c.table = newTable(rows)
	return c, err
}
