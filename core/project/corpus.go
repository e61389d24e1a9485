package project

import (
	"slices"

	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/text"
	"iikae/data/store"
)

// planCorpus sets up the corpus. Each added file is analysed once and the
// analysis kept, so adding another analyses only that one.
func (w *workshop) planCorpus() {
	sources := w.of(Corpus)
	for _, src := range sources {
		w.names = append(w.names, analysisName(src, "source"), analysisName(src, "target"))
	}
	w.pairs = later(func(job) ([]store.Pair, error) {
		var all []store.Pair
		for _, src := range sources {
			pairs, err := w.store.Pairs(src)
			if err != nil {
				return nil, err
			}
			all = append(all, pairs...)
		}
		return distinct(all, func(p store.Pair) store.Pair { return p }), nil
	})
	w.corpus = later(func(j job) ([]text.Pair, error) {
		var all []text.Pair
		for _, src := range sources {
			pairs, err := w.store.Pairs(src)
			if err != nil {
				return nil, err
			}
			analysed, err := analysePairs(pairs, func(texts []string, side string) ([]text.Sentence, error) {
				return w.analysis(j, analysisName(src, side), w.analyser(side), texts, j.progress(AnalysingCorpus))
			})
			if err != nil {
				return nil, err
			}
			all = append(all, analysed...)
		}
		return distinct(all, plain), nil
	})
	w.grown = later(w.loadGrown)
}

func (w *workshop) analyser(side string) text.Analyser {
	if side == "source" {
		return w.source
	}
	return w.target
}

// loadGrown analyses the accepted pairs that count as corpus.
func (w *workshop) loadGrown(j job) ([]text.Pair, error) {
	accepted, err := w.store.AcceptedThrough(w.GrownThrough)
	if err != nil || len(accepted) == 0 {
		return nil, err
	}
	return w.analyseNew(j, accepted)
}

// analyseNew analyses those of the accepted pairs that the added corpora lack.
func (w *workshop) analyseNew(j job, accepted []store.Pair) ([]text.Pair, error) {
	corpus, err := w.corpus.get(j)
	if err != nil {
		return nil, err
	}
	have := pairSet(corpus)
	accepted = slices.DeleteFunc(accepted, func(p store.Pair) bool { return have[p] })
	return analysePairs(accepted, func(texts []string, side string) ([]text.Sentence, error) {
		return w.analyser(side).AnalyseAll(j, texts, nil)
	})
}

// whole is the added corpora and then the accepted pairs that have joined them.
func (w *workshop) whole(j job) ([]text.Pair, error) {
	corpus, err := w.corpus.get(j)
	if err != nil {
		return nil, err
	}
	grown, err := w.grown.get(j)
	return append(slices.Clip(corpus), grown...), err
}

func analysisName(src Source, side string) string { return "analysis/" + src.Digest + "/" + side }

// analysis splits the texts of one source, or reads how they were split before.
func (w *workshop) analysis(j job, name string, a text.Analyser, texts []string, report parallel.Progress) ([]text.Sentence, error) {
	return obtain(j, w, recipe[[]text.Sentence]{
		name: name, stamp: stampOf(string(a.Language)),
		make:   func(j job) ([]text.Sentence, error) { return a.AnalyseAll(j, texts, report) },
		pack:   func(s []text.Sentence, w *pack.Writer) { text.PackSentences(w, s) },
		unpack: func(r *pack.Reader) []text.Sentence { return text.UnpackSentences(r, texts) },
	})
}

func analysePairs(pairs []store.Pair, analyse func(texts []string, side string) ([]text.Sentence, error)) ([]text.Pair, error) {
	sourceTexts, targetTexts := make([]string, len(pairs)), make([]string, len(pairs))
	for i, p := range pairs {
		sourceTexts[i], targetTexts[i] = p.Source, p.Target
	}
	sources, err := analyse(sourceTexts, "source")
	if err != nil {
		return nil, err
	}
	targets, err := analyse(targetTexts, "target")
	if err != nil {
		return nil, err
	}
	analysed := make([]text.Pair, len(pairs))
	for i := range analysed {
		analysed[i] = text.Pair{Source: sources[i], Target: targets[i]}
	}
	return analysed, nil
}

func plain(p text.Pair) store.Pair { return store.Pair{Source: p.Source.Text, Target: p.Target.Text} }

func pairSet(pairs []text.Pair) map[store.Pair]bool {
	set := make(map[store.Pair]bool, len(pairs))
	for _, p := range pairs {
		set[plain(p)] = true
	}
	return set
}

// distinct keeps the first item with each key, in place.
func distinct[T any, K comparable](items []T, key func(T) K) []T {
	seen := make(map[K]bool, len(items))
	return slices.DeleteFunc(items, func(item T) bool {
		k := key(item)
		again := seen[k]
		seen[k] = true
		return again
	})
}
