package build

import (
	"fmt"
	"slices"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/core/translate"
)

// Direction is which way to translate.
type Direction int

// The directions.
const (
	Forward Direction = iota // from the project's source language
	Backward
)

// Key names something that each direction has its own of.
func (d Direction) Key(name string) string {
	if d == Backward {
		return "translate/" + name + "/backward"
	}
	return "translate/" + name
}

// Orient gives the pairs with the side to translate from as their source.
func (d Direction) Orient(pairs []text.Pair) []text.Pair {
	if d == Forward {
		return pairs
	}
	swapped := make([]text.Pair, len(pairs))
	for i, p := range pairs {
		swapped[i] = text.Pair{Source: p.Target, Target: p.Source}
	}
	return swapped
}

// defineTranslators sets up a model for each direction. Neither is part of a
// build: each is trained when first wanted, and serves until the baseline changes.
func (g *Graph) defineTranslators() {
	for _, d := range []Direction{Forward, Backward} {
		g.Translators[d] = newPart(g, partSpec[*translate.Model]{
			name:  d.Key("model"),
			stamp: stampOf(translatorStamp(), g.baseLinks.stamp, fmt.Sprint(g.GrownThrough)),
			compute: func(j Job) (*translate.Model, error) {
				pairs, links, err := g.alignGrown(j)
				if err != nil {
					return nil, err
				}
				return TrainTranslator(j, d, pairs, links)
			},
			pack:   (*translate.Model).Pack,
			unpack: translate.Unpack,
		})
	}
}

// alignGrown gives the corpus and the pairs that have joined it, with their links.
func (g *Graph) alignGrown(j Job) (pairs []text.Pair, links [][]align.Link, err error) {
	var joined []text.Pair
	err = inOrder(j, g.Corpus.into(&pairs), g.Links.into(&links), g.joined.into(&joined))
	if err != nil || len(joined) == 0 {
		return pairs, links, err
	}
	aligner, err := g.Aligner.Load(j)
	if err != nil {
		return nil, nil, err
	}
	more, err := parallel.Map(j, joined, j.Progress(Aligning), aligner.Align)
	return slices.Concat(pairs, joined), slices.Concat(links, more), err
}

// TrainTranslator learns to translate one way from aligned pairs.
func TrainTranslator(j Job, d Direction, pairs []text.Pair, links [][]align.Link) (*translate.Model, error) {
	if d == Backward {
		links = transposed(links)
	}
	return translate.Train(j, d.Orient(pairs), links, j.Progress(Training))
}

func transposed(links [][]align.Link) [][]align.Link {
	swapped := make([][]align.Link, len(links))
	for i, ofPair := range links {
		swapped[i] = make([]align.Link, len(ofPair))
		for k, l := range ofPair {
			swapped[i][k] = align.Link{Source: l.Target, Target: l.Source}
		}
	}
	return swapped
}
