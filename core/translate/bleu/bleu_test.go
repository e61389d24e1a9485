package bleu

import (
	"math"
	"strings"
	"testing"
)

func compare(reference, output string) Stats {
	return NewReference(strings.Fields(reference)).Compare(strings.Fields(output))
}

func TestScore(t *testing.T) {
	for output, want := range map[string]float64{
		"a b c d e f": 100,
		"a b c d e":   100 * math.Exp(1-6.0/5),
		"a b c d a a": 100 * math.Pow(4.0/6*3/5*2/4*1/3, 0.25), // a counts once
		"a b x d e f": 0,
		"":            0,
	} {
		s := compare("a b c d e f", output)
		if math.Abs(s.Score()-want) > 1e-9 {
			t.Errorf("%q: %v, want %v", output, s.Score(), want)
		}
	}
}

func TestBootstrapIsPaired(t *testing.T) {
	var a, b []Stats
	for i := range 60 {
		output := []string{"a b c d e f", "a b c d x y", "x y c d e z"}[i%3]
		a = append(a, compare("a b c d e f", output))
		b = append(b, compare("a b c d e f", strings.Replace(output, "z", "f", 1)))
	}
	first, second, gain := Bootstrap(a, b)
	inInterval := first.Low < first.Value && first.Value < first.High
	if !inInterval || gain.Value != second.Value-first.Value || gain.Low <= 0 {
		t.Errorf("%+v, %+v, gain %+v", first, second, gain)
	}
	_, _, none := Bootstrap(a, a)
	if none != (Estimate{}) {
		t.Errorf("a system against itself gains %+v", none)
	}
}
