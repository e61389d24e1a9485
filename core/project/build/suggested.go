package build

import (
	"slices"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/project/sources"
	"iikae/core/text"
	"iikae/data/store"
)

// judgeSuggested judges the rewordings in the wanted answers of language models, for pairs that the corpus still has.
func (g *Graph) judgeSuggested(j Job, judge *Judge, wanted func(store.Answer) bool) ([]pairCandidates, error) {
	answers, err := g.file.SuggestionsThrough(g.suggested)
	answers = slices.DeleteFunc(answers, func(a store.Answer) bool {
		return !wanted(a) || !judge.corpus.has(a.Original)
	})
	if err != nil || len(answers) == 0 {
		return nil, err
	}
	return parallel.Map(j, answers, j.Progress(Proposing), func(a store.Answer) pairCandidates {
		found := pairCandidates{original: a.Original}
		for _, rewording := range a.Rewordings {
			inCorpus := judge.corpus.has(store.Pair{Source: rewording, Target: a.Original.Target})
			if inCorpus || !g.KeepsProtected(a.Original.Source, rewording) {
				continue
			}
			v := judge.Row(sources.Row{
				Original:    a.Original.Source,
				Paraphrase:  rewording,
				Translation: a.Original.Target,
			})
			v.Origin = paraphrase.Suggested
			found.candidates = append(found.candidates, judge.candidate(v, a.Original.Target))
		}
		return found
	})
}

// Protected lists what a rewording must keep as it is written: a sentence's markup, and the translator's terms in it.
func (g *Graph) Protected(sentence string) []string {
	return append(markupOf(sentence), g.termsOf(sentence)...)
}

// KeepsProtected reports whether a rewording has just the markup of the original, in any order, and all its terms.
func (g *Graph) KeepsProtected(original, rewording string) bool {
	before := slices.Sorted(slices.Values(markupOf(original)))
	after := slices.Sorted(slices.Values(markupOf(rewording)))
	lost := missingFrom(g.termsOf(rewording), g.termsOf(original))
	return slices.Equal(before, after) && len(lost) == 0
}

func markupOf(sentence string) (pieces []string) {
	for _, span := range text.FindMarkup(sentence) {
		pieces = append(pieces, sentence[span.Start:span.End])
	}
	return pieces
}

func (g *Graph) termsOf(sentence string) (terms []string) {
	for _, span := range g.SourceAnalyser.Terms.Find(sentence) {
		terms = append(terms, sentence[span.Start:span.End])
	}
	return terms
}
