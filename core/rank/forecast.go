package rank

import "math"

// The shipped weights are off by about this much, in log odds, for a corpus as a
// whole, and by this much more for one of its rules. Leaving corpora out of the
// fit shows errors of these sizes.
const (
	corpusDeviation = 0.5
	ruleDeviation   = 0.9
)

// z90 is the normal quantile that leaves 5% on either side.
const z90 = 1.645

// Forecast says how many of a set of candidates are bad. The zero value has none.
type Forecast struct {
	count    int
	expected float64
	slopes   map[string]float64 // by rule: how fast the expectation moves with the log odds
}

// Add counts a candidate of a rule.
func (f *Forecast) Add(rule string, confidence float64) {
	if f.slopes == nil {
		f.slopes = map[string]float64{}
	}
	f.count++
	f.expected += 1 - confidence
	f.slopes[rule] += confidence * (1 - confidence)
}

// Expected is the number of bad ones that the confidences give.
func (f *Forecast) Expected() float64 { return f.expected }

// Range holds the number of bad ones nine times in ten. Besides chance it allows
// for confidences that are off for the corpus or for a rule, and so narrows as the
// translator's decisions, given by rule, show how far off they are.
func (f *Forecast) Range(records map[string]Record) (least, most int) {
	if f.count == 0 {
		return 0, 0
	}
	var slope, variance, information float64
	for _, r := range records {
		information += r.information()
	}
	for rule, s := range f.slopes {
		slope += s
		variance += s + s*s*posteriorVariance(ruleDeviation, records[rule].information())
	}
	variance += slope * slope * posteriorVariance(corpusDeviation, information)
	n := float64(f.count)
	share := clamp(f.expected/n, 1e-4, 1-1e-4)
	spread := z90 * math.Sqrt(variance) / (n * share * (1 - share)) // in log odds, where errors are symmetric
	least = int(math.Floor(n * Confidence(LogitOf(share)-spread)))
	most = int(math.Ceil(min(n*Confidence(LogitOf(share)+spread), f.expected+2*z90*math.Sqrt(variance))))
	return least, most
}

func posteriorVariance(deviation, information float64) float64 {
	return 1 / (1/(deviation*deviation) + information)
}

// information is the Fisher information of the decisions about the rule's log odds.
func (r Record) information() float64 {
	p := r.posterior()
	return float64(r.Accepted+r.Rejected) * p * (1 - p)
}

// posterior is the mean of a beta posterior around the decisions' mean prior.
func (r Record) posterior() float64 {
	n := float64(r.Accepted + r.Rejected)
	if n == 0 {
		return 0
	}
	return (rulePriorPrecision*r.Expected/n + float64(r.Accepted)) / (rulePriorPrecision + n)
}

// Outlook is what the decisions on a rule say of its other candidates.
type Outlook uint8

// The outlooks.
const (
	Open     Outlook = iota // too few decisions, or mixed ones
	Safe                    // the rest can be accepted together
	Hopeless                // the rest can be rejected together
)

// A rule is safe after so many decisions if its posterior reaches safeShare, and
// hopeless after so many if at most hopelessShare of them accepted.
const (
	minSafeDecisions     = 5
	safeShare            = 0.95
	minHopelessDecisions = 4
	hopelessShare        = 0.1
)

// Outlook reads the record.
func (r Record) Outlook() Outlook {
	switch n := r.Accepted + r.Rejected; {
	case n >= minSafeDecisions && r.posterior() >= safeShare:
		return Safe
	case n >= minHopelessDecisions && float64(r.Accepted) <= hopelessShare*float64(n):
		return Hopeless
	}
	return Open
}
