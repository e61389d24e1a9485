package project

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"iikae/core/pack"
	"iikae/core/similar"
	"iikae/data/store"
)

// searchCorpus reads the file that IIKAE_BENCH_CORPUS names, or else makes up
// IIKAE_BENCH_PAIRS pairs, whose vocabulary grows with their number.
func searchCorpus(b *testing.B) []store.Pair {
	if path := os.Getenv("IIKAE_BENCH_CORPUS"); path != "" {
		return must(empty(b).Read(Corpus, input(path, string(must(os.ReadFile(path)))), AddOptions{})).content.Pairs
	}
	pairs := make([]store.Pair, must(strconv.Atoi(cmp.Or(os.Getenv("IIKAE_BENCH_PAIRS"), "20000"))))
	random := rand.New(rand.NewPCG(1, 1))
	words := rand.NewZipf(random, 1.1, 3, uint64(len(pairs)/3))
	kana, particles := []rune("カキクケコサシスセソタチツテトナニヌネノマミムメモラリルレロ"), []rune("はがをにでとのも")
	for i := range pairs {
		var source, target strings.Builder
		for range 3 + random.IntN(6) {
			word := words.Uint64()
			for n := int(word) + 900; n > 0; n /= len(kana) {
				source.WriteRune(kana[n%len(kana)])
			}
			source.WriteRune(particles[random.IntN(len(particles))])
			fmt.Fprintf(&target, "w%d ", word)
		}
		pairs[i] = store.Pair{Source: source.String() + "あります。", Target: target.String() + "is here."}
	}
	return pairs
}

func projectOf(b *testing.B, pairs []store.Pair) *Project {
	p := empty(b)
	_, _, err := p.store.AddSource(b.Context(), Source{Name: "pairs", Kind: Corpus},
		store.Content{Languages: store.Languages{Source: "ja", Target: "en"}, Pairs: pairs})
	check(b, err)
	return p
}

func percentile95(b *testing.B, pairs []store.Pair, query func(store.Pair)) {
	runtime.GC() // of what setting up left
	var times []time.Duration
	for i := 0; b.Loop(); i++ {
		start := time.Now()
		query(pairs[i*7919%len(pairs)])
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)*95/100].Seconds()*1000, "p95-ms")
}

func BenchmarkSimilar(b *testing.B) {
	pairs := searchCorpus(b)
	p := projectOf(b, pairs)
	check(b, p.PrepareSearch(b.Context(), nil))
	w := must(p.workshop())
	b.Run("index", func(b *testing.B) {
		for b.Loop() {
			must(w.indexSentences(job{b.Context(), nil}))
		}
	})
	p = reopen(b, p)
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			data, _, err := p.store.Part(w.similar.index.name, w.similar.index.stamp)
			check(b, err)
			similar.Unpack(pack.NewReader(data))
			b.ReportMetric(float64(len(data))/1e6, "MB")
		}
	})
	search := func(b *testing.B) {
		check(b, p.PrepareSearch(b.Context(), nil))
		percentile95(b, pairs, func(pair store.Pair) {
			must(p.SimilarTo(b.Context(), Candidate{Original: pair.Source, Paraphrase: "でも" + pair.Source, Translation: pair.Target}, 5))
		})
	}
	b.Run("query", search)
	b.Run("concordance", func(b *testing.B) {
		percentile95(b, pairs, func(pair store.Pair) {
			first, _, _ := strings.Cut(pair.Target, " ")
			_, _, err := p.Concordance(b.Context(), first, 100)
			check(b, err)
		})
	})
	b.Run("query-after-100000-decisions", func(b *testing.B) {
		decided := make([]Candidate, 100_000)
		for i := range decided {
			pair := pairs[i%len(pairs)]
			decided[i] = Candidate{ID: ID(i + 1), Paraphrase: pair.Source + strconv.Itoa(i/len(pairs)), Translation: pair.Target}
		}
		must(p.DecideAll(b.Context(), decided, Accepted))
		start := time.Now()
		check(b, p.PrepareSearch(b.Context(), nil))
		catchUp := time.Since(start)
		search(b)
		b.ReportMetric(catchUp.Seconds()*1000, "catch-up-ms")
	})
}

// BenchmarkSiblingRecall holds out one sentence of up to 3,000 translations that
// have several, and reports how often another of them is in the top five.
func BenchmarkSiblingRecall(b *testing.B) {
	pairs := distinct(searchCorpus(b), func(p store.Pair) store.Pair { return p })
	rand.New(rand.NewPCG(7, 7)).Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
	var kept, held []store.Pair
	seen := map[string]int{}
	for _, pair := range pairs {
		seen[pair.Target]++
	}
	for _, pair := range pairs {
		if seen[pair.Target] > 1 && len(held) < 3000 {
			held, seen[pair.Target] = append(held, pair), 0
		} else {
			kept = append(kept, pair)
		}
	}
	if len(held) == 0 {
		b.Skip("no translation has two sources")
	}
	p := projectOf(b, kept)
	for b.Loop() {
		found := 0
		for _, pair := range held {
			if slices.ContainsFunc(must(p.Similar(b.Context(), pair.Source, 5)), func(h Hit) bool { return h.Target == pair.Target }) {
				found++
			}
		}
		b.ReportMetric(float64(found)/float64(len(held)), "recall@5")
	}
}
