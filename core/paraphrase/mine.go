package paraphrase

import (
	"cmp"
	"slices"
	"strings"

	"iikae/core/text"
)

// MiningSettings are the limits of rule mining.
type MiningSettings struct {
	MinWords    int     // shorter sentences are left out
	MaxDistance int     // in words, between two sentences of a set
	MinSets     int     // a pair must be seen in this many sets
	MinShare    float64 // and make up this share of one of its expressions' uses
}

// DefaultMining is the published method's limits.
func DefaultMining() MiningSettings {
	return MiningSettings{MinWords: 4, MaxDistance: 2, MinSets: 3, MinShare: 0.05}
}

// maxSetSize bounds the comparisons for a translation that has a great many sources.
const maxSetSize = 64

// Expression is some words, or none, with one word of context on either side.
type Expression struct {
	Left, Right string // keys; text.StartKey and text.EndKey at the ends
	Middle      string // keys, joined by spaces
}

func expressionAt(s text.Sentence, r text.Range) Expression {
	middle := text.Keys(s.Words[r.Start:r.End])
	return Expression{Left: s.KeyAt(r.Start - 1), Right: s.KeyAt(r.End), Middle: strings.Join(middle, " ")}
}

func (e Expression) String() string {
	return strings.Join(strings.Fields(text.ShowKey(e.Left)+" "+e.Middle+" "+text.ShowKey(e.Right)), " ")
}

func compareExpressions(a, b Expression) int {
	return cmp.Or(cmp.Compare(a.Middle, b.Middle), cmp.Compare(a.Left, b.Left), cmp.Compare(a.Right, b.Right))
}

// Wording is an expression as the corpus uses it.
type Wording struct {
	Expression
	Text      string // the middle as written
	Frequency int
}

// WordingPair is two wordings that stood in the same place in sentences with
// the same translation.
type WordingPair struct {
	A, B Wording
	Sets int
	Kept bool // it passed the filter; if not, it is only weak evidence
}

// Mining is every pair of wordings that a corpus shows.
type Mining []WordingPair

// Mine extracts lexical paraphrases from a parallel corpus by Shimohata and
// Sumita's method. Groups is its last step.
func Mine(corpus []text.Pair, s MiningSettings) Mining {
	sets := map[[2]Expression]int{}
	wordings := map[Expression]*Wording{}
	for _, set := range synonymousSets(corpus, s.MinWords) {
		for pair := range differences(set, s.MaxDistance, wordings) {
			sets[pair]++
		}
	}
	countWordings(corpus, wordings, s.MaxDistance)

	mining := make(Mining, 0, len(sets))
	for pair, n := range sets {
		a, b := *wordings[pair[0]], *wordings[pair[1]]
		// 4. A pair must be frequent in itself, and beside at least one of its expressions.
		kept := n >= s.MinSets && float64(n) >= s.MinShare*float64(min(a.Frequency, b.Frequency))
		mining = append(mining, WordingPair{a, b, n, kept})
	}
	slices.SortFunc(mining, func(p, q WordingPair) int {
		return cmp.Or(
			q.Sets-p.Sets,
			compareExpressions(p.A.Expression, q.A.Expression),
			compareExpressions(p.B.Expression, q.B.Expression),
		)
	})
	return mining
}

// synonymousSets is step 1: sentences with the same translation form a set.
func synonymousSets(corpus []text.Pair, minWords int) [][]text.Sentence {
	var sets [][]text.Sentence
	index := make(map[string]int, len(corpus))
	for _, p := range corpus {
		if len(p.Source.Words) < minWords {
			continue
		}
		key := text.Fold(p.Target.Text)
		i, ok := index[key]
		if !ok {
			i = len(sets)
			index[key] = i
			sets = append(sets, nil)
		}
		if len(sets[i]) < maxSetSize {
			sets[i] = append(sets[i], p.Source)
		}
	}
	return slices.DeleteFunc(sets, func(set []text.Sentence) bool { return len(set) < 2 })
}

// differences is steps 2 and 3: it aligns each two sentences of a set, and
// makes an expression pair of each difference between those that are close.
func differences(set []text.Sentence, maxDistance int, wordings map[Expression]*Wording) map[[2]Expression]bool {
	note := func(s text.Sentence, r text.Range) Expression {
		e := expressionAt(s, r)
		if wordings[e] == nil {
			wordings[e] = &Wording{Expression: e, Text: s.Slice(r)}
		}
		return e
	}
	pairs := map[[2]Expression]bool{}
	for i, a := range set {
		for _, b := range set[:i] {
			if gap := len(a.Words) - len(b.Words); max(gap, -gap) > maxDistance {
				continue
			}
			changes, distance := text.Diff(a.Words, b.Words)
			if distance > maxDistance {
				continue
			}
			for _, c := range changes {
				pair := [2]Expression{note(a, c.Old), note(b, c.New)}
				slices.SortFunc(pair[:], compareExpressions)
				pairs[pair] = true
			}
		}
	}
	return pairs
}

func countWordings(corpus []text.Pair, wordings map[Expression]*Wording, longest int) {
	known := map[neighbours]bool{}
	for e := range wordings {
		known[neighbours{e.Left, e.Right}] = true
	}
	for _, p := range corpus {
		for start := range len(p.Source.Words) + 1 {
			for end := start; end <= min(start+longest, len(p.Source.Words)); end++ {
				r := text.Range{Start: start, End: end}
				if !known[neighboursOf(p.Source, r)] {
					continue
				}
				if w := wordings[expressionAt(p.Source, r)]; w != nil {
					w.Frequency++
				}
			}
		}
	}
}

// Group is wordings that can stand for each other, the most frequent first.
// That one is the group's standard.
type Group []Wording

// Groups is step 5: it joins the kept pairs transitively.
func (m Mining) Groups() []Group {
	groupOf := map[Expression]*Group{}
	find := func(w Wording) *Group {
		if groupOf[w.Expression] == nil {
			groupOf[w.Expression] = &Group{w}
		}
		return groupOf[w.Expression]
	}
	for _, p := range m {
		if !p.Kept {
			continue
		}
		if a, b := find(p.A), find(p.B); a != b {
			*a = append(*a, *b...)
			for _, w := range *b {
				groupOf[w.Expression] = a
			}
		}
	}
	byFrequency := func(a, b Wording) int {
		return cmp.Or(b.Frequency-a.Frequency, compareExpressions(a.Expression, b.Expression))
	}
	var groups []Group
	for e, g := range groupOf {
		if (*g)[0].Expression == e {
			groups = append(groups, slices.SortedFunc(slices.Values(*g), byFrequency))
		}
	}
	slices.SortFunc(groups, func(a, b Group) int { return byFrequency(a[0], b[0]) })
	return groups
}
