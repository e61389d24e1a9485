package rank

import (
	"math"

	"iikae/core/ngram"
	"iikae/core/parallel"
	"iikae/core/text"
)

// ContextVectors compares words by distributional similarity: those found in
// the same contexts mean alike. It is safe for concurrent use.
type ContextVectors struct {
	tables       []*ngram.Table
	vectors      parallel.Memo[string, *contextVector]
	similarities parallel.Memo[[2]string, similarity]
}

// NewContextVectors compares words as the tables show them.
func NewContextVectors(tables ...*ngram.Table) *ContextVectors {
	return &ContextVectors{tables: tables}
}

// contextVector is the contexts of one word.
type contextVector struct {
	followers    [][]association               // for each table, in order of key
	squaredNorm  float64                       // of followers
	predecessors [len(predecessorKeys)]float64 // a distribution
}

type association struct {
	run    ngram.Key
	weight float32 // positive pointwise mutual information, damped for rare runs
}

// predecessorKeys tell a Japanese word's grammar: を before a transitive verb, の before a noun.
var predecessorKeys = [...]string{
	text.StartKey, "を", "が", "に", "は", "で", "と", "て", "の", "も", "、", "な", "た", "から", "お",
}

// predecessorSmoothing is added to the count of each predecessor.
const predecessorSmoothing = 0.2

// similarity compares the contexts of two words.
type similarity struct {
	followers    float64 // the cosine
	predecessors float64 // the Bhattacharyya coefficient
}

func (c *ContextVectors) vectorOf(word string) *contextVector {
	return c.vectors.Get(word, func() *contextVector {
		v := &contextVector{}
		for _, table := range c.tables {
			v.addFollowers(table, word)
		}
		v.countPredecessors(c.tables, word)
		return v
	})
}

func (v *contextVector) addFollowers(table *ngram.Table, word string) {
	symbol := table.Symbol(word)
	frequency := float64(table.Count(ngram.KeyOf(symbol)))
	var followers []association
	table.Followers(symbol, func(run ngram.Key, here, anywhere uint32) {
		if anywhere <= here {
			return // it follows no other word, so it cannot be shared
		}
		n := float64(here)
		pmi := math.Log(n * float64(table.Words()) / frequency / float64(anywhere))
		weight := pmi * n / (n + 1)
		if weight > 0 {
			followers = append(followers, association{run, float32(weight)})
			v.squaredNorm += weight * weight
		}
	})
	v.followers = append(v.followers, followers)
}

func (v *contextVector) countPredecessors(tables []*ngram.Table, word string) {
	total := 0.0
	for _, table := range tables {
		symbol := table.Symbol(word)
		for i, key := range predecessorKeys {
			bigram := ngram.KeyOf(table.Symbol(key), symbol)
			n := float64(table.Count(bigram))
			v.predecessors[i] += n
			total += n
		}
	}
	total += predecessorSmoothing * float64(len(predecessorKeys))
	for i, n := range v.predecessors {
		v.predecessors[i] = (n + predecessorSmoothing) / total
	}
}

func (c *ContextVectors) compare(old, new string) similarity {
	return c.similarities.Get([2]string{old, new}, func() (s similarity) {
		x, y := c.vectorOf(old), c.vectorOf(new)
		for i := range c.tables {
			s.followers = addDotProduct(s.followers, x.followers[i], y.followers[i])
		}
		s.followers /= math.Sqrt(x.squaredNorm*y.squaredNorm) + 1
		for i := range x.predecessors {
			s.predecessors += math.Sqrt(x.predecessors[i] * y.predecessors[i])
		}
		return s
	})
}

// addDotProduct adds to sum the product of two sparse vectors that are in order of key.
func addDotProduct(sum float64, a, b []association) float64 {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].run < b[0].run:
			a = a[1:]
		case a[0].run > b[0].run:
			b = b[1:]
		default:
			sum += float64(a[0].weight * b[0].weight)
			a, b = a[1:], b[1:]
		}
	}
	return sum
}

// contextSimilarity asks whether the new word is used as the old one is.
func (r *rewording) contextSimilarity() {
	old, new := headword(r.old), headword(r.new)
	if !hasContent(old) || !hasContent(new) || sameInflectingWord(old[0], new[0]) {
		return
	}
	first := r.Contexts.compare(old[0].Key, new[0].Key)
	last := r.Contexts.compare(old[len(old)-1].Key, new[len(new)-1].Key)
	r.set(sameFollowers, 3*math.Sqrt(last.followers))
	r.set(otherPredecessors, 4*(1-first.predecessors))
	r.flag(wordSwapped, true)
}
