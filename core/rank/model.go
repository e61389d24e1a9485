package rank

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"iikae/data/message"
)

// Model turns features into a confidence.
type Model struct {
	bias    float64
	weights [featureCount]float64
	typical [featureCount]float64 // each feature's mean in the rows it was fitted to
}

// ruledOut are changes that a reviser undoes on principle, however well they read. They
// cost ruledOutPenalty in log odds besides their fitted weight, and are not proposed.
var ruledOut = [...]feature{protectedChanged, quotationChanged, firmTermChanged, speltTwoWays, honorificClash, opposite}

const ruledOutPenalty = 4

// RuledOut reports such a change.
func RuledOut(f *Features) bool {
	return slices.ContainsFunc(ruledOut[:], func(fault feature) bool { return f.value(int(fault)) >= 0.5 })
}

// Logit is the log odds that a paraphrase is good.
func (m *Model) Logit(f *Features) float64 {
	sum := m.bias
	for _, fault := range ruledOut {
		sum -= ruledOutPenalty * f.value(int(fault))
	}
	for i, w := range m.weights {
		sum += w * f.value(i)
	}
	return sum
}

// Confidence is the probability that log odds stand for.
func Confidence(logit float64) float64 { return 1 / (1 + math.Exp(-logit)) }

// LogitOf is the inverse of Confidence.
func LogitOf(confidence float64) float64 {
	p := clamp(confidence, 1e-6, 1-1e-6)
	return math.Log(p / (1 - p))
}

const biasName = "bias"

// String writes a line for each feature: name, weight and typical value.
func (m *Model) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\t%.3f\t1\n", biasName, m.bias)
	for i, w := range m.weights {
		fmt.Fprintf(&b, "%s\t%.3f\t%.3f\n", featureTable[i].name, w, m.typical[i])
	}
	return b.String()
}

// ParseModel reads what String wrote. A feature that is not named weighs nothing.
func ParseModel(s string) (*Model, error) {
	m := &Model{}
	for line := range strings.Lines(s) {
		fields := strings.Fields(line)
		if len(fields) != 3 {
			return nil, message.Errorf("weights: %q is not a name and two numbers", line)
		}
		weight, err := strconv.ParseFloat(fields[1], 64)
		if err != nil {
			return nil, message.Errorf("weights: %q is not a name and two numbers", line)
		}
		typical, _ := strconv.ParseFloat(fields[2], 64) // it only shapes the reasons
		if fields[0] == biasName {
			m.bias = weight
		}
		for i := range featureTable {
			if featureTable[i].name == fields[0] {
				m.weights[i] = weight
				m.typical[i] = typical
			}
		}
	}
	return m, nil
}
