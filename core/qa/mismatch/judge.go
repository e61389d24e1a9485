package mismatch

import (
	"math"
	"slices"

	"iikae/core/text"
)

// odds holds the odds of each fault against a sound pair.
type odds [faultCount]float64

// priorOdds are those before a pair is read. Sound translations spell things out far more often than they skip them.
var priorOdds = odds{shifted: 0.02, omitted: 0.03, added: 0.008, flawed: 0.04}

func (m *Model) odds(f *features) (o odds) {
	const maxLogOdds = 100 // keeps the sum finite
	for i := range o {
		o[i] = priorOdds[i] * math.Exp(min(maxLogOdds, m.weights[i].logOdds(f)))
	}
	return o
}

// judgeAmong judges example n of the corpus.
func (r *reader) judgeAmong(examples []*example, n int) Result {
	const doubtful = 0.05 // the odds of a shift that make it worth looking at the neighbours
	e := examples[n]
	r.open(e, e)
	f := r.describe()
	o := r.odds(&f)
	if o[shifted] > doubtful {
		o[shifted] *= r.slippage(examples, n)
		r.open(e, e)
	}
	return r.result(&f, o)
}

// slippage is how much likelier example n is to be shifted because one of its sides
// fits a neighbour's other side, as happens when a line has slipped.
func (r *reader) slippage(examples []*example, n int) float64 {
	const (
		slipped = 0.05 // the prior share of shifted pairs that fit one given neighbour
		most    = 20
	)
	e := examples[n]
	bestFit := 0.0
	for _, neighbour := range examples[max(0, n-1):min(len(examples), n+2)] {
		if e.nearlySame(neighbour) {
			continue
		}
		for _, p := range []*plant{join(e, neighbour), join(neighbour, e)} {
			f := r.read(p.example, p.from...)
			bestFit = max(bestFit, math.Exp(-r.weights[shifted].logOdds(&f)))
		}
	}
	return min(most, max(1, slipped*bestFit))
}

// result concludes on the open example.
func (r *reader) result(f *features, o odds) Result {
	total := 0.0
	for _, x := range o {
		total += x
	}
	total /= 1 + total/r.example.maxOdds()
	score := 1 / (1 + total)
	if score >= r.cutoff {
		return Result{Score: score}
	}
	result := Result{Score: score, Suspect: true, Kind: kindOf(f, o)}
	if result.Kind != TargetUnanswered {
		result.Source = r.unanswered(source)
	}
	if result.Kind != SourceUnanswered {
		result.Target = r.unanswered(target)
	}
	return result
}

// maxOdds limits the odds of a fault in a short pair. Labels, greetings and idioms
// are often right with no word in common, and no count of words can tell.
func (e *example) maxOdds() float64 {
	const noWords, eachWord, enoughWords = 0.07, 3, 20
	words := max(len(e.contentWords(source)), len(e.contentWords(target)))
	return noWords * math.Pow(eachWord, float64(min(words, enoughWords)))
}

// kindOf calls a pair wrong unless one of its sides is mostly answered.
func kindOf(f *features, o odds) Kind {
	// The missing share above which a side is not mostly answered, and the same if a shift is the likeliest fault.
	const maxMissing, maxMissingIfShifted = 0.5, 0.25
	kind, answered := SourceUnanswered, feature(target)
	if o[added] > o[omitted] {
		kind, answered = TargetUnanswered, source
	}
	missing := f[missingShare+answered] / fullScale
	if missing > maxMissing || missing > maxMissingIfShifted && o[shifted] > max(o[added], o[omitted]) {
		return Wrong
	}
	return kind
}

// unanswered gives the content words of a side that should have an answer and have none. Adjacent ones are joined.
func (r *reader) unanswered(side int) (spans []text.Span) {
	const (
		minSurprise = 0.3
		minSupport  = 0.5 // an answer with less is likely an accident
	)
	adjacent := false
	for i, w := range r.example.words[side] {
		missing := w.class.isContent() && r.example.support[side][i] < minSupport && r.surprise(side, i) >= minSurprise
		switch {
		case missing && adjacent:
			spans[len(spans)-1].End = int(w.End)
		case missing:
			spans = append(spans, text.Span{Start: int(w.Start), End: int(w.End)})
		}
		adjacent = missing
	}
	return spans
}

// A pair that scores under minCutoff is more likely faulty than not, and always suspect. One that
// scores up to maxCutoff is doubtful, and the lowest of those are suspect too, up to doubtfulShare of the corpus.
const (
	minCutoff     = 0.5
	maxCutoff     = 0.9
	doubtfulShare = 0.013
)

// chooseCutoff gives the score under which a pair of this corpus is suspect. It admits no more doubtful
// pairs than there are likely faults, since in a clean corpus nearly all of them are loose but right.
func chooseCutoff(results []Result) float64 {
	var doubtful []float64
	likely := 0
	for _, r := range results {
		switch {
		case r.Score < minCutoff:
			likely++
		case r.Score < maxCutoff:
			doubtful = append(doubtful, r.Score)
		}
	}
	allowed := min(likely, int(doubtfulShare*float64(len(results))))
	switch {
	case allowed == 0:
		return minCutoff
	case len(doubtful) <= allowed:
		return maxCutoff
	}
	slices.Sort(doubtful)
	return doubtful[allowed]
}
