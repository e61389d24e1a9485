package build

import (
	"maps"
	"slices"

	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/store"
)

// sampleBytes is how much source text a sample has. It is built in well under a second.
const sampleBytes = 200_000

// sampleMarker stands for the candidates of a sample, which any build replaces.
const sampleMarker = "sample"

// sample gives a graph of a small part of the corpus and nothing else. It
// stores no part, and stands in for g until a whole build has made g's own.
func (g *Graph) sample() *Graph {
	s := g.state
	s.sources = s.sourcesOf(sources.Corpus)
	s.GrownThrough = 0
	s.suggested = 0
	part := newGraph(g.file, s, nil)
	part.isSample = true
	part.text = g.text // so that nothing is proposed that the rest of the corpus has
	part.baseText = newNode(func(j Job) (*corpusText, error) {
		whole, err := g.text.Load(j)
		if err != nil {
			return nil, err
		}
		return whole.thinned(sampleBytes), nil
	})
	part.baseCorpus = newNode(func(j Job) ([]text.Pair, error) {
		thinned, err := part.baseText.Load(j)
		if err != nil {
			return nil, err
		}
		return part.Analyse(j, thinned.pairs)
	})
	return part
}

// thinned takes pairs at even steps, so that every file shows its style, to about that many bytes of source text.
func (c *corpusText) thinned(bytes int) *corpusText {
	total := 0
	for _, p := range c.pairs {
		total += len(p.Source)
	}
	stride := total/bytes + 1
	files := make([][]store.Pair, len(c.fileEnds))
	for i := 0; i < len(c.pairs); i += stride {
		file, _ := slices.BinarySearch(c.fileEnds, i+1)
		files[file] = append(files[file], c.pairs[i])
	}
	return corrected(files, nil, len(c.pairs)/stride)
}

// storeSample queues the sample's candidates.
func (g *Graph) storeSample(j Job) error {
	q, judge, err := g.proposeAll(j)
	if err != nil {
		return err
	}
	stamps, err := g.file.Stamps()
	if err != nil {
		return err
	}
	// Whatever an earlier build finished before it was stopped stays, but for its account of the queue.
	delete(stamps, coveragePart)
	delete(stamps, verdictsPart)
	marker := store.Part{Name: candidatesPart, Stamp: sampleMarker}
	parts := []store.Part{marker, judge.weightsPart()}
	return g.file.SaveBuild(j, store.Build{Parts: parts, Keep: slices.Collect(maps.Keys(stamps)), Queue: q})
}
