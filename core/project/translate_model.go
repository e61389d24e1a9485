package project

import (
	"fmt"
	"slices"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/core/translate"
)

// planTranslation sets up a model for each direction. Neither is part of a
// build: each is trained when first wanted.
func (w *workshop) planTranslation() {
	for d := range w.translation {
		d := Direction(d)
		w.translation[d] = newPart(w, recipe[*translate.Model]{
			name: d.key("model"), stamp: stampOf(w.alignment.links.stamp, fmt.Sprint(w.GrownThrough)),
			make: func(j job) (*translate.Model, error) {
				pairs, links, err := w.aligned(j)
				if err != nil {
					return nil, err
				}
				return train(j, d, pairs, links)
			},
			pack: (*translate.Model).Pack, unpack: translate.Unpack,
		})
	}
}

// aligned is the whole corpus with its links.
func (w *workshop) aligned(j job) (pairs []text.Pair, links [][]align.Link, err error) {
	if err := inOrder(j, into(&pairs, w.whole), into(&links, w.alignment.links.get)); err != nil || len(links) == len(pairs) {
		return pairs, links, err
	}
	aligner, err := w.alignment.model.get(j)
	if err != nil {
		return nil, nil, err
	}
	more, err := parallel.Map(j, pairs[len(links):], j.progress(Aligning), aligner.Align)
	return pairs, slices.Concat(links, more), err
}

func train(j job, d Direction, pairs []text.Pair, links [][]align.Link) (*translate.Model, error) {
	if d == Backward {
		links = slices.Clone(links)
		for i := range links {
			links[i] = slices.Clone(links[i])
			for k, l := range links[i] {
				links[i][k] = align.Link{Source: l.Target, Target: l.Source}
			}
		}
	}
	return translate.Train(j, turned(d, pairs), links, j.progress(Training))
}

func (p *Project) translationModel(j job, d Direction) (*translate.Model, *workshop, error) {
	return obtained(p, j, func(w *workshop) *lazy[*translate.Model] { return w.translation[d].lazy })
}

// Trained reports whether a direction's model is up to date, so that
// translating will not first have to train it.
func (p *Project) Trained(d Direction) (bool, error) {
	w, err := p.workshop()
	if err != nil {
		return false, err
	}
	stamps, err := p.store.Stamps()
	return stamps[w.translation[d].name] == w.translation[d].stamp, err
}
