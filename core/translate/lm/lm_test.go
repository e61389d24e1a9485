package lm

import (
	"flag"
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	m.Run()
}

func TestProbabilitiesSumToOne(t *testing.T) {
	const words = 9
	word := rapid.Map(rapid.IntRange(int(FirstWord), words-2), func(n int) Word { return Word(n) })
	sentence := rapid.SliceOfN(word, 0, 7)
	rapid.Check(t, func(t *rapid.T) {
		m := Estimate(rapid.SliceOfN(sentence, 0, 60).Draw(t, "corpus"), words)
		var state State
		if rapid.Bool().Draw(t, "from the start") {
			state = m.Begin()
		}
		for _, w := range sentence.Draw(t, "history") {
			m.Score(&state, w)
		}
		sum := 0.0
		for w := range Word(words) {
			next := state
			if w != Start {
				sum += math.Exp(float64(m.Score(&next, w)))
			}
		}
		if math.Abs(sum-1) > 1e-5 {
			t.Fatalf("the sum is %v", sum)
		}
	})
}

func TestKnownScores(t *testing.T) {
	const a, b = FirstWord, FirstWord + 1
	// The unigram and trigram discounts halve each count. a follows one word,
	// b follows one, and End two: p(b) = 0.5/4 + 0.5/4 over four words.
	m := Estimate([][]Word{{a, b}, {a}}, int(b)+1)
	var state State
	if got := math.Exp(float64(m.Score(&state, b))); math.Abs(got-0.25) > 1e-6 {
		t.Errorf("p(b) = %v", got)
	}
	// Three bigrams count 1 and one counts 2, so D1 = 0.6 and p(b | a) =
	// 0.2 + 0.6 × 0.25. Then p(b | start a) = 0.25 + 0.5 × 0.35.
	state = m.Begin()
	m.Score(&state, a)
	got := math.Exp(float64(m.Score(&state, b)))
	if math.Abs(got-0.425) > 1e-6 {
		t.Errorf("p(b | start a) = %v", got)
	}
}
