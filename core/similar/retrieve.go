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

// best gives the n wanted pairs whose sums are highest over their norms, and empties the accumulator.
func (a *accumulator) best(n int, norm func(pair int) float32, wanted func(pair int) bool) []scored {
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
		score := a.sums[pair] / norm(int(pair))
		if score > floor && wanted(int(pair)) {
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
// Features weigh by their IDF in corpus.
func (v view) retrieve(query vector, corpus *postings, n int) []scored {
	sums, ok := v.accumulators.Get().(*accumulator)
	if !ok {
		sums = &accumulator{sums: make([]float32, len(v.norms))}
	}
	defer v.accumulators.Put(sums)
	slices.SortStableFunc(query, func(a, b entry) int {
		return cmp.Compare(len(v.postings.list(a.feature())), len(v.postings.list(b.feature())))
	})
	read := 0
	for _, e := range query {
		if read > maxPostingsRead {
			break
		}
		weight := e.weight() * corpus.idf(e.feature())
		for pair := range pairsIn(v.postings.list(e.feature())) {
			sums.add(pair, weight)
			read++
		}
	}
	return sums.best(n, func(pair int) float32 { return v.norms[pair] }, v.has)
}
