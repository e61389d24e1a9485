package similar

import (
	"cmp"
	"slices"
)

// maxPostingsRead is the most postings that one search reads, rarest features
// first, so its time hardly grows with the corpus.
const maxPostingsRead = 60_000

// scored is a pair's number and how well it does.
type scored struct {
	pair  int32
	score float32
}

func byScore(a, b scored) int {
	return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.pair, b.pair))
}

// accumulator sums each pair's score, one feature at a time.
type accumulator struct {
	sums    []float32
	touched []int32
}

func (a *accumulator) add(pair int32, weight float32) {
	if a.sums[pair] == 0 {
		a.touched = append(a.touched, pair)
	}
	a.sums[pair] += weight
}

// best gives the n pairs that rate highest, leaving out those rated 0, and
// empties the accumulator.
func (a *accumulator) best(n int, rate func(pair int32, sum float32) float32) []scored {
	var kept []scored
	var floor float32
	trim := func() {
		slices.SortFunc(kept, byScore)
		if len(kept) > n {
			kept = kept[:n]
			floor = kept[n-1].score
		}
	}
	for _, pair := range a.touched {
		score := rate(pair, a.sums[pair])
		if score > floor {
			kept = append(kept, scored{pair, score})
			if len(kept) > 2*n {
				trim()
			}
		}
		a.sums[pair] = 0
	}
	a.touched = a.touched[:0]
	trim()
	return kept
}

// retrieve gives up to n pairs that share most with a weighted query, which it reorders.
func (x *Index) retrieve(query vector, n int) []scored {
	sums, ok := x.accumulators.Get().(*accumulator)
	if !ok {
		sums = &accumulator{sums: make([]float32, len(x.norms))}
	}
	defer x.accumulators.Put(sums)
	slices.SortStableFunc(query, func(a, b entry) int {
		return cmp.Compare(len(x.postings.list(a.feature())), len(x.postings.list(b.feature())))
	})
	read := 0
	for _, e := range query {
		if read > maxPostingsRead {
			break
		}
		weight := e.weight() * x.postings.idf(e.feature())
		for pair := range pairsIn(x.postings.list(e.feature())) {
			sums.add(pair, weight)
			read++
		}
	}
	return sums.best(n, func(pair int32, sum float32) float32 { return sum / x.norms[pair] })
}
