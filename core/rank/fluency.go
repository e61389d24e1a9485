package rank

import (
	"math"
	"slices"

	"iikae/core/cascade"
	"iikae/core/ngram"
	"iikae/core/text"
)

// encodedSentence is a sentence in the symbols of both tables, whose counts it adds up.
// Place 0 is the sentence's start, so word i is at place i+1.
type encodedSentence struct {
	tables              cascade.Tables
	written, colloquial []ngram.Symbol
}

func encode(t cascade.Tables, s text.Sentence) encodedSentence {
	return encodedSentence{t, t.Written.Symbols(s.Words), t.Colloquial.Symbols(s.Words)}
}

// reworded is the sentence with other words in place of some.
func (s *encodedSentence) reworded(words []text.Word, old text.Range) encodedSentence {
	replace := func(symbols []ngram.Symbol, table ngram.View) []ngram.Symbol {
		new := table.Symbols(words)
		return slices.Concat(symbols[:old.Start+1], new[1:len(new)-1], symbols[old.End+1:])
	}
	return encodedSentence{s.tables, replace(s.written, s.tables.Written), replace(s.colloquial, s.tables.Colloquial)}
}

func (s *encodedSentence) total() float64 {
	return float64(s.tables.Written.Words()+s.tables.Colloquial.Words()) + 1
}

// count is how often the places from..to occur together. A run longer than N
// counts as its rarest N-gram.
func (s *encodedSentence) count(from, to int) float64 {
	n := min(to-from, ngram.N)
	least := math.Inf(1)
	for i := from; i+n <= to && least > 0; i++ {
		written := s.tables.Written.Count(s.written[i : i+n]...)
		colloquial := s.tables.Colloquial.Count(s.colloquial[i : i+n]...)
		least = min(least, float64(written)+float64(colloquial))
	}
	return least
}

// logProbability scores places from..to by a trigram model with Witten-Bell
// smoothing, taking a history seen c times to have about c^0.7 continuations.
func (s *encodedSentence) logProbability(from, to int) (sum float64) {
	for i := from; i < min(to, len(s.written)); i++ {
		p := (s.count(i, i+1) + 0.3) / s.total()
		for start := i - 1; start >= max(0, i-2); start-- {
			history := s.count(start, i)
			if history == 0 {
				break
			}
			continuations := 1 + 1.5*math.Pow(history, 0.7)
			p = (s.count(start, i+1) + continuations*p) / (history + continuations)
		}
		sum += math.Log(p)
	}
	return sum
}

// logRatio compares a count with the one expected. It is near 0 when both are
// small, so it means the same in a small corpus as in a large one.
func logRatio(seen, expected float64) float64 { return math.Log((seen + 0.5) / (expected + 0.5)) }

func (r *rewording) fluency() {
	before := &r.encoded
	after := before.reworded(r.new, r.change.Old)
	from := r.change.New.Start + 1
	oldTo, to := r.change.Old.End+1, r.change.New.End+1

	gain := (after.logProbability(from, to+2) - before.logProbability(from, oldTo+2)) / 5
	r.set(lmGain, clamp(gain, 0, 1))
	r.set(lmLoss, clamp(-gain, 0, 3))

	// Each two neighbours across the change, against chance.
	weakest := math.Inf(1)
	unseen := 0.0
	for i := from - 1; i < to; i++ {
		seen := after.count(i, i+2)
		expected := after.count(i, i+1) * after.count(i+1, i+2) / after.total()
		weakest = min(weakest, logRatio(seen, expected))
		if seen == 0 {
			unseen++
		}
	}
	r.set(weakestJoin, clamp(weakest/2, -2, 1))
	r.set(unseenJoins, min(unseen, 2))

	var touching, seen float64
	for i := max(0, from-2); i < to && i+ngram.N <= len(after.written); i++ {
		touching++
		seen += min(1, after.count(i, i+ngram.N))
	}
	r.set(seenTrigrams, seen/max(1, touching))
	r.flag(bothSidesSeen, seen == touching)
	r.set(longestSeen, min(math.Log1p(after.count(from-1, to+1))/3, 1.5))

	// The new words in each context, against how often the old ones stand there.
	oldCount, newCount := before.count(from, oldTo), after.count(from, to)
	insertsOrDeletes := oldTo == from || to == from
	if insertsOrDeletes {
		oldCount = before.count(from-1, oldTo+1)
		newCount = oldCount
	}
	var worst, sum, tried float64
	for _, reach := range [...][2]int{{1, 0}, {0, 1}, {1, 1}, {2, 0}, {0, 2}} {
		left, right := from-reach[0], reach[1]
		outside := left < 0 || to+right > len(after.written)
		if outside || insertsOrDeletes && reach != [2]int{1, 1} {
			continue
		}
		expected := before.count(left, oldTo+right) * newCount / (oldCount + 1)
		fit := logRatio(after.count(left, to+right), expected)
		worst = min(worst, fit)
		sum += clamp(fit, -3, 1)
		tried++
	}
	r.set(worstFit, max(worst/2, -2))
	r.set(meanFit, sum/max(1, tried))

	if to > from {
		perMillion := after.count(from, to) * 1e6 / after.total()
		r.set(newFrequency, min(math.Log1p(perMillion)/3, 1.5))
		inWritten := r.tables.Written.Count(after.written[from:min(to, from+ngram.N)]...)
		r.set(newInCorpus, min(math.Log1p(float64(inWritten))/3, 1.5))
		r.flag(unattested, perMillion == 0)
	} else {
		r.set(newFrequency, 1.5)
		r.set(newInCorpus, 1.5)
	}
	r.set(oldRare, max(0, 2-math.Log1p(oldCount*1e6/after.total())/3))
	r.set(rarer, clamp(logRatio(oldCount, newCount)/3, 0, 2))
}
