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

// Journal holds the pairs decided beside an index. It indexes them by character
// bigrams alone, so recording one needs no analysis; a search analyses the few
// that it retrieves. The zero value is empty. It is safe for concurrent use.
type Journal struct {
	mu          sync.Mutex
	numbers     map[Pair]int32
	entries     []decision
	postings    map[feature][]int32
	accumulator accumulator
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
		j.numbers = map[Pair]int32{}
		j.postings = map[feature][]int32{}
	}
	n := int32(len(j.entries))
	features := bigramsOf(p.Source)
	for _, f := range features {
		j.postings[f] = append(j.postings[f], n)
	}
	j.numbers[p] = n
	j.accumulator.sums = append(j.accumulator.sums, 0)
	norm := float32(math.Sqrt(float64(len(features))))
	j.entries = append(j.entries, decision{p, verdict, norm})
}

func bigramsOf(s string) []feature {
	features := make([]feature, 0, len(s)/2)
	var last rune
	for _, r := range text.Letters(s) {
		features = append(features, charBigrams.bigram(last, r))
		last = r
	}
	slices.Sort(features)
	return slices.Compact(features)
}

// retrieve gives up to n decided pairs that are spelt most like the query.
func (j *Journal) retrieve(query string, n int, rejected bool) (found []decision) {
	features := bigramsOf(query)
	j.mu.Lock()
	defer j.mu.Unlock()
	slices.SortStableFunc(features, func(a, b feature) int {
		return cmp.Compare(len(j.postings[a]), len(j.postings[b]))
	})
	read := 0
	for _, f := range features {
		if read > maxPostingsRead {
			break
		}
		list := j.postings[f]
		idf := float32(math.Log(1 + float64(len(j.entries))/float64(len(list)+1)))
		for _, pair := range list {
			j.accumulator.add(pair, idf)
		}
		read += len(list)
	}
	norm := func(pair int) float32 { return j.entries[pair].norm }
	wanted := func(pair int) bool {
		verdict := j.entries[pair].Verdict
		return verdict == Accepted || rejected && verdict == Rejected
	}
	for _, s := range j.accumulator.best(n, norm, wanted) {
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
