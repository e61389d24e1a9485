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
	g.Dictionary = newNode(g, g.readDictionary)
	training := newNode(g, g.trainAligner)
	stamp := stampOf(alignerStamp(), g.digest(sources.Corpus, sources.Dictionary), g.Settings.Stamp("align."))
	stored := newPart(g, partSpec[*align.Model]{
		name:  "align/model",
		stamp: stamp,
		compute: func(j Job) (*align.Model, error) {
			trained, err := training.get(j)
			return trained.model, err
		},
		pack:   (*align.Model).Pack,
		unpack: g.AlignOptions().Unpack,
	})
	g.Aligner = newNode(g, func(j Job) (*align.Model, error) {
		model, err := stored.get(j)
		if err != nil {
			return nil, err
		}
		dictionary, err := g.Dictionary.get(j)
		return model.With(dictionary), err
	})
	g.Links = newPart(g, partSpec[[][]align.Link]{
		name:  "align/links",
		stamp: stamp,
		compute: func(j Job) ([][]align.Link, error) {
			trained, err := training.get(j)
			if err == nil {
				_, err = stored.get(j) // so that it is stored too
			}
			return trained.links, err
		},
		pack:   align.PackLinks,
		unpack: align.UnpackLinks,
	})
	g.targets = append(g.targets, stored.target(), g.Links.target())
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
	corpus, err := g.Corpus.get(j)
	if err != nil {
		return trained, err
	}
	options := g.AlignOptions()
	if options.Dictionary, err = g.Dictionary.get(j); err != nil {
		return trained, err
	}
	trained.model, trained.links, err = align.Train(j, corpus, options, j.Progress(Aligning))
	return trained, err
}
