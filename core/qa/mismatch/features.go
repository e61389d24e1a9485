package mismatch

import "math"

// feature is one number that describes a pair. Those that tell of one side have that of the target next.
type feature int

const (
	missingShare  feature = 2 * iota // of the answers that were expected
	missingWeight                    // how surprising the unanswered words are, in all
	missingRun                       // the same, of the worst stretch of words
	answerWeight                     // how unlikely the answers are to be accidents, in all
	answerDensity                    // the same, for each word
	missingGrammar                   // function words and question marks
	missingNegation
	missingNames // with numbers and code
	rareShare // of the content words, those that few other pairs have
	excessLength // over what the other side leads one to expect
	size         // this and the next tell of the whole pair
	bias         = size + 1
	featureCount = bias + 1
)

type features [featureCount]float64

// effect is 1 for a feature that can only speak for a fault, -1 for one that can only speak against, or else 0.
func (f feature) effect() float64 {
	switch f - f%2 {
	case answerWeight, answerDensity:
		return -1
	case rareShare, excessLength, size:
		return 0
	}
	return 1
}

// surprise is how much it would say against the pair, in nats, if word i of a side had no answer.
func (r *reader) surprise(side, i int, c class) float64 {
	// No word is so reliable that it can condemn a pair alone.
	const maxRate = 0.96
	return -math.Log1p(-maxRate * r.lexicons[side].answerRate(c, r.tally(side, i)))
}

// describe gives the features of the open example, whose answers have been found.
func (r *reader) describe() (f features) {
	r.describeSide(&f, source)
	r.describeSide(&f, target)

	// The lengths of short sentences vary more (Gale and Church, 1993).
	const slack = 16 // letters
	e := r.example
	expected := e.copied + r.lengthRatio*(letters(e.words[source])-e.copied)
	actual := letters(e.words[target])
	unit := math.Sqrt(r.lengthRatio)
	excess := math.Log((expected + slack*unit) / (actual + slack*unit))
	f[excessLength+source] = 4 * min(max(0, excess), 1.5)
	f[excessLength+target] = 4 * min(max(0, -excess), 1.5)
	f[size] = math.Log1p(float64(min(max(len(e.words[source]), len(e.words[target])), 80)))
	f[bias] = 1
	return f
}

func (r *reader) describeSide(f *features, side int) {
	const (
		// A sentence starts with this much weight of answered words, so that a short one proves little.
		benefitOfDoubt = 2
		// runBreak is the share of a word's support that it takes off a stretch of unanswered words.
		runBreak = 0.7
rarePairs = 8
	)
	var expected, missing, support, run, worstRun, count float64
	at := feature(side)
	for i, w := range r.example.words[side] {
		c := classOf(w.Lexeme)
		if c == punctuation || r.first(side, i) != i {
			continue
		}
		surprise := r.surprise(side, i, c)
		answer := float64(r.example.support[side][i])
		if c == function {
			if answer == 0 {
				f[missingGrammar+at] += surprise
			}
			continue
		}
		count++
		if r.tally(side, i).pairs < rarePairs {
 f[rareShare+at]++
}
		expected += surprise
		support += answer
		if answer > 0 {
			run = max(0, run-runBreak*answer)
			continue
		}
		missing += surprise
		run += surprise
		worstRun = max(worstRun, run)
		switch c {
		case negation:
			f[missingNegation+at] = surprise / 2
		case name, number, code, foreign:
			f[missingNames+at] += surprise
		}
	}
	f[missingShare+at] = 4 * missing / (expected + benefitOfDoubt)
	f[missingWeight+at] = math.Log1p(missing)
	f[missingRun+at] = math.Log1p(worstRun)
	f[answerWeight+at] = math.Log1p(support)
	f[answerDensity+at] = support / (count + 1)
	f[rareShare+at] *= 4 / (count + 1)
	f[missingGrammar+at] /= math.Sqrt(count + 1)
	f[missingNames+at] = math.Log1p(f[missingNames+at]) / 2
}
