package rank

import (
	"hash/fnv"
	"math"
	"slices"
)

// Example is a labelled paraphrase.
type Example struct {
	Features
	Good bool
	// Rule is what was replaced by what. Cross-validation never tests on a rule
	// that it trained on, and a rule's record is kept by it.
	Rule string
	// Discount, from 0 to 1, makes the example count for less in a fit.
	Discount float64
}

func label(good bool) float64 {
	if good {
		return 1
	}
	return 0
}

// ridge is the precision of the prior that pulls each weight to its start.
const ridge = 2

// Fitting stops when no weight moves further than convergedStep, or after so many rounds.
const (
	convergedStep = 1e-4
	newtonRounds  = 25
	descentRounds = 500
)

// The bias is fitted as the weight of one more feature, which is always 1 and has next to no prior.
const (
	biasIndex = int(featureCount)
	biasRidge = 1e-3
)

type vector [featureCount + 1]float64

// Fit finds the most probable weights near those of start, by Newton's method.
// start may be nil.
func Fit(examples []Example, start *Model) *Model {
	var prior vector
	if start != nil {
		copy(prior[:], start.weights[:])
		prior[biasIndex] = start.bias
	}
	weights := prior
	for range newtonRounds {
		step := newtonStep(examples, &weights, &prior)
		moved := 0.0
		for _, change := range step {
			moved = max(moved, math.Abs(change))
		}
		for i, change := range step {
			weights[i] += change / max(1, moved) // a long step could overshoot
		}
		if moved <= 10*convergedStep {
			break
		}
	}
	m := &Model{bias: weights[biasIndex]}
	copy(m.weights[:], weights[:])
	total := 0.0
	for n := range examples {
		total += 1 - examples[n].Discount
	}
	for n := range examples {
		for i := range m.typical {
			m.typical[i] += examples[n].value(i) * (1 - examples[n].Discount) / total
		}
	}
	return m
}

// newtonStep maximises the quadratic approximation of the log posterior, one
// weight at a time, so that each can be kept to the sign of its effect.
func newtonStep(examples []Example, weights, prior *vector) (step vector) {
	gradient, hessian := derivatives(examples, weights)
	for i := range gradient {
		precision := float64(ridge)
		if i == biasIndex {
			precision = biasRidge
		}
		gradient[i] += precision * (prior[i] - weights[i])
		hessian[i][i] += precision
	}
	for range descentRounds {
		moved := 0.0
		for i := range step {
			change := gradient[i] / hessian[i][i]
			if now := weights[i] + step[i]; i != biasIndex && float64(featureTable[i].effect)*(now+change) < 0 {
				change = -now
			}
			step[i] += change
			moved = max(moved, math.Abs(change))
			for k := range gradient {
				gradient[k] -= change * hessian[i][k]
			}
		}
		if moved <= convergedStep {
			break
		}
	}
	return step
}

// derivatives gives the gradient of the log likelihood, and its Hessian negated.
func derivatives(examples []Example, weights *vector) (gradient vector, hessian []vector) {
	hessian = make([]vector, len(gradient))
	var x vector
	var present []int
	for n := range examples {
		e := &examples[n]
		present = present[:0]
		logit := weights[biasIndex]
		for i, value := range e.Features {
			if value != 0 {
				x[i] = e.value(i)
				present = append(present, i)
				logit += weights[i] * x[i]
			}
		}
		x[biasIndex] = 1
		present = append(present, biasIndex)
		p, share := Confidence(logit), 1-e.Discount
		for at, i := range present {
			gradient[i] += share * (label(e.Good) - p) * x[i]
			curvature := share * p * (1 - p) * x[i]
			for _, k := range present[:at+1] {
				hessian[i][k] += curvature * x[k]
			}
		}
	}
	for i := range hessian {
		for k := range i {
			hessian[k][i] = hessian[i][k]
		}
	}
	return gradient, hessian
}

const folds = 10

// CrossValidate scores each example by a model fitted without its rule.
func CrossValidate(examples []Example, start *Model) []float64 {
	fold := func(e Example) uint32 {
		h := fnv.New32a()
		h.Write([]byte(e.Rule))
		return h.Sum32() % folds
	}
	scores := make([]float64, len(examples))
	for k := range uint32(folds) {
		training := slices.DeleteFunc(slices.Clone(examples), func(e Example) bool { return fold(e) == k })
		m := Fit(training, start)
		for i, e := range examples {
			if fold(e) == k {
				scores[i] = Confidence(m.Logit(&e.Features))
			}
		}
	}
	return scores
}
