package lookup_test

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
	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/internal/distinct"
	"iikae/core/project/lookup"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/similar"
	"iikae/data/store"
)

// searchCorpus reads the file that IIKAE_BENCH_CORPUS names, or else makes up
// IIKAE_BENCH_PAIRS pairs, whose vocabulary grows with their number.
func searchCorpus(b *testing.B) []store.Pair {
	if path := os.Getenv("IIKAE_BENCH_CORPUS"); path != "" {
		p := Empty(b)
		Add(b, p, sources.Corpus, path, string(Must(os.ReadFile(path))))
		added := Must(p.Sources.List())[0]
		return Must(Store(b, p).Pairs(added))
	}
	pairs := make([]store.Pair, Must(strconv.Atoi(cmp.Or(os.Getenv("IIKAE_BENCH_PAIRS"), "20000"))))
	random := rand.New(rand.NewPCG(1, 1))
	words := rand.NewZipf(random, 1.1, 3, uint64(len(pairs)/3))
	kana := []rune("カキクケコサシスセソタチツテトナニヌネノマミムメモラリルレロ")
	particles := []rune("はがをにでとのも")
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

func projectOf(b *testing.B, pairs []store.Pair) *project.Project {
	p := Empty(b)
	_, err := Store(b, p).AddSource(b.Context(), sources.Source{Name: "pairs", Kind: sources.Corpus},
		store.Content{Languages: store.Languages{Source: "ja", Target: "en"}, Pairs: pairs})
	Check(b, err)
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
	Check(b, p.Lookup.PrepareSearch(b.Context(), nil))
	g := Must(p.Builder.Graph())
	corpus := similar.Corpus{Source: g.SourceAnalyser, Target: g.TargetAnalyser}
	corpus.Pairs = Must(g.Corpus.Load(build.NewJob(b.Context(), nil)))
	file := Store(b, p)
	stamp := Must(file.Stamps())["similar"]
	b.Run("index", func(b *testing.B) {
		for b.Loop() {
			job := build.NewJob(b.Context(), nil)
			Must(similar.Build(job, corpus, job.Progress(build.Indexing)))
		}
	})
	p = Reopen(b, p)
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			data, _, err := file.Part("similar", stamp)
			Check(b, err)
			similar.Unpack(pack.NewReader(data))
			b.ReportMetric(float64(len(data))/1e6, "MB")
		}
	})
	search := func(b *testing.B) {
		Check(b, p.Lookup.PrepareSearch(b.Context(), nil))
		percentile95(b, pairs, func(pair store.Pair) {
			c := review.Candidate{Original: pair.Source, Paraphrase: "でも" + pair.Source, Translation: pair.Target}
			Must(p.Lookup.SimilarTo(b.Context(), c, 5))
		})
	}
	b.Run("query", search)
	b.Run("concordance", func(b *testing.B) {
		percentile95(b, pairs, func(pair store.Pair) {
			first, _, _ := strings.Cut(pair.Target, " ")
			_, _, err := p.Lookup.Concordance(b.Context(), first, 100)
			Check(b, err)
		})
	})
	b.Run("query-after-100000-decisions", func(b *testing.B) {
		decided := make([]review.Candidate, 100_000)
		for i := range decided {
			pair := pairs[i%len(pairs)]
			paraphrase := pair.Source + strconv.Itoa(i/len(pairs))
			decided[i] = review.Candidate{ID: review.ID(i + 1), Paraphrase: paraphrase, Translation: pair.Target}
		}
		Must(p.Review.DecideAll(b.Context(), decided, review.Accepted))
		start := time.Now()
		Check(b, p.Lookup.PrepareSearch(b.Context(), nil))
		catchUp := time.Since(start)
		search(b)
		b.ReportMetric(catchUp.Seconds()*1000, "catch-up-ms")
	})
}

// BenchmarkSiblingRecall holds out one sentence of up to 3,000 translations that
// have several, and reports how often another of them is in the top five.
func BenchmarkSiblingRecall(b *testing.B) {
	pairs := distinct.Values(searchCorpus(b))
	rand.New(rand.NewPCG(7, 7)).Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
	var kept, held []store.Pair
	seen := map[string]int{}
	for _, pair := range pairs {
		seen[pair.Target]++
	}
	for _, pair := range pairs {
		if seen[pair.Target] > 1 && len(held) < 3000 {
			held = append(held, pair)
			seen[pair.Target] = 0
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
			hits := Must(p.Lookup.Similar(b.Context(), pair.Source, 5))
			if slices.ContainsFunc(hits, func(h lookup.Hit) bool { return h.Target == pair.Target }) {
				found++
			}
		}
		b.ReportMetric(float64(found)/float64(len(held)), "recall@5")
	}
}
