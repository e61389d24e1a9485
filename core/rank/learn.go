package rank

// LearningWindow is how many of the latest decisions shape the weights. Each rule's
// record holds all of its own.
const LearningWindow = 1000

// How many decisions' worth of trust the shipped model starts with: the
// precision of the prior on the bias, on each weight, and on a rule's own offset.
const (
	biasPriorPrecision   = 10
	weightPriorPrecision = 50
	rulePriorPrecision   = 3
)

// Decision is a verdict of the translator's on one candidate.
type Decision struct {
	Features
	Prior    float64 // the confidence that the build gave it
	Accepted bool
}

// Record sums up the decisions on one rule's candidates.
type Record struct {
	Accepted, Rejected int
	Expected           float64 // the sum of their priors
}

// Add counts a decision.
func (r *Record) Add(d Decision) {
	r.Expected += d.Prior
	if d.Accepted {
		r.Accepted++
	} else {
		r.Rejected++
	}
}

// Shift is how far the record moves the log odds of the rule's other candidates:
// from the mean prior to the mean of a beta posterior around it.
func (r Record) Shift() float64 {
	n := float64(r.Accepted + r.Rejected)
	if n == 0 {
		return 0
	}
	return LogitOf(r.posterior()) - LogitOf(r.Expected/n)
}

// Adjustment is what online learning adds to the build's log odds, to follow the translator's decisions.
type Adjustment struct{ Model }

// Learn takes decisions in order, updating a Gaussian belief about each weight.
// It is quick enough to run afresh after every key, so an undo unlearns exactly.
func Learn(decisions []Decision) *Adjustment {
	a := &Adjustment{}
	for i := range a.typical {
		for n := range decisions {
			a.typical[i] += decisions[n].value(i) / float64(len(decisions))
		}
	}
	var x, precision [featureCount]float64
	biasPrecision := 0.0
	for n := range decisions {
		d := &decisions[n]
		logit := LogitOf(d.Prior) + a.bias
		for i := range x {
			x[i] = d.value(i) - a.typical[i]
			logit += a.weights[i] * x[i]
		}
		p := Confidence(logit)
		residual := -p
		information := p * (1 - p)
		if d.Accepted {
			residual++
		}
		biasPrecision += information
		a.bias += residual / (biasPriorPrecision + biasPrecision)
		for i := range x {
			precision[i] += information * x[i] * x[i]
			a.weights[i] += residual * x[i] / (weightPriorPrecision + precision[i])
		}
	}
	return a
}

// Bias is the part of the adjustment that is the same for every candidate.
func (a *Adjustment) Bias() float64 { return a.bias }

// Shift is the rest: how much more than usual the translator likes
// candidates with these features.
func (a *Adjustment) Shift(f *Features) (sum float64) {
	for i, w := range a.weights {
		sum += w * (f.value(i) - a.typical[i])
	}
	return sum
}

// Replay goes through examples as a translator would, and gives the confidence
// that each had when its turn came, having learned from those before it.
func Replay(examples []Example, priors []float64) []float64 {
	scores := make([]float64, len(examples))
	records := map[string]Record{}
	var decisions []Decision
	for i, e := range examples {
		adjustment := Learn(decisions[max(0, i-LearningWindow):])
		record := records[e.Rule]
		logit := LogitOf(priors[i]) + adjustment.Bias() + adjustment.Shift(&e.Features) + record.Shift()
		scores[i] = Confidence(logit)
		decisions = append(decisions, Decision{e.Features, priors[i], e.Good})
		record.Add(decisions[i])
		records[e.Rule] = record
	}
	return scores
}
