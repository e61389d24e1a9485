package build

import (
	"fmt"
	"slices"

	"iikae/core/pack"
	"iikae/core/project/sources"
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

// extends reports whether c only adds a few pairs to what was covered before.
func (c coverage) extends(before coverage) bool {
	n := len(before.corpora)
	appended := n < len(c.corpora) && slices.Equal(before.corpora, c.corpora[:n])
	few := float64(c.pairs) <= (1+topUpShare)*float64(before.whole)
	return appended && few && before.whole >= minTopUp
}

// coverageStamp sums up all that candidates depend on, apart from the corpus.
func (g *Graph) coverageStamp() string {
	s := g.Settings
	return stampOf(
		countingStamp(), alignerStamp(), rulesStamp(), judgeStamp(), starterStamp(),
		g.digest(sources.Written, sources.Colloquial, sources.Synonyms, sources.Dictionary, sources.Candidates),
		fmt.Sprint(g.GrownThrough, g.ownRules),
		s.Stamp("candidates."), s.Stamp("mining."), s.Stamp("align."), s.Weights)
}

// nextCoverage gives the coverage that a build will reach, and the first pair
// that it has to paraphrase: 0, unless it can top up the stored candidates.
func (g *Graph) nextCoverage() (next store.Part, first int, err error) {
	c := coverage{pairs: g.Pairs, whole: g.Pairs}
	for _, src := range g.sourcesOf(sources.Corpus) {
		c.corpora = append(c.corpora, src.Digest)
	}
	data, ok, err := g.file.Part(coveragePart, g.coverageStamp())
	r := pack.NewReader(data)
	before := coverage{corpora: r.Strings(), pairs: r.Int(), whole: r.Int()}
	known := ok && r.Err() == nil && !g.afresh
	imports := len(g.sourcesOf(sources.Candidates)) > 0 // they may take their translations from the new pairs
	if known && !imports && c.extends(before) {
		first = before.pairs
		c.whole = before.whole
	}
	var packed pack.Writer
	packed.Strings(c.corpora)
	packed.Int(c.pairs)
	packed.Int(c.whole)
	return store.Part{Name: coveragePart, Stamp: g.coverageStamp(), Data: packed.Bytes()}, first, err
}
