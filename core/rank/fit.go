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
}

func (e *Example) label() float64 {
	if e.Good {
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

// direction is the sign that a weight must have, where common sense knows it. A
// sample that says otherwise has a quirk, and would give absurd reasons.
var direction = func() map[feature]float64 {
	signs := map[feature]float64{}
	for _, f := range []feature{
		lmGain, weakestJoin, seenTrigrams, worstFit, bothSidesSeen, fromStarter, minedHere, minedBeside, minedSets,
		minedKept, listed, listedVariant, alignedAsWell, glossFound, sameFollowers, sameReading,
	} {
		signs[f] = 1
	}
	for _, f := range []feature{
		lmLoss, unseenJoins, unattested, grammarLoss, unknownWord, disturbs, insideWord, otherClass, otherForm,
		alignedLost, glossLost, particleSwapped, negationChanged, tenseChanged, factChanged, deixisChanged,
		contentDropped, contentAdded, registerClash, markedRegister, voiceChanged, illFormed, doubled, pronounClash,
		uncovered,
	} {
		signs[f] = -1
	}
	return signs
}()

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
				slope += (examples[n].label() - p) * x[n]
				curve += p * (1 - p) * x[n] * x[n]
			}
			step := clamp(slope/curve, -1, 1)
			if direction[feature(i)]*(*weight+step) < 0 {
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

// Sure is the confidence from which a candidate counts as confident.
const Sure = 0.8

// Quality says how well confidences agree with labels.
type Quality struct {
	AUC        float64 // the chance that a good row scores above a bad one
	TopQuarter float64 // the share that is good in the best quarter
	Sure       float64 // and among those at Sure or more
	LogLoss    float64
}

// Measure compares a confidence for each example with its label.
func Measure(examples []Example, scores []float64) (q Quality) {
	order := make([]int, len(examples))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
	var good, bad, sure float64
	for start, end := 0, 0; start < len(order); start = end {
		var tiedGood, tiedBad float64
		for ; end < len(order) && scores[order[end]] == scores[order[start]]; end++ {
			y := examples[order[end]].label()
			p := clamp(scores[order[end]], 1e-6, 1-1e-6)
			tiedGood += y
			tiedBad = tiedBad + 1 - y
			q.LogLoss -= math.Log(y*p+(1-y)*(1-p)) / float64(len(order))
			if end < len(order)/4 {
				q.TopQuarter += y / float64(len(order)/4)
			}
			if p >= Sure {
				q.Sure += y
				sure++
			}
		}
		q.AUC += tiedBad * (good + tiedGood/2)
		good += tiedGood
		bad += tiedBad
	}
	q.AUC = q.AUC / max(1, good*bad)
	q.Sure = q.Sure / max(1, sure)
	return q
}
