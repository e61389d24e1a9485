// Package rank says how likely a candidate is to be good.
package rank

import "iikae/core/cascade"

// Confidence derives a confidence from the cascade's verdict: a stricter tier
// and a higher value raise it.
func Confidence(t cascade.Trace) float64 {
	if !t.Passed {
		return 0.1
	}
	return 0.3 + 0.3*t.Weight + 0.35*t.Value
}
