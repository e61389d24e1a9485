package build

import (
	"iikae/core/align"
	"iikae/core/project/sources"
)

// alignment is a model with the links of the pairs that it learned from.
type alignment struct {
	model *align.Model
	links [][]align.Link
}

// AlignOptions are the project's options for alignment, without its dictionary.
func (g *Graph) AlignOptions() align.Options {
	languages := align.Languages{Source: g.SourceAnalyser.Language, Target: g.TargetAnalyser.Language}
	return align.Options{Languages: languages, Settings: g.Settings.Align}
}

// defineAlignment sets up the model and the links. One training gives both, but
// they are stored apart, as most uses need only one.
func (g *Graph) defineAlignment() {
	g.Dictionary = newNode(g.readDictionary)
	training := newNode(g.trainAligner)
	stamp := stampOf(alignerStamp(), g.baseDigest(sources.Dictionary), g.Settings.Stamp("align."))
	stored := newPart(g, partSpec[*align.Model]{
		name:  "align/model",
		stamp: stamp,
		compute: func(j Job) (*align.Model, error) {
			trained, err := training.Load(j)
			return trained.model, err
		},
		pack:   (*align.Model).Pack,
		unpack: g.AlignOptions().Unpack,
	})
	g.Aligner = newNode(func(j Job) (*align.Model, error) {
		model, err := stored.Load(j)
		if err != nil {
			return nil, err
		}
		dictionary, err := g.Dictionary.Load(j)
		return model.With(dictionary), err
	})
	g.baseLinks = newPart(g, partSpec[[][]align.Link]{
		name:  "align/links",
		stamp: stamp,
		compute: func(j Job) ([][]align.Link, error) {
			trained, err := training.Load(j)
			if err == nil {
				_, err = stored.Load(j) // so that it is stored too
			}
			return trained.links, err
		},
		pack:   align.PackLinks,
		unpack: align.UnpackLinks,
	})
	g.Links = newNode(g.alignChanges)
	g.targets = append(g.targets, stored.target(), g.baseLinks.target())
}

// alignChanges aligns new pairs with the stored model.
func (g *Graph) alignChanges(j Job) ([][]align.Link, error) {
	if g.baseline.stamp() == g.now.stamp() {
		return g.baseLinks.Load(j)
	}
	aligner, err := g.Aligner.Load(j)
	if err != nil {
		return nil, err
	}
	return withChanges(j, g, g.baseLinks.Node, aligner.Align)
}

func (g *Graph) readDictionary(j Job) (*align.Dictionary, error) {
	var volumes []align.Volume
	for _, src := range g.sourcesOf(sources.Dictionary) {
		lines, err := g.file.Lines(j, src)
		if err != nil {
			return nil, err
		}
		volumes = append(volumes, sources.Volume(src, lines))
	}
	return align.NewDictionary(g.AlignOptions().Languages, volumes...), nil
}

func (g *Graph) trainAligner(j Job) (trained alignment, err error) {
	corpus, err := g.baseCorpus.Load(j)
	if err != nil {
		return trained, err
	}
	options := g.AlignOptions()
	if options.Dictionary, err = g.Dictionary.Load(j); err != nil {
		return trained, err
	}
	trained.model, trained.links, err = align.Train(j, corpus, options, j.Progress(Aligning))
	return trained, err
}
