package build

import (
	"iikae/core/align"
	"iikae/core/ngram"
	"iikae/core/paraphrase"
	"iikae/core/project/sources"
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

	// Of the corpus as it stands, with the translator's corrections.
	Texts  *Node[[]store.Pair]
	Corpus *Node[[]text.Pair]    // the same, analysed
	Links  *Node[[][]align.Link] // beside those, without the translator's own links
	Index  *Node[*similar.Index]
	Judge  *Node[*Judge]

	// Learned from the baseline.
	Aligner     *Node[*align.Model]
	Mining      Part[paraphrase.Mining]
	Style       Part[*style.Profile]
	Translators [2]Part[*translate.Model] // by Direction

	Dictionary *Node[*align.Dictionary] // holds nil when the project has none

	files          *Node[[][]store.Pair]
	text, baseText *Node[*corpusText]
	baseCorpus     *Node[[]text.Pair]
	changes        *Node[Changes]
	joinedText     *Node[[]store.Pair] // the accepted pairs that count as corpus
	joined         *Node[[]text.Pair]

	baseLinks               Part[[][]align.Link]
	baseIndex               Part[*similar.Index]
	baseWritten, colloquial Part[*ngram.Table]
	written                 *Node[*ngram.Table]
	pivots                  Part[paraphrase.Pivots]
	patterns                Part[paraphrase.Patterns]
	synonyms                *Node[[][]paraphrase.Synonym]
	rules                   *Node[*paraphrase.RuleSet]
	quality                 quality

	file      *store.Store
	baseline  snapshot
	covered   *coverage // by the last build, if the next can amend it
	afresh    bool      // ignore what the file has
	isSample  bool
	partNames []string
	targets   []target
}

// newGraph builds on what is covered already. If that is nil, the corpus as it stands is the baseline.
func newGraph(file *store.Store, s state, covered *coverage) *Graph {
	g := &Graph{
		state:          s,
		SourceAnalyser: text.Analyser{Language: text.Language(s.Source), Tokenized: s.Tokenized},
		TargetAnalyser: text.Analyser{Language: text.Language(s.Target), Tokenized: s.Tokenized},
		file:           file,
		baseline:       s.now,
		covered:        covered,
		partNames:      []string{candidatesPart, verdictsPart, weightsPart, coveragePart},
	}
	g.SourceAnalyser.Terms = text.NewTerms(s.now.terms)
	if covered != nil {
		g.baseline = covered.baseline
	}
	g.defineCorpus()
	g.defineTables()
	g.defineAlignment()
	g.defineRules()
	g.defineStyle()
	g.defineIndex()
	g.defineQuality()
	g.defineTranslators()
	g.Judge = newNode(g.newJudge)
	return g
}

// baseDigest sums up the baseline, and the sources of some other kinds.
func (g *Graph) baseDigest(kinds ...sources.Kind) string {
	return stampOf(g.baseline.stamp(), g.digest(kinds...))
}

func (g *Graph) isReadOnly() bool { return g.file.Writable() != nil }
