package cascade

import "slices"

// Average is a way to make Q from the wildcard patterns' probabilities.
type Average string

// The averages.
const (
	Mean   Average = "mean"
	Max    Average = "max"
	Median Average = "median"
)

func (a Average) of(values []float64) float64 {
	slices.Sort(values)
	n := len(values)
	switch a {
	case Max:
		return values[n-1]
	case Median:
		return (values[(n-1)/2] + values[n/2]) / 2
	}
	sum := 0.0
	for _, v := range values {
		sum += v
	}
	return sum / float64(n)
}

// Shared is the threshold of a tier that has none of its own.
const Shared = -1

// Settings are the cascade's weights and thresholds.
type Settings struct {
	WrittenThreshold    float64 // t0
	ColloquialThreshold float64 // t1
	// Abstain holds nothing back on the word of a table that has too little to go by.
	Abstain bool
	Average Average
	// Weight and Threshold are indexed by colloquial tier.
	Weight, Threshold [Alone + 1]float64
}

// Defaults are the published weights and t1, with t0 at 0.
func Defaults() Settings {
	s := Settings{ColloquialThreshold: 0.15, Average: Mean, Abstain: true}
	s.Weight = [...]float64{WordsBoth: 0.9, WordOne: 0.8, POSBoth: 0.7, POSOne: 0.6, Alone: 0.5}
	for tier := range s.Threshold {
		s.Threshold[tier] = Shared
	}
	return s
}

func (s *Settings) threshold(t Tier) float64 {
	if s.Threshold[t] == Shared {
		return s.ColloquialThreshold
	}
	return s.Threshold[t]
}
