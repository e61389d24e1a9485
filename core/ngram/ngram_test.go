package ngram

import (
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"iikae/core/pack"
	"iikae/core/text"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	m.Run()
}

func words(s string) []text.Word { return text.Analyser{Language: text.English}.Analyse(s).Words }

func tableOf(p Patterns, sentences ...string) *Table {
	c := NewCounter(p)
	for _, s := range sentences {
		c.Add(words(s))
	}
	return c.Table()
}

func count(v View, pattern string) uint32 {
	marks := map[string]Symbol{"*": Wildcard, "#": Start, "%": End, "NOUN": POS(text.Noun), "DET": POS(text.Adnominal)}
	var symbols []Symbol
	for _, key := range strings.Fields(pattern) {
		s, ok := marks[key]
		if !ok {
			s = v.Symbol(key)
		}
		symbols = append(symbols, s)
	}
	return v.Count(symbols...)
}

func expect(t *testing.T, v View, counts map[string]uint32) {
	t.Helper()
	for pattern, want := range counts {
		if got := count(v, pattern); got != want {
			t.Errorf("%s: got %d, want %d", pattern, got, want)
		}
	}
}

func TestPatterns(t *testing.T) {
	corpus := []string{"the red cat", "the big cat", "a red dog"}
	written := tableOf(Wildcards, corpus...)
	expect(t, written.Whole(), map[string]uint32{
		"red": 2, "the red": 1, "# the": 2, "the * cat": 2, "* cat %": 2, "# the *": 2,
		"the red dog": 0, "fox": 0, "DET red": 0,
	})
	expect(t, written.Without(words(corpus[0])), map[string]uint32{
		"red": 1, "the red cat": 0, "the * cat": 1, "the big cat": 1,
	})
	expect(t, tableOf(PartsOfSpeech, corpus...).Whole(), map[string]uint32{
		"DET red NOUN": 2, "DET red": 2, "big NOUN": 1, "# the": 2, "cat %": 2, "the * cat": 0,
	})
	if written.Largest() != 2 || written.Words() != 12 {
		t.Errorf("largest %d, words %d", written.Largest(), written.Words())
	}
}

func TestReadyCountsImplyShorterRuns(t *testing.T) {
	c := NewCounter(PartsOfSpeech)
	c.AddReady([]Ready{{Words: words("the red cat"), Count: 5}, {Words: words("red cat"), End: true, Count: 4}})
	expect(t, c.Table().Whole(), map[string]uint32{
		"the red cat": 5, "DET red NOUN": 5, "the red": 5, "red cat": 4, "cat %": 4, "red": 4,
	})
}

func TestProbability(t *testing.T) {
	if got := Probability(9, 99); math.Abs(got-0.5) > 1e-12 {
		t.Errorf("log 10 / log 100 = %v", got)
	}
	if Probability(0, 0) != 0 || Probability(500, 99) != 1 {
		t.Error("a probability left the range 0 to 1")
	}
}

func TestPackingKeepsEveryCount(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		patterns := Patterns(rapid.IntRange(0, 1).Draw(t, "patterns"))
		corpus := rapid.SliceOf(rapid.StringMatching(`([a-e] ){0,6}`)).Draw(t, "corpus")
		table := tableOf(patterns, corpus...)
		var w pack.Writer
		table.Pack(&w)
		back := Unpack(pack.NewReader(w.Bytes()))
		sameCounts := slices.Equal(back.keys, table.keys) && slices.Equal(back.counts, table.counts)
		if !sameCounts || back.largest != table.largest {
			t.Fatal("the table changed")
		}
	})
}

func TestTallyAgreesWithAMapAcrossBatches(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var counted tally
	want := map[Key]uint32{}
	for range 2*batchSize + 17 {
		k := KeyOf(Symbol(random.IntN(30)<<16), Symbol(random.IntN(30)), Symbol(random.IntN(30)<<8))
		counted.add(k, 1)
		want[k]++
	}
	keys, counts := counted.sorted()
	if !slices.IsSorted(keys) || len(keys) != len(want) {
		t.Fatalf("%d keys, want %d in order", len(keys), len(want))
	}
	for i, k := range keys {
		if counts[i] != want[k] {
			t.Fatalf("key %x: %d, want %d", k, counts[i], want[k])
		}
	}
}
