package main

import (
	"slices"

	"iikae/core/rank"
)

// weights is all that is shipped.
type weights struct {
	models     []*rank.Model // by rank.SetNames
	precedents rank.Precedents
}

func (w weights) confidence(s sample) float64 {
	w.precedents.Apply(&s.Features, s.Names)
	return rank.Confidence(s.project.Blend(w.models).Logit(&s.Features))
}

// fold is a part of the samples that is left out as a whole: a corpus, or a
// fifth of the everyday sentences, which have no other corpus of their kind.
type fold struct {
	corpus corpusName
	part   int
}

const everydayParts = 5

func foldOf(s sample) fold {
	if s.corpus == everyday {
		return fold{everyday, int(s.pair % everydayParts)}
	}
	return fold{corpus: s.corpus}
}

func foldsOf(samples []sample) (folds []fold) {
	for _, s := range samples {
		if !slices.Contains(folds, foldOf(s)) {
			folds = append(folds, foldOf(s))
		}
	}
	return folds
}

func without(samples []sample, f fold) []sample {
	return slices.DeleteFunc(slices.Clone(samples), func(s sample) bool { return foldOf(s) == f })
}

// fit fits the precedents to what the other features leave unexplained, and then
// the models. Each sample shows the models the precedents of the other folds
// only, so they learn how far precedents carry over to new text.
func fit(samples []sample) weights {
	plain := rank.Fit(examples(samples, func(s sample) bool { return s.setup == alone }, nil), nil)
	stacked := slices.Clone(samples)
	for _, f := range foldsOf(samples) {
		precedents := fitPrecedents(without(samples, f), plain)
		for i := range stacked {
			if s := &stacked[i]; foldOf(*s) == f {
				precedents.Apply(&s.Features, s.Names)
			}
		}
	}
	w := weights{precedents: fitPrecedents(samples, plain)}
	for set := range rank.SetNames() {
		// Samples from other kinds of project count a little, so each set sees every feature.
		const leastShare = 0.08
		discount := func(s sample) float64 { return 1 - max(leastShare, s.project.Shares()[set]) }
		w.models = append(w.models, rank.Fit(examples(stacked, nil, discount), plain))
	}
	return w
}

func examples(samples []sample, keep func(sample) bool, discount func(sample) float64) (all []rank.Example) {
	for _, s := range samples {
		if keep != nil && !keep(s) {
			continue
		}
		e := rank.Example{Features: s.Features, Good: s.good}
		if discount != nil {
			e.Discount = discount(s)
		}
		all = append(all, e)
	}
	return all
}

func fitPrecedents(samples []sample, others *rank.Model) rank.Precedents {
	var cases []rank.Case
	for _, s := range samples {
		if s.setup == alone {
			cases = append(cases, rank.Case{Description: s.Description, Good: s.good, Logit: others.Logit(&s.Features)})
		}
	}
	return rank.FitPrecedents(cases)
}
