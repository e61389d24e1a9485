package similar

import (
	"bytes"
	"slices"
	"sync"
	"testing"

	"iikae/core/align/aligntest"
	"iikae/core/pack"
	"iikae/core/text"
)

func analysed(p Pair) []text.Pair {
	return []text.Pair{{Source: japanese.Analyse(p.Source), Target: english.Analyse(p.Target)}}
}

func TestWithAddsAndRemovesPairs(t *testing.T) {
	kite := Pair{"凧を公園で買った。", "I bought a kite in the park."}
	corrected := Pair{travel[0].Source, "I bought a blue parasol at the station."}
	built := indexOf(t, japanese, english, travel)
	first := built.With(analysed(kite), nil)
	second := first.With(analysed(corrected), travel[:1])
	third := second.With(analysed(travel[0]), []Pair{kite, corrected})
	var wg sync.WaitGroup
	for x, want := range map[*Index][]Pair{
		built:                        {travel[0], travel[1]},
		first:                        {travel[0], travel[1], kite},
		second:                       {travel[1], kite, corrected},
		third:                        {travel[1], travel[0]},
		built.With(nil, travel[1:2]): {travel[0]},
	} {
		wg.Go(func() {
			found, total, _ := x.Concordance(t.Context(), "buy", 9, &Journal{})
			same := slices.EqualFunc(found, want, func(o Occurrence, p Pair) bool { return o.Pair == p })
			if !same || total != len(want) {
				t.Errorf("got %v of %d, want %v", found, total, want)
			}
			for _, p := range []Pair{travel[0], travel[1], kite, corrected} {
				hits, _ := x.Search(t.Context(), Query{Settings: Defaults(), Text: p.Source, Limit: 1}, &Journal{})
				isFirst := len(hits) == 1 && hits[0].Pair == p && hits[0].Verdict == Undecided
				if isFirst != slices.Contains(want, p) {
					t.Errorf("among %v, %v finds %+v", want, p, hits)
				}
			}
		})
	}
	wg.Wait()
	var before, after pack.Writer
	built.Pack(&before)
	second.Pack(&after)
	if !bytes.Equal(before.Bytes(), after.Bytes()) {
		t.Error("the changes were packed")
	}
}

func TestWithOnAnEmptyIndex(t *testing.T) {
	x := indexOf(t, japanese, english, nil).With(analysed(travel[1]), nil)
	hits := find(t, x, "切符")
	if len(hits) != 1 || hits[0].Pair != travel[1] {
		t.Errorf("got %+v", hits)
	}
}

func BenchmarkLongSegments(b *testing.B) {
	pairs := aligntest.Segments(2100, 8)
	c := Corpus{Source: japanese, Target: english, Pairs: pairs[100:]}
	build := func(b *testing.B) *Index {
		x, err := Build(b.Context(), c, nil)
		if err != nil {
			b.Fatal(err)
		}
		return x
	}
	x := build(b)
	b.Run("index", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			build(b)
		}
	})
	b.Run("add 100", func(b *testing.B) {
		for b.Loop() {
			x.With(pairs[:100], nil)
		}
	})
	b.Run("search", func(b *testing.B) {
		for n := 0; b.Loop(); n++ {
			q := Query{Settings: Defaults(), Text: pairs[n%100].Source.Text, Limit: 5}
			hits, err := x.Search(b.Context(), q, &Journal{})
			if len(hits) == 0 {
				b.Fatal("no hits", err)
			}
		}
	})
}
