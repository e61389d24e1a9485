package build

import (
	"fmt"
	"slices"

	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/store"
)

// Changes are how the corpus as it stands differs from the baseline.
type Changes struct{ Added, Removed []text.Pair }

// defineCorpus sets up the corpus. Each added file is analysed once and the
// analysis kept, so adding another analyses only that one.
func (g *Graph) defineCorpus() {
	for _, src := range g.sourcesOf(sources.Corpus) {
		g.partNames = append(g.partNames, analysisName(src, "source"), analysisName(src, "target"))
	}
	g.files = newNode(g.readFiles)
	g.text = g.textOf(g.now)
	g.baseText = g.textOf(g.baseline)
	g.Texts = newNode(func(j Job) ([]store.Pair, error) {
		now, err := g.text.Load(j)
		if err != nil {
			return nil, err
		}
		return now.pairs, nil
	})
	g.baseCorpus = newNode(g.analyseBaseline)
	g.changes = newNode(g.analyseChanges)
	g.Corpus = newNode(func(j Job) ([]text.Pair, error) {
		return withChanges(j, g, g.baseCorpus, func(added text.Pair) text.Pair { return added })
	})
	g.joinedText = newNode(g.readJoined)
	g.joined = newNode(func(j Job) ([]text.Pair, error) {
		pairs, err := g.joinedText.Load(j)
		if err != nil {
			return nil, err
		}
		return g.Analyse(j, pairs)
	})
}

// baseAnalyser is the source side's analyser as the baseline had it.
func (g *Graph) baseAnalyser() text.Analyser {
	a := g.SourceAnalyser
	a.Terms = text.NewTerms(g.baseline.terms)
	return a
}

func (g *Graph) analyseBaseline(j Job) ([]text.Pair, error) {
	var files [][]store.Pair
	var base *corpusText
	if err := inOrder(j, g.files.into(&files), g.baseText.into(&base)); err != nil {
		return nil, err
	}
	analyser := g.baseAnalyser()
	corpus := make([]text.Pair, len(base.pairs))
	for i, src := range g.sourcesOf(sources.Corpus)[:len(g.baseline.corpora)] {
		analysed, err := g.analyseFile(j, src, files[i], analyser)
		if err != nil {
			return nil, err
		}
		for k, p := range files[i] {
			if at, ok := base.index[p]; ok {
				corpus[at] = analysed[k]
			}
		}
	}
	err := parallel.Chunks(j, len(corpus), nil, func(start, end int) {
		for i := start; i < end; i++ {
			if inNoFile := corpus[i].Source.Text == ""; inNoFile { // as it is corrected
				corpus[i] = g.analysePair(analyser, base.pairs[i])
			}
		}
	})
	return corpus, err
}

func (g *Graph) analyseFile(j Job, src sources.Source, pairs []store.Pair, source text.Analyser) ([]text.Pair, error) {
	sourceTexts := make([]string, len(pairs))
	targetTexts := make([]string, len(pairs))
	for i, p := range pairs {
		sourceTexts[i], targetTexts[i] = p.Source, p.Target
	}
	var sourceSide, targetSide []text.Sentence
	err := together(j,
		func(j Job) (err error) {
			name := analysisName(src, "source")
			sourceSide, err = g.analysis(j, name, source, sourceTexts, j.Progress(AnalysingCorpus))
			return err
		},
		func(j Job) (err error) {
			targetSide, err = g.analysis(j, analysisName(src, "target"), g.TargetAnalyser, targetTexts, nil)
			return err
		})
	if err != nil {
		return nil, err
	}
	analysed := make([]text.Pair, len(pairs))
	for i := range analysed {
		analysed[i] = text.Pair{Source: sourceSide[i], Target: targetSide[i]}
	}
	return analysed, nil
}

func analysisName(src sources.Source, piece string) string {
	return "analysis/" + src.Digest + "/" + piece
}

// analysis splits the texts of one source, or reads how they were split before.
func (g *Graph) analysis(
	j Job, name string, a text.Analyser, texts []string, report parallel.Progress,
) ([]text.Sentence, error) {
	stamp := stampOf(analyserStamp(), string(a.Language))
	if a.Terms != nil {
		stamp = stampOf(stamp, fmt.Sprintf("%q", g.baseline.terms))
	}
	return readOrCompute(j, g, partSpec[[]text.Sentence]{
		name:    name,
		stamp:   stamp,
		compute: func(j Job) ([]text.Sentence, error) { return a.AnalyseAll(j, texts, report) },
		pack:    func(s []text.Sentence, w *pack.Writer) { text.PackSentences(w, s) },
		unpack:  func(r *pack.Reader) []text.Sentence { return text.UnpackSentences(r, texts) },
	})
}

func (g *Graph) analysePair(source text.Analyser, p store.Pair) text.Pair {
	return text.Pair{Source: source.Analyse(p.Source), Target: g.TargetAnalyser.Analyse(p.Target)}
}

// Analyse splits pairs as the project's own are split.
func (g *Graph) Analyse(j Job, pairs []store.Pair) ([]text.Pair, error) {
	return parallel.Map(j, pairs, nil, func(p store.Pair) text.Pair { return g.analysePair(g.SourceAnalyser, p) })
}

func (g *Graph) analyseChanges(j Job) (c Changes, err error) {
	d, err := g.differenceFrom(j, g.baseline, g.baseText)
	if err != nil {
		return c, err
	}
	if c.Added, err = g.Analyse(j, d.added); err != nil {
		return c, err
	}
	analyser := g.baseAnalyser()
	c.Removed, err = parallel.Map(j, d.removed, nil, func(p store.Pair) text.Pair { return g.analysePair(analyser, p) })
	return c, err
}

// withChanges turns a list beside the baseline's pairs into one beside the corpus as it stands.
func withChanges[T any](j Job, g *Graph, ofBase *Node[[]T], ofAdded func(text.Pair) T) ([]T, error) {
	var list []T
	var changes Changes
	err := inOrder(j, ofBase.into(&list), g.changes.into(&changes))
	if err != nil || len(changes.Added)+len(changes.Removed) == 0 {
		return list, err
	}
	var base, now *corpusText
	if err := inOrder(j, g.baseText.into(&base), g.text.into(&now)); err != nil {
		return nil, err
	}
	current := make([]T, len(now.pairs))
	for i, p := range now.pairs {
		if at, ok := base.index[p]; ok {
			current[i] = list[at]
		}
	}
	added, err := parallel.Map(j, changes.Added, nil, ofAdded)
	for i, p := range changes.Added {
		current[now.index[TextOf(p)]] = added[i]
	}
	return current, err
}

// readJoined reads the accepted pairs that count as corpus, less those that the baseline has.
func (g *Graph) readJoined(j Job) ([]store.Pair, error) {
	accepted, err := g.file.GrownThrough(g.GrownThrough, g.baseline.corrected)
	if err != nil || len(accepted) == 0 {
		return nil, err
	}
	base, err := g.baseText.Load(j)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(accepted, base.has), nil
}

// AnalyseNew analyses those of the pairs that the corpus lacks.
func (g *Graph) AnalyseNew(j Job, pairs []store.Pair) ([]text.Pair, error) {
	now, err := g.text.Load(j)
	if err != nil {
		return nil, err
	}
	return g.Analyse(j, slices.DeleteFunc(pairs, now.has))
}
