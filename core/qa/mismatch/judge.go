package mismatch

import (
	"math"

	"iikae/core/text"
)

// priorOdds are those of each kind of fault before a pair is read.
var priorOdds = [kindCount]float64{Wrong: 0.02, SourceUnanswered: 0.02, TargetUnanswered: 0.02, mistranslated: 0.02}

// odds holds the odds of each kind of fault against a sound pair.
type odds [kindCount]float64

func (m *Model) odds(f *features) (o odds) {
	for kind := range o {
		o[kind] = priorOdds[kind] * math.Exp(m.weights[kind].logOdds(f))
	}
	return o
}

// read opens an example that is not counted, and describes it.
func (r *reader) read(e *example, leftOut ...*example) features {
	r.open(e, leftOut...)
	r.findAnswers()
	return r.describe()
}

// judgeAmong judges example n of the corpus.
func (r *reader) judgeAmong(examples []*example, n int) Result {
	const doubtful = 0.05
	e := examples[n]
	r.open(e, e)
	f := r.describe()
	o := r.odds(&f)
	if o[Wrong] > doubtful {
		o[Wrong] *= r.slippage(examples, n)
		r.open(e, e)
	}
	return r.result(&f, o)
}

// slippage is how much likelier example n is to be wrong because one of its sides
// fits a neighbour's other side, as happens when a line has slipped.
func (r *reader) slippage(examples []*example, n int) float64 {
	const (
		slipped = 0.05 // the prior share of wrong pairs that fit one given neighbour
		most    = 20
	)
	e := examples[n]
	best := 0.0
	for _, neighbour := range examples[max(0, n-1):min(len(examples), n+2)] {
		if nearlySame(e, neighbour) {
			continue
		}
		for _, p := range []plant{join(e, neighbour), join(neighbour, e)} {
			f := r.read(p.example, p.from...)
			best = max(best, math.Exp(-r.weights[Wrong].logOdds(&f)))
		}
	}
	return min(most, max(1, slipped*best))
}

// result concludes on the open example.
func (r *reader) result(f *features, o odds) Result {
	result := Result{Score: 1 / (1 + o[Wrong] + o[mistranslated] + o[SourceUnanswered] + o[TargetUnanswered])}
	result.Suspect = result.Score < 0.5
	if !result.Suspect {
		return result
	}
	result.Kind = kindOf(f, o)
	if result.Kind != TargetUnanswered {
		result.Source = r.unanswered(source)
	}
	if result.Kind != SourceUnanswered {
		result.Target = r.unanswered(target)
	}
	return result
}

func kindOf(f *features, o odds) Kind {
	partial, whole := SourceUnanswered, target
	if o[TargetUnanswered] > o[SourceUnanswered] {
		partial, whole = TargetUnanswered, source
	}
	share := f[missingShare+feature(whole)] / 4
	if share > 0.5 || o[Wrong] > o[partial] && share > 0.25 {
		return Wrong
	}
	return partial
}

// unanswered gives the content words of a side that should have an answer and have none. Adjacent ones are joined.
func (r *reader) unanswered(side int) (spans []text.Span) {
	const minSurprise = 0.3
	previous := -2
	for i, w := range r.example.words[side] {
		c := classOf(w.Lexeme)
		if !c.isContent() || r.example.support[side][i] > 0 || r.surprise(side, i, c) < minSurprise {
			continue
		}
		if previous == i-1 {
			spans[len(spans)-1].End = int(w.End)
		} else {
			spans = append(spans, text.Span{Start: int(w.Start), End: int(w.End)})
		}
		previous = i
	}
	return spans
}
