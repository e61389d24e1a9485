package translate

import (
	"context"
	"math"

	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/core/translate/bleu"
)

const (
	nBestSize = 100 // translations of each sentence added in a round
	steps     = 120 // of gradient ascent in a round
	stepSize  = 0.015
	// regularisation (L2) pulls weights back towards where the round began, so that
	// they do not run off to where the n-best lists say nothing.
	regularisation = 0.002
)

// Score translates each pair's source and compares the result with its target.
func (t *Translator) Score(ctx context.Context, pairs []text.Pair, report parallel.Progress) ([]bleu.Stats, error) {
	return parallel.Map(ctx, pairs, report, func(p text.Pair) bleu.Stats {
		var best []string
		for _, out := range t.Translate(p.Source, 1) {
			best = out.Words
		}
		return bleu.NewReference(text.Keys(p.Target.Words)).Compare(best)
	})
}

// Tuned is the best weights that tuning met, with BLEU on the tuning pairs.
type Tuned struct {
	Weights       Vector
	Before, After float64
}

// nBestList is every translation of one sentence that any round has produced.
type nBestList struct {
	reference bleu.Reference
	known     map[Vector]bool
	features  []Vector
	stats     []bleu.Stats
}

// Tune fits weights to pairs that the model was not trained on. Each round
// decodes them, then maximises the expected BLEU of all the lists so far.
func Tune(
	ctx context.Context, m *Model, o Options, pairs []text.Pair, rounds int, report parallel.Progress,
) (Tuned, error) {
	lists := make([]nBestList, len(pairs))
	for i, p := range pairs {
		lists[i] = nBestList{reference: bleu.NewReference(text.Keys(p.Target.Words)), known: map[Vector]bool{}}
	}
	var tuned Tuned
	for round := 0; ; round++ {
		t := New(m, o)
		best := make([]bleu.Stats, len(pairs))
		progress := func(done, total int) {
			if report != nil {
				report(round*total+done, (rounds+1)*total)
			}
		}
		err := parallel.Chunks(ctx, len(pairs), progress, func(start, end int) {
			for i := start; i < end; i++ {
				best[i] = lists[i].extend(t.Translate(pairs[i].Source, nBestSize))
			}
		})
		if err != nil {
			return tuned, err
		}
		score := bleu.Total(best)
		if round == 0 {
			tuned = Tuned{o.Weights, score, score}
		} else if score > tuned.After {
			tuned.Weights, tuned.After = o.Weights, score
		}
		if round == rounds {
			return tuned, nil
		}
		o.Weights = optimise(ctx, lists, o.Weights)
	}
}

// extend adds translations, and gives the statistics of the first.
func (l *nBestList) extend(translations []Translation) bleu.Stats {
	for _, out := range translations {
		key := out.features
		if !l.known[key] {
			l.known[key] = true
			l.features = append(l.features, out.features)
			l.stats = append(l.stats, l.reference.Compare(out.Words))
		}
	}
	if len(translations) == 0 {
		return l.reference.Compare(nil)
	}
	return l.reference.Compare(translations[0].Words)
}

// inverseTemperature turns scores into probabilities: the higher,
// the nearer expected BLEU is to that of the single best translation, and the less smooth.
const inverseTemperature = 2

// optimise maximises expected BLEU by Adam. The language model's weight stays, to fix the scale.
func optimise(ctx context.Context, lists []nBestList, start Vector) Vector {
	w := start
	var mean, meanSquare [featureCount]float64
	posteriors := make([][]float64, len(lists))
	for step := 1.0; step <= steps && ctx.Err() == nil; step++ {
		var expected bleu.Stats
		for i := range lists {
			posteriors[i] = lists[i].posteriors(&w, posteriors[i][:0])
			for k, p := range posteriors[i] {
				expected.Add(&lists[i].stats[k], p)
			}
		}
		slope := expected.Gradient()
		var gradient [featureCount]float64
		for i := range lists {
			lists[i].addGradient(&gradient, posteriors[i], &slope)
		}
		for f := languageModel + 1; f < featureCount; f++ {
			g := gradient[f] - regularisation*float64(w[f]-start[f])
			mean[f] = 0.8*mean[f] + 0.2*g
			meanSquare[f] = 0.99*meanSquare[f] + 0.01*g*g
			deviation := math.Sqrt(meanSquare[f] / (1 - math.Pow(0.99, step)))
			w[f] += float32(stepSize * mean[f] / (deviation + 1e-6))
		}
	}
	return w
}

// posteriors appends the softmax of the translations' scores to into, which is empty.
func (l *nBestList) posteriors(w *Vector, into []float64) []float64 {
	best := math.Inf(-1)
	sum := 0.0
	for k := range l.features {
		into = append(into, inverseTemperature*float64(w.dot(&l.features[k])))
		best = max(best, into[k])
	}
	for k := range into {
		into[k] = math.Exp(into[k] - best)
		sum += into[k]
	}
	for k := range into {
		into[k] /= sum
	}
	return into
}

// addGradient adds the covariance of each feature with the gain in log BLEU.
func (l *nBestList) addGradient(gradient *[featureCount]float64, posteriors []float64, slope *bleu.Stats) {
	var meanGain float64
	var meanFeatures [featureCount]float64
	for k, p := range posteriors {
		if p < 1e-5 {
			continue
		}
		gain := 0.0
		for i, s := range l.stats[k] {
			gain += s * slope[i]
		}
		meanGain += p * gain
		for f, value := range l.features[k] {
			gradient[f] += inverseTemperature * p * gain * float64(value)
			meanFeatures[f] += p * float64(value)
		}
	}
	for f := range gradient {
		gradient[f] -= inverseTemperature * meanGain * meanFeatures[f]
	}
}
