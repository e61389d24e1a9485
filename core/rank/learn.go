package rank

// Memory is how many of the latest decisions shape the weights. Each rule's
// record holds all of its own.
const Memory = 1000

// How many decisions' worth of trust the shipped model starts with: the
// precision of the prior on the bias, on each weight, and on a rule's own offset.
const (
	biasTrust   = 10
	weightTrust = 50
	ruleTrust   = 3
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
	if r.Expected += d.Prior; d.Accepted {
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
	prior := r.Expected / n
	return LogitOf((ruleTrust*prior+float64(r.Accepted))/(ruleTrust+n)) - LogitOf(prior)
}

// Taste is how the translator's decisions differ from the build's confidences.
type Taste struct{ Model }

// Learn takes decisions in order, updating a Gaussian belief about each weight.
// It is quick enough to run afresh after every key, so an undo unlearns exactly.
func Learn(decisions []Decision) *Taste {
	t := &Taste{}
	for i := range t.typical {
		for n := range decisions {
			t.typical[i] += decisions[n].value(i) / float64(len(decisions))
		}
	}
	var x, precision [featureCount]float64
	biasPrecision := 0.0
	for n := range decisions {
		d := &decisions[n]
		logit := LogitOf(d.Prior) + t.bias
		for i := range x {
			x[i] = d.value(i) - t.typical[i]
			logit += t.weights[i] * x[i]
		}
		p := Confidence(logit)
		miss, information := -p, p*(1-p)
		if d.Accepted {
			miss++
		}
		biasPrecision += information
		t.bias += miss / (biasTrust + biasPrecision)
		for i := range x {
			precision[i] += information * x[i] * x[i]
			t.weights[i] += miss * x[i] / (weightTrust + precision[i])
		}
	}
	return t
}

// Strictness is the part of the shift that is the same for every candidate.
func (t *Taste) Strictness() float64 { return t.bias }

// Preference is the rest: how much more than usual the translator likes
// candidates with these features.
func (t *Taste) Preference(f *Features) (sum float64) {
	for i, w := range t.weights {
		sum += w * (f.value(i) - t.typical[i])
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
		taste, record := Learn(decisions[max(0, i-Memory):]), records[e.Rule]
		scores[i] = Confidence(LogitOf(priors[i]) + taste.Strictness() + taste.Preference(&e.Features) + record.Shift())
		decisions = append(decisions, Decision{e.Features, priors[i], e.Good})
		record.Add(decisions[i])
		records[e.Rule] = record
	}
	return scores
}
