package build

import (
	"fmt"
	"slices"

	"iikae/core/pack"
	"iikae/core/project/sources"
	"iikae/data/store"
)

// Work follows the size of the change. The stored parts are learned from a
// baseline: the corpus as it stood at the last whole build. Pairs that are added,
// corrected or dropped after that are applied to those parts when they are loaded,
// and only they are paraphrased. Once they make up a tenth, the corpus as it
// stands becomes the baseline.
const (
	maxChangedShare = 0.1
	// minBaseline is the size below which a whole build is quick anyway.
	minBaseline = 1500
	// maxChangedTerms is the most protected terms that come or go without a new baseline.
	maxChangedTerms = 100
)

// snapshot is the corpus at one moment.
type snapshot struct {
	corpora   []string  // digests, in order
	corrected store.Seq // through this correction
	terms     []string  // which the analyser keeps whole
	pairs     int       // before corrections
}

func (s snapshot) stamp() string {
	return stampOf(fmt.Sprint(s.corpora, s.corrected), fmt.Sprintf("%q", s.terms))
}

// isNear reports whether s differs from an earlier snapshot by little enough to be built upon it.
func (s snapshot) isNear(earlier snapshot) bool {
	n := len(earlier.corpora)
	if n > len(s.corpora) || !slices.Equal(earlier.corpora, s.corpora[:n]) || s.corrected < earlier.corrected {
		return false
	}
	changed := s.pairs - earlier.pairs + int(s.corrected-earlier.corrected)
	return earlier.pairs >= minBaseline &&
		float64(changed) <= maxChangedShare*float64(earlier.pairs) &&
		len(symmetricDifference(s.terms, earlier.terms)) <= maxChangedTerms
}

func symmetricDifference(a, b []string) []string {
	return append(missingFrom(a, b), missingFrom(b, a)...)
}

// missingFrom lists those of the items that others lacks.
func missingFrom(others, items []string) []string {
	have := make(map[string]bool, len(others))
	for _, other := range others {
		have[other] = true
	}
	return slices.DeleteFunc(slices.Clone(items), func(item string) bool { return have[item] })
}

func (s snapshot) pack(w *pack.Writer) {
	w.Strings(s.corpora)
	w.Int(int(s.corrected))
	w.Strings(s.terms)
	w.Int(s.pairs)
}

func unpackSnapshot(r *pack.Reader) snapshot {
	return snapshot{corpora: r.Strings(), corrected: store.Seq(r.Int()), terms: r.Strings(), pairs: r.Int()}
}

// coverage says what the stored parts and candidates were made from.
type coverage struct {
	baseline snapshot // of the parts
	queued   snapshot // of the candidates
	ownRules []string // the same
}

const coveragePart = "coverage"

// coverageStamp sums up all that calls for a whole build when it changes.
func (s state) coverageStamp() string {
	return stampOf(
		countingStamp(), alignerStamp(), rulesStamp(), styleStamp(), indexStamp(), judgeStamp(), starterStamp(),
		s.digest(sources.Written, sources.Colloquial, sources.Synonyms, sources.Dictionary, sources.Candidates),
		fmt.Sprint(s.GrownThrough),
		s.Settings.Stamp("candidates."), s.Settings.Stamp("mining."), s.Settings.Stamp("align."), s.Settings.Weights)
}

// readCoverage gives that of the last build, or nil if the next must be a whole one.
func readCoverage(file *store.Store, s state) (*coverage, error) {
	data, ok, err := file.Part(coveragePart, s.coverageStamp())
	if !ok {
		return nil, err
	}
	r := pack.NewReader(data)
	c := &coverage{baseline: unpackSnapshot(r), queued: unpackSnapshot(r), ownRules: r.Strings()}
	if r.Err() != nil || !s.now.isNear(c.baseline) || !s.now.isNear(c.queued) {
		return nil, nil //nolint:nilerr // a damaged part is made again
	}
	return c, nil
}

// coverageMarker records what a build of the graph covers.
func (g *Graph) coverageMarker() store.Part {
	var w pack.Writer
	g.baseline.pack(&w)
	g.now.pack(&w)
	w.Strings(g.ownRules)
	return store.Part{Name: coveragePart, Stamp: g.coverageStamp(), Data: w.Bytes()}
}
