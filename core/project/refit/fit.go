package main

import (
	"context"
	"fmt"
	"slices"

	"iikae/core/parallel"
	"iikae/core/rank"
)

// weights is all that is shipped.
type weights struct {
	models     []*rank.Model // by rank.Sizes
	precedents rank.Precedents
}

func (w weights) confidence(s sample) float64 {
	w.precedents.Apply(&s.Features, s.Names)
	return rank.Confidence(rank.Blend(w.models, s.words).Logit(&s.Features))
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
	for size := range rank.Sizes() {
		// Samples from projects of other sizes count a little, so each model sees every kind of text.
		const leastShare = 0.15
		discount := func(s sample) float64 { return 1 - max(leastShare, rank.Shares(s.words)[size]) }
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

// validate scores each fold by weights that were fitted without it, and gives the lines of a table.
func validate(samples []sample) []string {
	folds := foldsOf(samples)
	fitted, _ := parallel.Map(context.Background(), folds, nil, func(f fold) weights { return fit(without(samples, f)) })
dump(samples, func(s sample) float64 { return fitted[slices.Index(folds, foldOf(s))].confidence(s) }) // SCRATCH
	lines := []string{"corpus     setup      labels  good   AUC    at 0.8 or more: shown  good   of all good"}
	for _, name := range corpusNames {
		for _, in := range []setup{alone, small, withResources} {
			belongs := func(s sample) bool { return s.corpus == name && s.setup == in }
			var scores []float64
			for _, s := range samples {
				if belongs(s) {
					scores = append(scores, fitted[slices.Index(folds, foldOf(s))].confidence(s))
				}
			}
			if len(scores) == 0 {
				continue
			}
			q := rank.Measure(examples(samples, belongs, nil), scores)
			lines = append(lines, fmt.Sprintf("%-10s %-10s %6d  %.3f  %.3f  %21.3f  %.3f  %.3f",
				name, in, len(scores), q.Good, q.AUC, q.Shown, q.Sure, q.Reach))
		}
	}
	return lines
}
