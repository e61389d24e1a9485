package build

import (
	"iikae/core/paraphrase"
	"iikae/core/project/sources"
	"iikae/core/similar"
)

// defineIndex sets up the index of similar sentences. It holds the added corpora
// alone: accepted pairs come from the log, so that an undo needs no build.
func (g *Graph) defineIndex() {
	g.baseIndex = newPart(g, partSpec[*similar.Index]{
		name:    "similar",
		stamp:   stampOf(indexStamp(), g.baseDigest(sources.Synonyms)),
		compute: g.indexSentences,
		pack:    (*similar.Index).Pack,
		unpack:  similar.Unpack,
	})
	g.Index = newNode(func(j Job) (*similar.Index, error) {
		var index *similar.Index
		var changes Changes
		if err := together(j, g.baseIndex.into(&index), g.changes.into(&changes)); err != nil {
			return nil, err
		}
		if len(changes.Added)+len(changes.Removed) == 0 {
			return index, nil
		}
		removed := make([]similar.Pair, len(changes.Removed))
		for i, p := range changes.Removed {
			removed[i] = similar.Pair(TextOf(p))
		}
		return index.With(changes.Added, removed), nil
	})
	g.targets = append(g.targets, g.baseWritten.target())
}

func (g *Graph) indexSentences(j Job) (*similar.Index, error) {
	c := similar.Corpus{Source: g.SourceAnalyser, Target: g.TargetAnalyser}
	var groups [][]paraphrase.Synonym
	if err := inOrder(j, g.baseCorpus.into(&c.Pairs), g.synonyms.into(&groups)); err != nil {
		return nil, err
	}
	c.Synonyms = make([][]string, len(groups))
	for i, group := range groups {
		for _, s := range group {
			c.Synonyms[i] = append(c.Synonyms[i], s.Text)
		}
	}
	return similar.Build(j, c, j.Progress(Indexing))
}
