package similar

import (
	"context"
	"maps"
	"slices"

	"iikae/core/text"
)

// view is a shard without some of its pairs.
type view struct {
	*shard
	removed map[Pair]bool
}

func (v view) has(pair int) bool { return !v.removed[v.pair(pair)] }

// views lists what an index searches: the built pairs, and then any that were added.
func (x *Index) views() []view {
	views := []view{{x.shard, x.removed}}
	if x.added != nil {
		views = append(views, view{shard: x.added})
	}
	return views
}

// With gives an index that lacks every copy of the removed pairs, and then has
// the added ones after the rest. x does not change.
//
// Its cost follows the changes since Build, not the corpus. Words keep the
// weights and glosses that Build gave them, so it suits changes of up to about a
// tenth of the corpus. Pack leaves the changes out.
func (x *Index) With(added []text.Pair, removed []Pair) *Index {
	changed := &Index{shard: x.shard, thesaurus: x.thesaurus, removed: map[Pair]bool{}}
	for _, p := range removed {
		changed.removed[p] = true
	}
	added = slices.Concat(x.addedWithout(changed.removed), added)
	maps.Copy(changed.removed, x.removed)
	if len(added) > 0 {
		changed.added = newShard(Corpus{Source: x.source.analyser, Target: x.target.analyser, Pairs: added})
		changed.added.annotate(x.thesaurus)
		_ = changed.added.index(context.Background(), x.shard, nil) // it fails only when cancelled
	}
	return changed
}

// addedWithout lists the pairs that were added to x, but for some.
func (x *Index) addedWithout(removed map[Pair]bool) (pairs []text.Pair) {
	if x.added == nil {
		return nil
	}
	for n := range x.added.norms {
		if !removed[x.added.pair(n)] {
			source, target := x.added.source.sentence(n), x.added.target.sentence(n)
			pairs = append(pairs, text.Pair{Source: source.Sentence, Target: target.Sentence})
		}
	}
	return pairs
}
