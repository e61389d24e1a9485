package similar

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"iikae/core/text"
)

// Verdict is what the translator made of a pair.
type Verdict uint8

// The verdicts. A pair of the corpus has none.
const (
	Undecided Verdict = iota
	Accepted
	Rejected
)

// Journal holds the pairs decided beside an index. It indexes them by pairs of
// letters alone, so recording one needs no analysis; a search analyses the few
// that it fetches. The zero value is empty. It is safe for concurrent use.
type Journal struct {
	mu       sync.Mutex
	numbers  map[Pair]int32
	entries  []decision
	postings map[feature][]int32
	tally    tally
}

type decision struct {
	Pair
	Verdict Verdict
	norm    float32
}

// Record sets a pair's verdict. Undecided takes it out of every search.
func (j *Journal) Record(p Pair, verdict Verdict) {
	j.mu.Lock()
	defer j.mu.Unlock()
	if n, ok := j.numbers[p]; ok {
		j.entries[n].Verdict = verdict
		return
	}
	if j.numbers == nil {
		j.numbers, j.postings = map[Pair]int32{}, map[feature][]int32{}
	}
	n, features := int32(len(j.entries)), letterPairs(p.Source)
	for _, f := range features {
		j.postings[f] = append(j.postings[f], n)
	}
	j.numbers[p], j.tally.sums = n, append(j.tally.sums, 0)
	j.entries = append(j.entries, decision{p, verdict, float32(math.Sqrt(float64(len(features))))})
}

func letterPairs(s string) []feature {
	features := make([]feature, 0, len(s)/2)
	var last rune
	for _, r := range text.Letters(s) {
		features, last = append(features, spellings.pair(last, r)), r
	}
	slices.Sort(features)
	return slices.Compact(features)
}

// fetch gives up to n decided pairs that are spelt most like the query.
func (j *Journal) fetch(query string, n int, rejected bool) (found []decision) {
	features := letterPairs(query)
	j.mu.Lock()
	defer j.mu.Unlock()
	slices.SortStableFunc(features, func(a, b feature) int { return cmp.Compare(len(j.postings[a]), len(j.postings[b])) })
	read := 0
	for _, f := range features {
		if read > fetchBudget {
			break
		}
		list := j.postings[f]
		rarity := float32(math.Log(1 + float64(len(j.entries))/float64(len(list)+1)))
		for _, pair := range list {
			j.tally.add(pair, rarity)
		}
		read += len(list)
	}
	for _, s := range j.tally.best(n, func(pair int32, sum float32) float32 {
		if d := &j.entries[pair]; d.Verdict == Accepted || rejected && d.Verdict == Rejected {
			return sum / d.norm
		}
		return 0
	}) {
		found = append(found, j.entries[s.pair])
	}
	return found
}

// accepted lists the accepted pairs in the order they were first decided.
func (j *Journal) accepted() (pairs []Pair) {
	j.mu.Lock()
	defer j.mu.Unlock()
	for _, d := range j.entries {
		if d.Verdict == Accepted {
			pairs = append(pairs, d.Pair)
		}
	}
	return pairs
}
