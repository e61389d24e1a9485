package build

import (
	"sync"

	"iikae/core/align"
	"iikae/core/ngram"
	"iikae/core/paraphrase"
	"iikae/core/similar"
	"iikae/core/style"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/data/store"
)

// Graph is everything that is derived from one state of a project. Each node is
// computed or read only when it is wanted. Stored parts depend on each other
// through their stamps.
type Graph struct {
	state
	SourceAnalyser, TargetAnalyser text.Analyser

	Texts       *Node[[]store.Pair]      // the pairs of the added corpora
	Corpus      *Node[[]text.Pair]       // the same, analysed
	Dictionary  *Node[*align.Dictionary] // holds nil when the project has none
	Aligner     *Node[*align.Model]
	Links       Part[[][]align.Link] // beside Corpus, without the translator's corrections
	Mining      Part[paraphrase.Mining]
	Style       Part[*style.Profile]
	Index       Part[*similar.Index]
	Judge       *Node[*Judge]
	Translators [2]Part[*translate.Model] // by Direction

	analysed            *Node[analysedCorpus]
	grown               *Node[[]text.Pair] // Corpus, then the accepted pairs that have joined it
	written, colloquial Part[*ngram.Table]
	pivots              Part[paraphrase.Pivots]
	synonyms            *Node[[][]paraphrase.Synonym]
	rules               *Node[*paraphrase.RuleSet]

	id        string
	file      *store.Store
	afresh    bool // ignore what the file has
	partNames []string
	targets   []target

	mu      sync.Mutex
	unsaved []store.Part
}

func newGraph(file *store.Store, s state) *Graph {
	g := &Graph{
		state:          s,
		SourceAnalyser: text.Analyser{Language: text.Language(s.Source), Tokenized: s.Tokenized, Terms: text.NewTerms(s.terms)},
		TargetAnalyser: text.Analyser{Language: text.Language(s.Target), Tokenized: s.Tokenized},
		id:             s.identity(),
		file:           file,
		partNames:      []string{candidatesPart, verdictsPart, weightsPart, coveragePart},
	}
	g.defineCorpus()
	g.defineTables()
	g.defineAlignment()
	g.defineRules()
	g.defineStyle()
	g.defineIndex()
	g.defineTranslators()
	g.Judge = newNode(g, g.newJudge)
	return g
}

func (g *Graph) addUnsaved(parts ...store.Part) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.unsaved = append(g.unsaved, parts...)
}

// withUnsaved adds to b every part made since the last save.
func (g *Graph) withUnsaved(j Job, b store.Build) store.Build {
	g.mu.Lock()
	defer g.mu.Unlock()
	b.Parts = append(b.Parts, g.unsaved...)
	b.Keep = g.partNames
	b.GrownThrough = g.GrownThrough
	b.Stored = j.Progress(Saving)
	g.unsaved = nil
	return b
}

// save stores every part made since the last save.
func (g *Graph) save(j Job) error {
	b := g.withUnsaved(j, store.Build{})
	if len(b.Parts) == 0 {
		return nil
	}
	err := g.file.SaveBuild(j, b)
	if err != nil {
		g.addUnsaved(b.Parts...)
	}
	return err
}
