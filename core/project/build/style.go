package build

import (
	"iikae/core/style"
)

// defineStyle sets up the house style. Like the rules, it is learned from the added corpora alone.
func (g *Graph) defineStyle() {
	g.Style = newPart(g, partSpec[*style.Profile]{
		name:    "style",
		stamp:   stampOf(styleStamp(), g.baseLinks.stamp),
		compute: g.learnStyle,
		pack:    (*style.Profile).Pack,
		unpack:  style.Unpack,
	})
}

func (g *Graph) learnStyle(j Job) (*style.Profile, error) {
	var base *corpusText
	c := style.Corpus{Language: g.SourceAnalyser.Language}
	if err := inOrder(j, g.baseText.into(&base), g.baseCorpus.into(&c.Pairs), g.baseLinks.into(&c.Links)); err != nil {
		return nil, err
	}
	c.FileEnds = base.fileEnds
	return style.Learn(c), nil
}
