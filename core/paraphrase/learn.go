package paraphrase

import (
	"cmp"
	"slices"

	"iikae/core/align"
	"iikae/core/text"
)

// PatternPair is a rule with gaps that a corpus gives, in an Entry's notation.
type PatternPair struct {
	From, To string
	Sets     int     // sets of sentences with one translation that show it
	Pivot    float32 // as a PivotPair's score
	Cue      string  // the stem of a word that the translation must have, if any
}

// Patterns is the rules with gaps that a corpus gives.
type Patterns []PatternPair

// LearnPatterns finds rules with gaps, from sentences with one translation and
// by pivoting. It finds none where such rules cannot be applied.
func LearnPatterns(a text.Analyser, corpus []text.Pair, links [][]align.Link, s MiningSettings) Patterns {
	if !takesGaps(a) {
		return nil
	}
	patterns := slices.Concat(minePatterns(corpus, s), pivotPatterns(corpus, links))
	slices.SortFunc(patterns, func(p, q PatternPair) int {
		byEvidence := cmp.Or(q.Sets-p.Sets, cmp.Compare(q.Pivot, p.Pivot))
		return cmp.Or(byEvidence, cmp.Compare(p.From, q.From), cmp.Compare(p.To, q.To))
	})
	return patterns[:min(len(patterns), maxPatterns)]
}

// maxPatterns bounds the time that Propose spends on learned rules.
const maxPatterns = 500

// takesGaps reports whether a's sentences can be matched against rules with gaps.
func takesGaps(a text.Analyser) bool { return a.Language == text.Japanese && !a.Tokenized }

func (rs *RuleSet) addPatterns(patterns Patterns) {
	for _, p := range patterns {
		e, err := ParseEntry(p.From + " > " + p.To)
		if err != nil {
			continue // the corpus's words held a mark of the notation
		}
		if p.Cue != "" {
			e.cues = []string{p.Cue}
		}
		rs.addEntries([]Entry{e}, Evidence{Sets: p.Sets, Kept: p.Sets > 0, Pivot: p.Pivot})
	}
}

// constituent is a run of words that a gap of some kind would take.
type constituent struct {
	text.Range
	kind string
}

// constituentAt finds the longest phrase of one of the kinds that starts at word i.
func (s *phrased) constituentAt(i int, kinds ...string) (constituent, bool) {
	if !s.starts[i] {
		return constituent{}, false
	}
	for _, name := range kinds {
		kind := gapKinds[name]
		for end := min(i+kind.maxWords, len(s.Words)); end > i; end-- {
			if r := (text.Range{Start: i, End: end}); kind.holds(s, r) {
				return constituent{r, name}, true
			}
		}
	}
	return constituent{}, false
}

// isParticular reports a word that a learned rule must not spell out: it would add or lose a fact.
func isParticular(w text.Word) bool {
	return isNumberOrName(w) || w.POS == text.Pronoun || w.POS == text.Symbol || w.Has(text.Markup|text.Protected)
}
