package project

import (
	"fmt"
	"slices"

	"iikae/core/pack"
	"iikae/data/store"
)

// When a few pairs join many, only the new ones are paraphrased. The counts
// behind the other candidates have hardly moved, and weighing them all again
// is most of a build.
const (
	coveragePart = "coverage"
	// topUpShare is how far the corpus may grow before all is proposed again.
	topUpShare = 0.1
	// minTopUp is the size below which a whole build is quick anyway.
	minTopUp = 5000
)

// coverage says which pairs the stored candidates are for.
type coverage struct {
	corpora []string // digests, in order
	pairs   int
	whole   int // pairs when candidates were last proposed for all
}

// coverageStamp sums up all that candidates depend on, apart from the corpus.
func (w *workshop) coverageStamp() string {
	s := w.settings
	return stampOf(w.digest(Written, Colloquial, Synonyms, Dictionary, Candidates), fmt.Sprint(w.GrownThrough, w.ownRules),
		s.stamp("candidates."), s.stamp("mining."), s.stamp("align."), s.weights)
}

// cover gives the coverage that a build will reach, and the first pair that it
// has to paraphrase: 0, unless it can top up the stored candidates.
func (w *workshop) cover() (next store.Part, first int, err error) {
	c := coverage{pairs: w.Pairs, whole: w.Pairs}
	for _, src := range w.of(Corpus) {
		c.corpora = append(c.corpora, src.Digest)
	}
	data, ok, err := w.store.Part(coveragePart, w.coverageStamp())
	r := pack.NewReader(data)
	had := coverage{r.Strings(), r.Int(), r.Int()}
	if ok && r.Err() == nil && !w.afresh && len(w.of(Candidates)) == 0 && // those may take their translations from the new pairs
		len(had.corpora) < len(c.corpora) && slices.Equal(had.corpora, c.corpora[:len(had.corpora)]) &&
		had.whole >= minTopUp && float64(c.pairs) <= (1+topUpShare)*float64(had.whole) {
		first, c.whole = had.pairs, had.whole
	}
	var packed pack.Writer
	packed.Strings(c.corpora)
	packed.Int(c.pairs)
	packed.Int(c.whole)
	return store.Part{Name: coveragePart, Stamp: w.coverageStamp(), Data: packed.Bytes()}, first, err
}
