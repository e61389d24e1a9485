package similar

import (
	"flag"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"iikae/core/text"
)

func split(s string) sentence {
	empty := &thesaurus{forms: &text.Vocabulary{}}
	return empty.annotate(text.Analyser{Language: text.Japanese, Tokenized: true}.Analyse(s))
}

const football = "5-1 で ブラジル は スペイン に 完勝"

func TestWorkedExample(t *testing.T) {
	query := split(football)
	hit := split("日本 は 韓国 に 3-0 で 勝利")
	l, similarity := link(text.Japanese, query, hit)
	want := []Link{{0, 4, 7}, {1, 5, 8}, {2, 0, 7}, {3, 1, 8}, {4, 2, 7}, {5, 3, 8}, {6, 6, 4}}
	if !slices.Equal(l.links(), want) || l.weight != 253_381 || math.Round(100*similarity) != 78 {
		t.Errorf("links %v, W %v, similarity %v", l.links(), l.weight, similarity)
	}
	for _, s := range []sentence{query, hit} {
		w := selfWeight(text.Phrases(text.Japanese, s.Words))
		if w != 692_224 {
			t.Errorf("%s against itself: %v", s.Text, w)
		}
	}
}

func TestALinkIsReplacedByABetterOne(t *testing.T) {
	l, _ := link(text.Japanese, split(football), split("日本 は 4-0 で 韓国 に 完勝 した"))
	if !slices.Contains(l.links(), Link{2, 0, SameClass}) {
		t.Errorf("ブラジル is not linked to 日本: %v", l.links())
	}
}

func TestLikeness(t *testing.T) {
	for pair, want := range map[string]Likeness{
		"ＡＢ ab": Same, "分かる わかる": SameClass, "三 5": SameClass, "電車 列車": Related, "橋 箸": 0, "犬 空": 0,
	} {
		s := split(pair)
		if likeness(s.terms[0], s.terms[1]) != want {
			t.Errorf("%s: got %d, want %d", pair, likeness(s.terms[0], s.terms[1]), want)
		}
	}
}

// weightOf is W by its definition.
func weightOf(l *alignment, links []Link) (w float64) {
	sums := map[[2]int]int{}
	for _, link := range links {
		sums[[2]int{l.queryPhrase[link.Query], l.hitPhrase[link.Hit]}] += int(link.Likeness)
	}
	for at := range sums {
		if sums[[2]int{at[0] - 1, at[1] - 1}] == 0 {
			run := 0
			for ; sums[at] != 0; at = [2]int{at[0] + 1, at[1] + 1} {
				run += sums[at] * sums[at]
			}
			w += square(run)
		}
	}
	return w
}

func TestGreedyEndsAtALocalMaximum(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	word := rapid.SampledFrom(split("猫 は 電車 に 列車 3 5 乗る").Words)
	draw := func(t *rapid.T, name string) sentence {
		empty := &thesaurus{forms: &text.Vocabulary{}}
		return empty.annotate(text.Sentence{Words: rapid.SliceOfN(word, 1, 12).Draw(t, name)})
	}
	rapid.Check(t, func(t *rapid.T) {
		query, hit := draw(t, "query"), draw(t, "hit")
		l, similarity := link(text.Japanese, query, hit)
		want := weightOf(l, l.links())
		if l.weight != want || similarity > 1 {
			t.Fatalf("W %v, want %v; similarity %v", l.weight, want, similarity)
		}
		for _, tried := range pairTable(query.terms, hit.terms) {
			conflicts := func(k Link) bool { return k.Query == tried.Query || k.Hit == tried.Hit }
			rest := slices.DeleteFunc(l.links(), conflicts)
			if weightOf(l, append(rest, tried)) > l.weight {
				t.Fatalf("%v would raise W", tried)
			}
		}
	})
}
