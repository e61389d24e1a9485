package build

import (
	"sync"

	"iikae/core/align"
	"iikae/core/paraphrase"
	"iikae/core/project/settings"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/builtin"
)

// defineRules sets up the rules. They are mined from the added corpora alone:
// an accepted paraphrase would only confirm the rule that made it.
func (g *Graph) defineRules() {
	g.Mining = newPart(g, partSpec[paraphrase.Mining]{
		name:    "mining",
		stamp:   stampOf(rulesStamp(), g.baseDigest(), g.Settings.Stamp("mining.")),
		compute: g.mine,
		pack:    paraphrase.Mining.Pack,
		unpack:  paraphrase.UnpackMining,
	})
	g.pivots = newPart(g, partSpec[paraphrase.Pivots]{
		name:    "pivots",
		stamp:   stampOf(rulesStamp(), g.baseLinks.stamp),
		compute: g.pivot,
		pack:    paraphrase.Pivots.Pack,
		unpack:  paraphrase.UnpackPivots,
	})
	g.patterns = newPart(g, partSpec[paraphrase.Patterns]{
		name:    "patterns",
		stamp:   stampOf(rulesStamp(), g.baseLinks.stamp, g.Settings.Stamp("mining.")),
		compute: g.learnPatterns,
		pack:    paraphrase.Patterns.Pack,
		unpack:  paraphrase.UnpackPatterns,
	})
	g.synonyms = newNode(g.readSynonyms)
	g.rules = newNode(g.newRuleSet)
}

func (g *Graph) mine(j Job) (paraphrase.Mining, error) {
	corpus, err := g.baseCorpus.Load(j)
	if err != nil {
		return nil, err
	}
	return paraphrase.Mine(corpus, g.Settings.Mining), nil
}

func (g *Graph) pivot(j Job) (paraphrase.Pivots, error) {
	var corpus []text.Pair
	var links [][]align.Link
	if err := inOrder(j, g.baseCorpus.into(&corpus), g.baseLinks.into(&links)); err != nil {
		return nil, err
	}
	return paraphrase.Pivoted(g.SourceAnalyser.Language, corpus, links), nil
}

func (g *Graph) learnPatterns(j Job) (paraphrase.Patterns, error) {
	var corpus []text.Pair
	var links [][]align.Link
	if err := inOrder(j, g.baseCorpus.into(&corpus), g.baseLinks.into(&links)); err != nil {
		return nil, err
	}
	return paraphrase.LearnPatterns(g.SourceAnalyser, corpus, links, g.Settings.Mining), nil
}

func (g *Graph) newRuleSet(j Job) (*paraphrase.RuleSet, error) {
	var r paraphrase.Resources
	err := inOrder(j, g.Mining.into(&r.Mining), g.pivots.into(&r.Pivots), g.patterns.into(&r.Patterns),
		g.synonyms.into(&r.Synonyms))
	if err != nil {
		return nil, err
	}
	if r.User, err = parseEntries(g.ownRules); err != nil {
		return nil, err
	}
	if starter := starters[g.SourceAnalyser.Language]; starter != nil && g.Settings.Candidates.Starter == settings.On {
		if r.Starter, err = starter(); err != nil {
			return nil, err
		}
	}
	return paraphrase.NewRuleSet(g.SourceAnalyser, r), nil
}

// starters are the starter dictionaries, which most languages lack. Each is parsed once.
var starters = map[text.Language]func() ([]paraphrase.Entry, error){
	text.Japanese: parsedOnce(builtin.Starter),
	text.English:  parsedOnce(builtin.EnglishStarter),
}

func parsedOnce(lines func() string) func() ([]paraphrase.Entry, error) {
	return sync.OnceValues(func() ([]paraphrase.Entry, error) { return paraphrase.ParseEntries(lines()) })
}

// parseEntries reads the translator's rules one by one, as a # is no comment there.
func parseEntries(lines []string) ([]paraphrase.Entry, error) {
	entries := make([]paraphrase.Entry, len(lines))
	for i, line := range lines {
		var err error
		if entries[i], err = paraphrase.ParseEntry(line); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// readSynonyms reads the groups of every synonym file.
func (g *Graph) readSynonyms(j Job) (groups [][]paraphrase.Synonym, err error) {
	for _, src := range g.sourcesOf(sources.Synonyms) {
		lines, err := g.file.Lines(j, src)
		if err != nil {
			return nil, err
		}
		for _, line := range lines {
			groups = append(groups, sources.SynonymGroup(line))
		}
	}
	return groups, nil
}
