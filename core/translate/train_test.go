package translate

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/text"
)

// longSegments generates aligned pairs of three sentences of 32 words each. Words follow
// Zipf's law, a tenth are code, the commonest have no link, and two phrases change places.
func longSegments(n int) (pairs []text.Pair, links [][]align.Link) {
	const sentences, length, moved = 3, 30, 12
	random := rand.New(rand.NewPCG(1, 2))
	vocabulary := rand.NewZipf(random, 1.1, 2, 5000)
	for range n {
		var source, target []string
		var linked []align.Link
		for range sentences {
			start := len(source) + 1
			from := make([]string, length)
			to := make([]string, length)
			for i := range from {
				j := i
				if i < moved {
					j = (i + moved/3) % moved
				}
				word := vocabulary.Uint64()
				from[i], to[j] = fmt.Sprint("s", word), fmt.Sprint("t", word)
				if i%10 == 5 {
					from[i] = fmt.Sprintf("`f%d`", random.Int())
					to[j] = from[i]
				}
				if word > 1 || from[i] == to[j] {
					linked = append(linked, align.Link{Source: start + i, Target: start + j})
				}
			}
			source = slices.Concat(source, []string{"So"}, from, []string{"."})
			target = slices.Concat(target, []string{"Thus"}, to, []string{"."})
			linked = append(linked, align.Link{Source: start + length, Target: start + length})
		}
		pairs = append(pairs, text.Pair{
			Source: runningEnglish.Analyse(strings.Join(source, " ")),
			Target: runningEnglish.Analyse(strings.Join(target, " ")),
		})
		links = append(links, linked)
	}
	return pairs, links
}

// untrained is the start of training, with sentences of up to longestInFull words giving all their rules.
func untrained(pairs []text.Pair, links [][]align.Link, longestInFull int) *training {
	sources, targets, links := sentencePairs(pairs, links)
	return &training{
		Model:         &Model{source: newSide(sources), target: newSide(targets), links: links},
		longestInFull: longestInFull,
	}
}

func TestCountingIgnoresTheOrderOfInstances(t *testing.T) {
	pairs, links := longSegments(2)
	tr := untrained(pairs, links, align.MaxWords)
	var instances []instance
	x := extractor{training: tr, visit: func(found instance) { instances = append(instances, found) }}
	x.extract(0, len(tr.links))
	var c counter
	want := c.countAndPrune(instances, tr)
	slices.Reverse(instances)
	got := c.countAndPrune(instances, tr)
	if len(want) == 0 || !reflect.DeepEqual(got, want) {
		t.Errorf("%d rules differ from the first %d", len(got), len(want))
	}
}

func TestPackedBytesIgnoreWorkersAndPasses(t *testing.T) {
	pairs, links := longSegments(30)
	var packed [2]pack.Writer
	for i, passes := range []int{1, 3} {
		tr := untrained(pairs, links, 0)
		if err := tr.learnRules(t.Context(), passes, nil); err != nil {
			t.Fatal(err)
		}
		tr.Pack(&packed[i])
	}
	if !bytes.Equal(packed[0].Bytes(), packed[1].Bytes()) {
		t.Error("the packed models differ")
	}
}

func TestGapRulesOfLongSentencesMustRecur(t *testing.T) {
	pairs, links := aligned(t, ja, en, reading...)
	tr := untrained(pairs, links, 0)
	if err := tr.learnRules(t.Context(), 1, nil); err != nil {
		t.Fatal(err)
	}
	for source, want := range map[string]bool{"X を 読む": true, "X を 買う": false, "花 を 買う": true} {
		p := patternOf(tr.source.symbolsOf(ja, strings.Fields(source)))
		if kept := len(tr.rulesFor(p)) > 0; kept != want {
			t.Errorf("%s kept: %v", source, kept)
		}
	}
}

func TestAWordAddsBoundedRules(t *testing.T) {
	// Word-for-word links make every span a phrase pair.
	var links []align.Link
	for i := range align.MaxWords {
		links = append(links, align.Link{Source: i, Target: i})
	}
	s := en.Analyse(strings.Repeat("a ", align.MaxWords))
	tr := untrained([]text.Pair{{Source: s, Target: s}}, [][]align.Link{links}, 0)
	perWord := tr.estimateInstances() / align.MaxWords
	if perWord < maxPhrase || perWord > 40 {
		t.Errorf("%d instances a word", perWord)
	}
}

func TestShortestSentencesFillTheBudget(t *testing.T) {
	sentences := []text.Sentence{en.Analyse("a b c d e"), en.Analyse("a b"), en.Analyse("a b c")}
	for budget, want := range map[int]int{12: 2, 13: 4, 38: align.MaxWords} {
		if got := longestWithin(budget, sentences); got != want {
			t.Errorf("a budget of %d: %d words, want %d", budget, got, want)
		}
	}
}

func BenchmarkTrainLongSegments(b *testing.B) {
	pairs, links := longSegments(3000)
	b.ReportAllocs()
	for b.Loop() {
		m, err := Train(b.Context(), pairs, links, nil)
		if err != nil {
			b.Fatal(err)
		}
		var w pack.Writer
		m.Pack(&w)
		b.ReportMetric(float64(len(w.Bytes()))/1e6, "packed-MB")
	}
}

func BenchmarkTranslateLongSegment(b *testing.B) {
	const held = 100
	pairs, links := longSegments(3000)
	m, err := Train(b.Context(), pairs[held:], links[held:], nil)
	if err != nil {
		b.Fatal(err)
	}
	tr := New(m, Options{runningEnglish, runningEnglish, DefaultWeights(text.English), nil, DefaultBeam})
	for i := 0; b.Loop(); i++ {
		tr.Translate(pairs[i%held].Source, 1)
	}
}
