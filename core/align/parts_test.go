package align

import (
	"flag"
	"math"
	"testing"

	"pgregory.net/rapid"
)

func bruteForce(weights [][]float64, used int) float64 {
	if len(weights) == 0 {
		return 0
	}
	best := bruteForce(weights[1:], used)
	for j, w := range weights[0] {
		if used>>j&1 == 0 {
			best = max(best, w+bruteForce(weights[1:], used|1<<j))
		}
	}
	return best
}

func TestMatchingAgreesWithBruteForce(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	var m matcher
	rapid.Check(t, func(t *rapid.T) {
		columns := rapid.IntRange(1, 6).Draw(t, "columns")
		weight := rapid.Map(rapid.IntRange(-8, 16), func(n int) float64 { return float64(max(n, 0)) / 16 })
		weights := rapid.SliceOfN(rapid.SliceOfN(weight, columns, columns), 0, 6).Draw(t, "weights")
		var edges []edge
		for i, row := range weights {
			for j, w := range row {
				if w > 0 {
					edges = append(edges, edge{Link{i, j}, w})
				}
			}
		}
		total := 0.0
		sources := map[int]bool{}
		targets := map[int]bool{}
		for _, l := range m.match(edges) {
			if sources[l.Source] || targets[l.Target] || weights[l.Source][l.Target] == 0 {
				t.Fatalf("%v is no edge of a matching", l)
			}
			total += weights[l.Source][l.Target]
			sources[l.Source] = true
			targets[l.Target] = true
		}
		best := bruteForce(weights, 0)
		if total != best {
			t.Fatalf("matched %v of %v", total, best)
		}
	})
}

func TestForwardBackwardAgreesWithEveryPath(t *testing.T) {
	const words, partners = 3, 5
	j := jumps{0.01, 0.04, 0.15, 0.1, 0.3, 0.08, 0.02, 0.3}
	var c trellis
	c.reset(words, partners)
	for i := range c.emission {
		c.emission[i] = float32(i*7%11+1) / 20
		c.null[i%words] = float32(i%4+1) / 30
	}
	c.forwardBackward(&j)

	var through [words][partners]float32
	var walk func(w, at int, before float32) float32
	walk = func(w, at int, before float32) float32 {
		if w == words {
			return before
		}
		total := walk(w+1, at, before*c.null[w])
		for p := range partners {
			jump := j[longJump] / partners
			d := p - at
			if d >= -maxJump && d <= maxJump {
				jump += j[d+maxJump]
			}
			paths := walk(w+1, p, before*jump*c.norm[at]*c.emission[w*partners+p])
			through[w][p] += paths
			total += paths
		}
		return total
	}
	total := walk(0, 0, 1)
	for i, got := range c.posterior {
		want := through[i/partners][i%partners] / total
		if math.Abs(float64(got-want)) > 1e-5 {
			t.Errorf("cell %d: %v, want %v", i, got, want)
		}
	}
}

func TestMeasures(t *testing.T) {
	// Two words are in 10 and 40 of 100 pairs, and share 9.
	for m, want := range map[Measure]float64{
		Dice: 0.36, ChiSquared: 0.3402, MutualInformation: 0.3368, TScore: 0.2635,
	} {
		got := m.of(9, 10, 40, 100)
		if math.Abs(got-want) > 1e-4 {
			t.Errorf("%s is %v, want %v", m, got, want)
		}
	}
}

func TestRomanise(t *testing.T) {
	for kana, want := range map[string]string{
		"アシカガ": "ashikaga", "しょうぐん": "shogun", "キョウト": "kyoto",
		"イッキュウ": "ikyu", "フィルム": "firumu", "ジャ": "ja", "漢字": "",
	} {
		got := romanise(kana)
		if got != want {
			t.Errorf("%s is %q, want %q", kana, got, want)
		}
	}
}

func TestKanjiNumber(t *testing.T) {
	for kanji, want := range map[string]int{"十": 10, "三十三": 33, "二万五千": 25000, "一九九三": 1993} {
		got, ok := kanjiNumber(kanji)
		if !ok || got != want {
			t.Errorf("%s is %d", kanji, got)
		}
	}
}
