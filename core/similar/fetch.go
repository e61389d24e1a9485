package similar

import (
	"cmp"
	"slices"
)

// fetchBudget is the most postings that one search reads, rarest features
// first, so its time hardly grows with the corpus.
const fetchBudget = 60_000

// scored is a pair's number and how well it does.
type scored struct {
	pair  int32
	score float32
}

func better(a, b scored) int {
	return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.pair, b.pair))
}

// tally sums the evidence for each pair.
type tally struct {
	sums []float32
	met  []int32
}

func (t *tally) add(pair int32, weight float32) {
	if t.sums[pair] == 0 {
		t.met = append(t.met, pair)
	}
	t.sums[pair] += weight
}

// best gives the n pairs that rate highest, leaving out those rated 0, and
// empties the tally.
func (t *tally) best(n int, rate func(pair int32, sum float32) float32) []scored {
	var kept []scored
	var floor float32
	trim := func() {
		if slices.SortFunc(kept, better); len(kept) > n {
			kept, floor = kept[:n], kept[n-1].score
		}
	}
	for _, pair := range t.met {
		if score := rate(pair, t.sums[pair]); score > floor {
			if kept = append(kept, scored{pair, score}); len(kept) > 2*n {
				trim()
			}
		}
		t.sums[pair] = 0
	}
	t.met = t.met[:0]
	trim()
	return kept
}

// fetch gives up to n pairs that share most with a weighted query, which it reorders.
func (x *Index) fetch(query vector, n int) []scored {
	t, ok := x.tallies.Get().(*tally)
	if !ok {
		t = &tally{sums: make([]float32, len(x.norms))}
	}
	defer x.tallies.Put(t)
	slices.SortStableFunc(query, func(a, b entry) int {
		return cmp.Compare(len(x.postings.list(a.feature())), len(x.postings.list(b.feature())))
	})
	read := 0
	for _, e := range query {
		if read > fetchBudget {
			break
		}
		weight := e.weight() * x.postings.rarity(e.feature())
		for pair := range pairsIn(x.postings.list(e.feature())) {
			t.add(pair, weight)
			read++
		}
	}
	return t.best(n, func(pair int32, sum float32) float32 { return sum / x.norms[pair] })
}
