package mismatch

import "math"

// weights give the log odds of a fault from a pair's features.
type weights features

func (w *weights) logOdds(f *features) (sum float64) {
	for i, x := range f {
		sum += w[i] * x
	}
	return sum
}

func sigmoid(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

// fit tells faulty pairs from sound ones by logistic regression, as if both were equally
// common. ridge is the precision of the prior that pulls each weight to 0. A feature
// whose weight goes against its effect is dropped.
func fit(sound, faulty []features, ridge float64) (w weights) {
	const (
		maxSteps  = 40
		nearStep  = 0.3 // signs can be trusted once steps are this short
		finalStep = 0.01
	)
	var dropped [featureCount]bool
	for range maxSteps {
		longest := w.newtonStep(sound, faulty, ridge, &dropped)
		if longest > nearStep {
			continue
		}
		for i := range featureCount {
			if w[i]*i.effect() < 0 {
				dropped[i] = true
				longest = nearStep
				w[i] = 0
			}
		}
		if longest < finalStep {
			break
		}
	}
	w[bias] += math.Log(float64(len(sound)) / float64(len(faulty)))
	return w
}

// newtonStep moves the weights that are not dropped, and gives the longest move.
func (w *weights) newtonStep(sound, faulty []features, ridge float64, dropped *[featureCount]bool) (longest float64) {
	var slope features
	var curve [featureCount]features // its lower half
	for label, examples := range [][]features{sound, faulty} {
		for n := range examples {
			f := &examples[n]
			p := sigmoid(w.logOdds(f))
			for i, x := range f {
				if x == 0 || dropped[i] {
					continue
				}
				slope[i] += (float64(label) - p) * x
				scaled := p * (1 - p) * x
				for j := range i + 1 {
					curve[i][j] += scaled * f[j]
				}
			}
		}
	}
	for i := range featureCount {
		precision := ridge
		if i == bias {
			precision = 0.01
		}
		slope[i] -= precision * w[i]
		for j := i; dropped[i] && j < featureCount; j++ {
			curve[j][i] = 0
		}
		curve[i][i] += precision
	}
	step := solve(&curve, slope)
	for _, d := range step {
		longest = max(longest, math.Abs(d))
	}
	// A full step from far away can overshoot.
	const maxMove = 2
	for i, d := range step {
		w[i] += d * maxMove / max(longest, maxMove)
	}
	return longest
}

// solve finds x in ax = b by Cholesky's method. It reads and overwrites the lower half of a.
func solve(a *[featureCount]features, b features) features {
	for i := range a {
		for j := range i + 1 {
			sum := a[i][j]
			for k := range j {
				sum -= a[i][k] * a[j][k]
			}
			if i == j {
				a[i][i] = math.Sqrt(sum)
			} else {
				a[i][j] = sum / a[j][j]
			}
		}
		for k := range i {
			b[i] -= a[i][k] * b[k]
		}
		b[i] /= a[i][i]
	}
	for i := len(b) - 1; i >= 0; i-- {
		for k := i + 1; k < len(b); k++ {
			b[i] -= a[k][i] * b[k]
		}
		b[i] /= a[i][i]
	}
	return b
}
