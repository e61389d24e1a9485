package rank

import (
	"cmp"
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

// Fitting stops when no weight moves further than convergedStep, or after maxRounds.
const (
	convergedStep = 1e-3
	maxRounds     = 200
)

// Fit finds the most probable weights near those of start, by Newton's method
// on one weight at a time. start may be nil.
func Fit(examples []Example, start *Model) *Model {
	start = cmp.Or(start, &Model{})
	m := &Model{weights: start.weights}
	for _, e := range examples {
		for i := range m.typical {
			m.typical[i] += e.value(i) / float64(len(examples))
		}
	}
	// Centred features leave the bias nearly independent of the weights.
	column := make([][]float64, featureCount+1)
	logits := make([]float64, len(examples))
	for i := range column {
		column[i] = make([]float64, len(examples))
		for n := range examples {
			column[i][n] = 1
			if i < int(featureCount) {
				column[i][n] = examples[n].value(i) - m.typical[i]
				logits[n] += m.weights[i] * column[i][n]
			}
		}
	}
	for range maxRounds {
		moved := 0.0
		for i, x := range column {
			weight := &m.bias
			centre := 0.0
			precision := 1e-3
			if i < int(featureCount) {
				weight = &m.weights[i]
				centre = start.weights[i]
				precision = ridge
			}
			slope := precision * (centre - *weight)
			curve := precision
			for n := range examples {
				p := Confidence(logits[n])
				share := 1 - examples[n].Discount
				slope += share * (label(examples[n].Good) - p) * x[n]
				curve += share * p * (1 - p) * x[n] * x[n]
			}
			step := clamp(slope/curve, -1, 1)
			if i < int(featureCount) && float64(featureTable[i].effect)*(*weight+step) < 0 {
				step = -*weight
			}
			*weight += step
			moved = max(moved, math.Abs(step))
			for n := range logits {
				logits[n] += step * x[n]
			}
		}
		if moved <= convergedStep {
			break
		}
	}
	for i, w := range m.weights {
		m.bias -= w * m.typical[i]
	}
	return m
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
