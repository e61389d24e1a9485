package main

import (
	"context"
	"fmt"
	"io"
	"slices"

	"iikae/core/parallel"
	"iikae/core/rank"
)

// heldOut scores each sample by weights that were fitted without its fold.
func heldOut(ctx context.Context, samples []sample) ([]float64, error) {
	folds := foldsOf(samples)
	fitted, err := parallel.Map(ctx, folds, nil, func(f fold) weights { return fit(without(samples, f)) })
	if err != nil {
		return nil, err
	}
	confidences := make([]float64, len(samples))
	for i, s := range samples {
		confidences[i] = fitted[slices.Index(folds, foldOf(s))].confidence(s)
	}
	return confidences, nil
}

// report writes how well the confidences agree with the labels. Changes that are
// ruled out on principle are not counted.
func report(w io.Writer, samples []sample, confidences []float64) {
	fmt.Fprintln(w, "corpus     setup      labels  good   AUC    at 0.8 or more: shown  good   of all good")
	for _, name := range corpusNames {
		for _, in := range []setup{alone, small, withResources} {
			var labelled []rank.Example
			var scores []float64
			for i, s := range samples {
				if s.corpus == name && s.setup == in && !rank.RuledOut(&s.Features) {
					labelled = append(labelled, rank.Example{Good: s.good})
					scores = append(scores, confidences[i])
				}
			}
			if len(scores) > 0 {
				q := rank.Measure(labelled, scores)
				fmt.Fprintf(w, "%-10s %-10s %6d  %.3f  %.3f  %21.3f  %.3f  %.3f\n",
					name, in, len(scores), q.Good, q.AUC, q.Shown, q.Sure, q.Reach)
			}
		}
	}
}

// listing has a line for each sample, for reading where the weights go wrong.
func listing(samples []sample, confidences []float64) (tsv []byte) {
	for i, s := range samples {
		tsv = fmt.Appendf(tsv, "%s\t%s\t%s\t%s\t%t\t%.3f\n",
			s.corpus, s.setup, s.row.Original, s.row.Paraphrase, s.good, confidences[i])
	}
	return tsv
}
