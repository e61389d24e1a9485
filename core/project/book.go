package project

import (
	"iikae/core/align"
	"iikae/core/paraphrase"
	"iikae/core/text"
	"iikae/data/builtin"
)

// planRules sets up the rules. They are mined from the added corpora alone:
// an accepted paraphrase would only confirm the rule that made it.
func (w *workshop) planRules() {
	w.mining = newPart(w, recipe[paraphrase.Mining]{
		name: "mining", stamp: stampOf(w.digest(Corpus), w.settings.stamp("mining.")),
		make: func(j job) (paraphrase.Mining, error) {
			corpus, err := w.corpus.get(j)
			return paraphrase.Mine(corpus, w.settings.mining), err
		},
		pack: paraphrase.Mining.Pack, unpack: paraphrase.UnpackMining,
	})
	w.pivots = newPart(w, recipe[paraphrase.Pivots]{
		name: "pivots", stamp: stampOf(w.alignment.links.stamp),
		make: func(j job) (paraphrase.Pivots, error) {
			var corpus []text.Pair
			var links [][]align.Link
			if err := inOrder(j, into(&corpus, w.corpus.get), into(&links, w.alignment.links.get)); err != nil {
				return nil, err
			}
			return paraphrase.Pivoted(w.source.Language, corpus, links), nil
		},
		pack: paraphrase.Pivots.Pack, unpack: paraphrase.UnpackPivots,
	})
	w.book = later(w.newBook)
}

func (w *workshop) newBook(j job) (*paraphrase.Book, error) {
	var k paraphrase.Knowledge
	err := inOrder(j, into(&k.Mining, w.mining.get), into(&k.Pivots, w.pivots.get), into(&k.Synonyms, w.synonyms))
	if err != nil {
		return nil, err
	}
	for _, line := range w.ownRules { // one by one, as a # is no comment here
		entry, err := paraphrase.ParseEntry(line)
		if err != nil {
			return nil, err
		}
		k.User = append(k.User, entry)
	}
	if w.source.Language == text.Japanese && w.settings.starter == on {
		if k.Starter, err = paraphrase.ParseEntries(builtin.Starter()); err != nil {
			return nil, err
		}
	}
	return paraphrase.NewBook(w.source, k), nil
}

// synonyms reads the groups of every synonym file.
func (w *workshop) synonyms(j job) (groups [][]paraphrase.Synonym, err error) {
	for _, src := range w.of(Synonyms) {
		lines, err := w.store.Lines(j, src)
		if err != nil {
			return nil, err
		}
		for _, line := range lines {
			groups = append(groups, synonymGroup(line))
		}
	}
	return groups, nil
}
