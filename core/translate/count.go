package translate

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
	"sync"

	"iikae/core/parallel"
)

const (
	// rulesPerSource is how many of a source side's most frequent rules are kept.
	rulesPerSource = 30
	// instancesPerPass bounds memory: a larger corpus is read several times,
	// each time for a share of the shards.
	instancesPerPass = 6 << 20
	// A shard has the rules whose source patterns begin with the same shardBits.
	shardBits = 12
	// blockSize is how many instances a worker collects before it takes the lock.
	blockSize = 4096
)

func shardOf(source pattern) int { return int(source >> (64 - shardBits)) }

// countRules finds the rules to keep, in order of source pattern.
func (t *training) countRules(ctx context.Context, passes int, progress func(pass int) parallel.Progress) error {
	kept := make([][]countedRule, 1<<shardBits)
	shards := make([][]instance, len(kept)/passes+1) // every pass uses the same memory
	for i := range shards {
		shards[i] = make([]instance, 0, t.instances/len(kept))
	}
	for pass := range passes {
		from := pass * len(kept) / passes
		to := (pass + 1) * len(kept) / passes
		if err := t.collect(ctx, from, shards[:to-from], progress(pass)); err != nil {
			return err
		}
		err := parallel.Chunks(ctx, to-from, nil, func(start, end int) {
			var counter counter
			for i := start; i < end; i++ {
				kept[from+i] = counter.countAndPrune(shards[i], t)
				shards[i] = shards[i][:0]
			}
		})
		if err != nil {
			return err
		}
	}
	t.rules = slices.Concat(kept...)
	return nil
}

// collect fills shards, which are those from first on, in no certain order.
func (t *training) collect(ctx context.Context, first int, shards [][]instance, report parallel.Progress) error {
	var mu sync.Mutex
	wanted := func(source pattern) bool { return shardOf(source) >= first && shardOf(source) < first+len(shards) }
	return parallel.Chunks(ctx, len(t.links), report, func(start, end int) {
		block := make([]instance, 0, blockSize)
		flush := func() {
			mu.Lock()
			defer mu.Unlock()
			for _, found := range block {
				shard := &shards[shardOf(found.source)-first]
				*shard = append(*shard, found)
			}
			block = block[:0]
		}
		x := extractor{training: t, wanted: wanted, visit: func(found instance) {
			block = append(block, found)
			if len(block) == blockSize {
				flush()
			}
		}}
		x.extract(start, end)
		flush()
	})
}

// tally is the instances of one rule. Its location is the first of theirs, whatever order they came in.
type tally struct {
	instance
	count   uint32
	several bool // they are in more than one sentence
	inFull  bool // one is in a sentence that gives all its rules
}

// earnsItsPlace keeps every rule without a gap. Those with gaps are many, so they must recur
// in another sentence, or come from one that gives all its rules. Even then, one
// with two gaps must be extracted twice: the others change BLEU by less than 0.2.
func (r *tally) earnsItsPlace() bool {
	gapCount := r.location.source.gapCount()
	return gapCount == 0 || r.several || r.inFull && (gapCount == 1 || r.count > 1)
}

// counter counts one shard after another in the same memory.
type counter struct {
	tallies []tally
	slots   []int32 // a hash table of places in tallies, from 1
	kept    []countedRule
}

// countAndPrune gives the rules of a shard that survive pruning, in order of source pattern.
func (c *counter) countAndPrune(shard []instance, t *training) []countedRule {
	c.count(shard, t)
	slices.SortFunc(c.tallies, func(a, b tally) int {
		if a.source != b.source {
			return cmp.Compare(a.source, b.source)
		}
		return cmp.Or(cmp.Compare(b.count, a.count), cmp.Compare(a.target, b.target))
	})
	c.kept = c.kept[:0]
	for rest := c.tallies; len(rest) > 0; {
		n := 0
		var sourceCount uint32
		for ; n < len(rest) && rest[n].source == rest[0].source; n++ {
			sourceCount += rest[n].count
		}
		for _, r := range rest[:min(n, rulesPerSource)] {
			if r.earnsItsPlace() {
				c.kept = append(c.kept, countedRule{location: r.location, count: r.count, sourceCount: sourceCount})
			}
		}
		rest = rest[n:]
	}
	return slices.Clone(c.kept)
}

func (c *counter) count(shard []instance, t *training) {
	size := 2 << bits.Len(uint(len(shard)))
	c.slots = slices.Grow(c.slots[:0], size)[:size]
	clear(c.slots)
	c.tallies = c.tallies[:0]
	for i := range shard {
		found := &shard[i]
		r := c.tallyOf(found)
		r.count++
		r.several = r.several || r.sentence != found.sentence
		r.inFull = r.inFull || t.inFull(found.sentence)
		if r.count > 1 && found.compare(&r.location) < 0 {
			r.location = found.location
		}
	}
}

// tallyOf finds the tally of an instance's rule, or starts it.
func (c *counter) tallyOf(found *instance) *tally {
	mask := len(c.slots) - 1
	for i := int(found.source.extend(uint64(found.target)>>1)) & mask; ; i = (i + 1) & mask {
		if c.slots[i] == 0 {
			c.tallies = append(c.tallies, tally{instance: *found})
			c.slots[i] = int32(len(c.tallies))
		}
		r := &c.tallies[c.slots[i]-1]
		if r.source == found.source && r.target == found.target {
			return r
		}
	}
}
