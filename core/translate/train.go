package translate

import (
	"context"
	"math/bits"
	"sync/atomic"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/text"
)

// A rule with a gap that only one sentence has is worth its room if the sentence is
// short or the corpus is small. So those sentences give all their rules, the shortest
// first, while the sum of their extractionCost is within a budget.
const (
	shortSentence = 16 // source words
	// shortBudget has room for some 60,000 sentences of eleven words.
	shortBudget = 8 << 20
	// longBudget has room for some 2,500 of twenty.
	longBudget = 1 << 20
)

// training is a model while its rules are learned.
type training struct {
	*Model
	// longestInFull is the most source words in a sentence that gives all its rules.
	// A longer one has a reduced allowance, and its rules with gaps are kept
	// only if another sentence has them too.
	longestInFull int
	instances     int // about how many are extracted
}

// Train learns a model from pairs and their links.
func Train(ctx context.Context, pairs []text.Pair, links [][]align.Link, report parallel.Progress) (*Model, error) {
	sources, targets, links := sentencePairs(pairs, links)
	m := &Model{source: newSide(sources), target: newSide(targets), links: links}
	short := min(shortSentence, longestWithin(shortBudget, sources))
	t := &training{Model: m, longestInFull: max(short, longestWithin(longBudget, sources))}
	t.instances = t.estimateInstances()
	if err := t.learnRules(ctx, t.instances/instancesPerPass+1, report); err != nil {
		return nil, err
	}
	m.derive()
	return m, nil
}

func (t *training) learnRules(ctx context.Context, passes int, report parallel.Progress) error {
	progress := func(pass int) parallel.Progress {
		return func(done, total int) {
			if report != nil {
				report(pass*total+done, (passes+1)*total)
			}
		}
	}
	if err := t.countRules(ctx, passes, progress); err != nil {
		return err
	}
	t.indexRules()
	return t.countTargets(ctx, progress(passes))
}

// extractionCost is roughly proportional to the rules in a sentence: each word
// starts more of them in a longer sentence, until the limits of a rule bind.
func extractionCost(words int) int { return words * min(words, 2*maxSpan) }

// longestWithin gives the greatest length such that the sentences up to it fit a budget.
func longestWithin(budget int, sentences []text.Sentence) int {
	var costs [align.MaxWords + 1]int
	for _, s := range sentences {
		if len(s.Words) < len(costs) {
			costs[len(s.Words)] += extractionCost(len(s.Words))
		}
	}
	for length, cost := range costs {
		budget -= cost
		if budget < 0 {
			return length - 1
		}
	}
	return align.MaxWords
}

func (t *training) inFull(sentence uint32) bool {
	return len(t.source.sentence(int(sentence))) <= t.longestInFull
}

func (t *training) estimateInstances() (n int) {
	step := len(t.links)/1000 + 1
	x := extractor{training: t, visit: func(instance) { n += step }}
	for i := 0; i < len(t.links); i += step {
		x.extract(i, i+1)
	}
	return n
}

// countTargets counts how often each kept rule's target side is extracted at all.
func (t *training) countTargets(ctx context.Context, report parallel.Progress) error {
	size := len(t.rules) + len(t.rules)/4 + 1
	patterns := make([]pattern, size)
	counts := make([]atomic.Uint32, size)
	find := func(p pattern) uint32 {
		i, _ := bits.Mul64(uint64(p), uint64(size))
		for patterns[i] != p && patterns[i] != 0 {
			i++
			if i == uint64(size) {
				i = 0
			}
		}
		return uint32(i)
	}
	slots := make([]uint32, len(t.rules))
	for i := range t.rules {
		p := t.targetPattern(&t.rules[i].location)
		slots[i] = find(p)
		patterns[slots[i]] = p
	}
	err := parallel.Chunks(ctx, len(t.links), report, func(start, end int) {
		x := extractor{training: t, visit: func(found instance) {
			slot := find(found.target)
			if patterns[slot] != 0 {
				counts[slot].Add(1)
			}
		}}
		x.extract(start, end)
	})
	for i, slot := range slots {
		t.rules[i].targetCount = counts[slot].Load()
	}
	return err
}
