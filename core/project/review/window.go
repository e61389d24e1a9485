package review

import (
	"iikae/core/rank"
	"iikae/data/store"
)

// waiting is a candidate in a queue's window.
type waiting struct {
	store.Candidate
	features rank.Features
	base     float64 // the priority before any learning
	shift    float64 // what learning adds to it
}

func (w *waiting) priority() float64 {
	if w.Status.Decided() {
		return 0 // so that they come in the order of the log
	}
	return w.base + w.shift
}

// window is a heap with the highest priority on top.
type window []*waiting

func (w window) Len() int      { return len(w) }
func (w window) Swap(i, j int) { w[i], w[j] = w[j], w[i] }
func (w *window) Push(e any)   { *w = append(*w, e.(*waiting)) }

func (w window) Less(i, j int) bool {
	if a, b := w[i].priority(), w[j].priority(); a != b {
		return a > b
	}
	return w[i].Seq < w[j].Seq
}

func (w *window) Pop() any {
	last := len(*w) - 1
	e := (*w)[last]
	*w = (*w)[:last]
	return e
}
