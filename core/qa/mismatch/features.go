package mismatch

import "math"

// feature is one number that describes a pair. Each is scaled to run from 0 to about 4.
type feature int

// These tell of the source, and are each followed by the same for the target.
const (
	missingShare   feature = 2 * iota // of the answers that were expected
	missingWeight                     // how surprising the unanswered words are, in all
	missingRun                        // the same, of the worst stretch of words
	missingGrammar                    // function words and punctuation
	missingNames                      // with numbers and code
	excessLength                      // over what the other side leads one to expect
	supportWeight                     // how far the answers are from accidents, in all
	supportDensity                    // the same, for each word
	sidedCount
)

// These tell of the whole pair.
const (
	missingNegation = sidedCount + iota
	disfluency
	bias
	featureCount
)

// fullScale is the feature of a share of 1.
const fullScale = 4

type features [featureCount]float64

// effect is 1 for a feature that can only speak for a fault, -1 for one that can only speak against, or else 0.
func (f feature) effect() float64 {
	switch {
	case f == bias:
		return 0
	case f >= supportWeight && f < sidedCount:
		return -1
	}
	return 1
}

// surprise is how much it would say against the pair, in nats, if word i of a side had no answer.
func (r *reader) surprise(side, i int) float64 {
	// No word is so reliable that it can condemn a pair alone.
	const maxRate = 0.92
	rate := r.lexicons[side].answerRate(r.example.words[side][i].class, r.tally(side, i))
	return -math.Log(1 - maxRate*rate)
}

// describe gives the features of the open example, whose answers have been found.
func (r *reader) describe() (f features) {
	const maxShortfall = 1.5
	r.describeSide(&f, source)
	r.describeSide(&f, target)
	shortfall := r.ratios.shortfall(r.example)
	f[excessLength+source] = fullScale * min(max(0, shortfall), maxShortfall)
	f[excessLength+target] = fullScale * min(max(0, -shortfall), maxShortfall)
	f[disfluency] = 2 * r.disfluency()
	f[bias] = 1
	return f
}

// sideSums adds up the words of a side. But for count and support, the sums are of surprise.
type sideSums struct {
	count, support           float64
	expected, missing        float64
	run, worstRun            float64
	grammar, names, negation float64
}

func (s *sideSums) add(c class, surprise, support float64) {
	// runBreak is the share of a word's support that it takes off a stretch of unanswered words.
	const runBreak = 0.7
	if !c.isContent() {
		if support == 0 {
			s.grammar += surprise
		}
		return
	}
	s.count++
	s.support += support
	s.expected += surprise
	// An answer that could be an accident removes only part of the surprise.
	left := surprise * math.Exp(-support)
	s.missing += left
	s.run = max(0, s.run+left-runBreak*support)
	s.worstRun = max(s.worstRun, s.run)
	switch c {
	case negation:
		s.negation += left
	case name, number, code, foreign:
		s.names += left
	}
}

func (r *reader) describeSide(f *features, side int) {
	// A sentence starts with this much weight of answered words, so that a short one proves little.
	const benefitOfDoubt = 2
	s := sideSums{expected: benefitOfDoubt, count: 1}
	for i, w := range r.example.words[side] {
		if r.first(side, i) == i {
			s.add(w.class, r.surprise(side, i), float64(r.example.support[side][i]))
		}
	}
	at := feature(side)
	f[missingShare+at] = fullScale * s.missing / s.expected
	f[missingWeight+at] = s.missing / spread(s.expected)
	f[missingRun+at] = s.worstRun / math.Sqrt(s.expected)
	f[missingGrammar+at] = s.grammar / spread(s.count)
	f[missingNames+at] = math.Log1p(s.names) / 2
	f[supportWeight+at] = math.Log1p(s.support)
	f[supportDensity+at] = s.support / s.count
	f[missingNegation] += s.negation / 2
}

// spread is what a sum over n words is divided by: √n, as more words are more
// evidence, but n past a long sentence, or every long segment would look faulty.
func spread(n float64) float64 {
	const longSentence = 40
	return max(math.Sqrt(n), n/math.Sqrt(longSentence))
}
