package build

import (
	"fmt"
	"slices"

	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/project/internal/distinct"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/store"
)

// side is the source or the target of pairs. It names their stored analysis.
type side string

const (
	sourceSide side = "source"
	targetSide side = "target"
)

// defineCorpus sets up the corpus. Each added file is analysed once and the
// analysis kept, so adding another analyses only that one.
func (g *Graph) defineCorpus() {
	for _, src := range g.sourcesOf(sources.Corpus) {
		g.partNames = append(g.partNames, analysisName(src, string(sourceSide)), analysisName(src, string(targetSide)))
	}
	g.Texts = newNode(g, g.readTexts)
	g.analysed = newNode(g, g.analyseCorpus)
	g.Corpus = newNode(g, func(j Job) ([]text.Pair, error) {
		analysed, err := g.analysed.get(j)
		return analysed.pairs, err
	})
	g.grown = newNode(g, g.growCorpus)
}

func (g *Graph) readTexts(Job) ([]store.Pair, error) {
	var all []store.Pair
	for _, src := range g.sourcesOf(sources.Corpus) {
		pairs, err := g.file.Pairs(src)
		if err != nil {
			return nil, err
		}
		all = append(all, pairs...)
	}
	return distinct.Values(all), nil
}

type analysedCorpus struct {
	pairs    []text.Pair
	fileEnds []int
}

func (g *Graph) analyseCorpus(j Job) (all analysedCorpus, err error) {
	for _, src := range g.sourcesOf(sources.Corpus) {
		pairs, err := g.file.Pairs(src)
		if err != nil {
			return all, err
		}
		analysed, err := analysePairs(pairs, func(texts []string, s side) ([]text.Sentence, error) {
			return g.analysis(j, analysisName(src, string(s)), g.analyser(s), texts, j.Progress(AnalysingCorpus))
		})
		if err != nil {
			return all, err
		}
		all.pairs = distinct.By(append(all.pairs, analysed...), TextOf)
		all.fileEnds = append(all.fileEnds, len(all.pairs))
	}
	return all, nil
}

func (g *Graph) analyser(s side) text.Analyser {
	if s == sourceSide {
		return g.SourceAnalyser
	}
	return g.TargetAnalyser
}

func (g *Graph) growCorpus(j Job) ([]text.Pair, error) {
	corpus, err := g.Corpus.get(j)
	if err != nil {
		return nil, err
	}
	accepted, err := g.file.AcceptedThrough(g.GrownThrough)
	if err != nil || len(accepted) == 0 {
		return corpus, err
	}
	joined, err := g.AnalyseNew(j, accepted)
	return slices.Concat(corpus, joined), err
}

// AnalyseNew analyses those of the pairs that the added corpora lack.
func (g *Graph) AnalyseNew(j Job, pairs []store.Pair) ([]text.Pair, error) {
	corpus, err := g.Corpus.get(j)
	if err != nil {
		return nil, err
	}
	have := pairSet(corpus)
	pairs = slices.DeleteFunc(pairs, func(p store.Pair) bool { return have[p] })
	return analysePairs(pairs, func(texts []string, s side) ([]text.Sentence, error) {
		return g.analyser(s).AnalyseAll(j, texts, nil)
	})
}

func analysisName(src sources.Source, piece string) string {
	return "analysis/" + src.Digest + "/" + piece
}

// analysis splits the texts of one source, or reads how they were split before.
func (g *Graph) analysis(
	j Job, name string, a text.Analyser, texts []string, report parallel.Progress,
) ([]text.Sentence, error) {
	return readOrCompute(j, g, partSpec[[]text.Sentence]{
		name:    name,
		stamp:   stampOf(analyserStamp(), string(a.Language), fmt.Sprint(g.terms)),
		compute: func(j Job) ([]text.Sentence, error) { return a.AnalyseAll(j, texts, report) },
		pack:    func(s []text.Sentence, w *pack.Writer) { text.PackSentences(w, s) },
		unpack:  func(r *pack.Reader) []text.Sentence { return text.UnpackSentences(r, texts) },
	})
}

func analysePairs(pairs []store.Pair, analyse func([]string, side) ([]text.Sentence, error)) ([]text.Pair, error) {
	sourceTexts := make([]string, len(pairs))
	targetTexts := make([]string, len(pairs))
	for i, p := range pairs {
		sourceTexts[i], targetTexts[i] = p.Source, p.Target
	}
	sourceSentences, err := analyse(sourceTexts, sourceSide)
	if err != nil {
		return nil, err
	}
	targetSentences, err := analyse(targetTexts, targetSide)
	if err != nil {
		return nil, err
	}
	analysed := make([]text.Pair, len(pairs))
	for i := range analysed {
		analysed[i] = text.Pair{Source: sourceSentences[i], Target: targetSentences[i]}
	}
	return analysed, nil
}

// TextOf is a pair without its analysis.
func TextOf(p text.Pair) store.Pair { return store.Pair{Source: p.Source.Text, Target: p.Target.Text} }

func pairSet(pairs []text.Pair) map[store.Pair]bool {
	set := make(map[store.Pair]bool, len(pairs))
	for _, p := range pairs {
		set[TextOf(p)] = true
	}
	return set
}
