package build

import (
	"slices"

	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/store"
)

// corpusText is the pairs of a snapshot: those of its files in order, corrected, each once.
type corpusText struct {
	pairs    []store.Pair
	fileEnds []int
	index    map[store.Pair]int // into pairs
}

func (c *corpusText) has(p store.Pair) bool {
	_, ok := c.index[p]
	return ok
}

// readFiles reads the pairs of each corpus, as the file has them.
func (g *Graph) readFiles(Job) (files [][]store.Pair, err error) {
	for _, src := range g.sourcesOf(sources.Corpus) {
		pairs, err := g.file.Pairs(src)
		if err != nil {
			return nil, err
		}
		files = append(files, pairs)
	}
	return files, nil
}

// textOf sets up the text of a snapshot, whose corpora must be the first of the project's.
func (g *Graph) textOf(s snapshot) *Node[*corpusText] {
	if g.text != nil && s.corrected == g.now.corrected && len(s.corpora) == len(g.now.corpora) {
		return g.text
	}
	return newNode(func(j Job) (*corpusText, error) {
		files, err := g.files.Load(j)
		if err != nil {
			return nil, err
		}
		corrections, err := g.file.CorrectionsThrough(s.corrected)
		if err != nil {
			return nil, err
		}
		return corrected(files[:len(s.corpora)], corrections, s.pairs), nil
	})
}

func corrected(files [][]store.Pair, corrections map[store.Pair]store.Correction, size int) *corpusText {
	c := &corpusText{pairs: make([]store.Pair, 0, size), index: make(map[store.Pair]int, size)}
	for _, pairs := range files {
		for _, p := range pairs {
			correction, isCorrected := corrections[p]
			if isCorrected {
				p = correction.Pair
			}
			if !correction.Dropped && !c.has(p) {
				c.index[p] = len(c.pairs)
				c.pairs = append(c.pairs, p)
			}
		}
		c.fileEnds = append(c.fileEnds, len(c.pairs))
	}
	return c
}

// difference is what changed between two snapshots. A pair with a term that came
// or went is split another way, and so is both removed and added.
type difference struct{ added, removed []store.Pair }

// differenceFrom compares the corpus as it stands with an earlier snapshot.
func (g *Graph) differenceFrom(j Job, earlier snapshot, earlierText *Node[*corpusText]) (d difference, err error) {
	if earlier.stamp() == g.now.stamp() {
		return d, nil
	}
	var before, now *corpusText
	if err := inOrder(j, earlierText.into(&before), g.text.into(&now)); err != nil {
		return d, err
	}
	terms := text.NewTerms(symmetricDifference(earlier.terms, g.now.terms))
	changed := func(pairs []store.Pair, other *corpusText) []store.Pair {
		return slices.DeleteFunc(slices.Clone(pairs), func(p store.Pair) bool {
			return other.has(p) && len(terms.Find(p.Source)) == 0
		})
	}
	return difference{added: changed(now.pairs, before), removed: changed(before.pairs, now)}, nil
}

// TextOf is a pair without its analysis.
func TextOf(p text.Pair) store.Pair { return store.Pair{Source: p.Source.Text, Target: p.Target.Text} }
