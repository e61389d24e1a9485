package rank

import (
	"cmp"
	"math"
	"slices"
)

// Sure is the confidence from which a candidate counts as confident.
const Sure = 0.8

// Quality says how well confidences agree with labels.
type Quality struct {
	Good       float64 // the share of all rows that is good
	AUC        float64 // the chance that a good row scores above a bad one
	TopQuarter float64 // the share that is good in the best quarter
	Sure       float64 // and among those at Sure or more
	Shown      float64 // their mean confidence
	Reach      float64 // the share of the good rows that are among them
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
			y := label(examples[order[end]].Good)
			p := clamp(scores[order[end]], 1e-6, 1-1e-6)
			tiedGood += y
			tiedBad = tiedBad + 1 - y
			q.LogLoss -= math.Log(y*p+(1-y)*(1-p)) / float64(len(order))
			if end < len(order)/4 {
				q.TopQuarter += y / float64(len(order)/4)
			}
			if p >= Sure {
				q.Sure += y
				q.Shown += p
				sure++
			}
		}
		q.AUC += tiedBad * (good + tiedGood/2)
		good += tiedGood
		bad += tiedBad
	}
	q.Good = good / max(1, good+bad)
	q.AUC /= max(1, good*bad)
	q.Reach = q.Sure / max(1, good)
	q.Sure /= max(1, sure)
	q.Shown /= max(1, sure)
	return q
}
