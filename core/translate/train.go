package translate

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"

	"iikae/core/align"
	"iikae/core/parallel"
	"iikae/core/text"
)

const (
	// rulesPerSource is how many of a source side's most frequent rules are kept.
	rulesPerSource = 30
	// instancesPerPass bounds memory: a larger corpus is read several times,
	// each time for a share of the source sides.
	instancesPerPass = 16 << 20
)

const bucketBits = 10

// Train learns a model from pairs and their links.
func Train(ctx context.Context, pairs []text.Pair, links [][]align.Link, report parallel.Progress) (*Model, error) {
	sources := make([]text.Sentence, len(pairs))
	targets := make([]text.Sentence, len(pairs))
	for i, p := range pairs {
		sources[i], targets[i] = p.Source, p.Target
	}
	m := &Model{source: newSide(sources), target: newSide(targets), links: links}
	m.derive()

	passes := m.estimateInstances()/instancesPerPass + 1
	progress := func(pass int) parallel.Progress {
		return func(done, total int) {
			if report != nil {
				report(pass*total+done, (passes+1)*total)
			}
		}
	}
	for pass := range passes {
		from := pass << bucketBits / passes
		to := (pass + 1) << bucketBits / passes
		if err := m.countRules(ctx, from, to, progress(pass)); err != nil {
			return nil, err
		}
	}
	return m, m.countTargets(ctx, progress(passes))
}

func (m *Model) estimateInstances() (n int) {
	x := extractor{Model: m}
	step := len(m.links)/500 + 1
	for i := 0; i < len(m.links); i += step {
		x.extract(i, func(*location) { n += step })
	}
	return n
}

// instance is one extraction of a rule.
type instance struct {
	source, target pattern
	location
}

// countRules adds the rules whose source patterns fall in a range of buckets.
func (m *Model) countRules(ctx context.Context, from, to int, report parallel.Progress) error {
	var mu sync.Mutex
	buckets := make([][][]instance, to-from) // each in pieces
	err := parallel.Chunks(ctx, len(m.links), report, func(start, end int) {
		x := extractor{Model: m}
		found := make([][]instance, to-from)
		for i := start; i < end; i++ {
			x.extract(i, func(p *location) {
				source := m.sourcePattern(p)
				b := int(source>>(64-bucketBits)) - from
				if b >= 0 && b < len(found) {
					found[b] = append(found[b], instance{source, m.targetPattern(p), *p})
				}
			})
		}
		mu.Lock()
		defer mu.Unlock()
		for b := range found {
			buckets[b] = append(buckets[b], slices.Clone(found[b]))
		}
	})
	if err != nil {
		return err
	}
	kept := make([][]countedRule, len(buckets))
	err = parallel.Chunks(ctx, len(buckets), nil, func(start, end int) {
		for b := start; b < end; b++ {
			kept[b] = countAndPrune(slices.Concat(buckets[b]...))
			buckets[b] = nil
		}
	})
	for _, rules := range kept {
		m.rules = append(m.rules, rules...)
	}
	m.indexRules()
	return err
}

func (m *Model) indexRules() {
	m.patterns = slices.Grow(m.patterns, len(m.rules)-len(m.patterns))
	for i := len(m.patterns); i < len(m.rules); i++ {
		m.patterns = append(m.patterns, m.sourcePattern(&m.rules[i].location))
	}
}

// countAndPrune counts instances, and keeps the rules that survive pruning, in order of source pattern.
func countAndPrune(instances []instance) (kept []countedRule) {
	slices.SortFunc(instances, func(a, b instance) int {
		if a.source != b.source {
			return cmp.Compare(a.source, b.source)
		}
		return cmp.Or(
			cmp.Compare(a.target, b.target),
			cmp.Compare(a.sentence, b.sentence),
			cmp.Compare(a.location.source.start, b.location.source.start),
			cmp.Compare(a.location.source.end, b.location.source.end),
		)
	})
	var group []countedRule
	for len(instances) > 0 {
		n := 0
		group = group[:0]
		for ; n < len(instances) && instances[n].source == instances[0].source; n++ {
			if n == 0 || instances[n].target != instances[n-1].target {
				group = append(group, countedRule{location: instances[n].location})
			}
			group[len(group)-1].count++
		}
		slices.SortStableFunc(group, func(a, b countedRule) int { return cmp.Compare(b.count, a.count) })
		for _, c := range group[:min(len(group), rulesPerSource)] {
			c.sourceCount = uint32(n)
			if c.survivesPruning() {
				kept = append(kept, c)
			}
		}
		instances = instances[n:]
	}
	return kept
}

// survivesPruning drops a rule with two gaps that was seen once: those are many,
// and change BLEU by less than 0.2.
func (c *countedRule) survivesPruning() bool { return c.count > 1 || c.source.gapCount() < 2 }

// countTargets counts how often each kept rule's target side is extracted at all.
func (m *Model) countTargets(ctx context.Context, report parallel.Progress) error {
	type slot struct {
		pattern pattern
		count   atomic.Uint32
	}
	table := make([]slot, 1<<bits.Len(uint(len(m.rules))))
	find := func(p pattern) *slot {
		i := int(p) & (len(table) - 1)
		for table[i].pattern != p && table[i].pattern != 0 {
			i = (i + 1) & (len(table) - 1)
		}
		return &table[i]
	}
	for i := range m.rules {
		p := m.targetPattern(&m.rules[i].location)
		find(p).pattern = p
	}
	err := parallel.Chunks(ctx, len(m.links), report, func(start, end int) {
		x := extractor{Model: m}
		for i := start; i < end; i++ {
			x.extract(i, func(p *location) {
				s := find(m.targetPattern(p))
				if s.pattern != 0 {
					s.count.Add(1)
				}
			})
		}
	})
	for i := range m.rules {
		m.rules[i].targetCount = find(m.targetPattern(&m.rules[i].location)).count.Load()
	}
	return err
}
