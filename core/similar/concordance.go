package similar

import (
	"context"
	"slices"

	"iikae/core/parallel"
	"iikae/core/text"
)

// Occurrence is a pair that uses a term, and where.
type Occurrence struct {
	Pair
	Verdict            Verdict
	InSource, InTarget []text.Span
}

// Concordance lists the first pairs that use a word or phrase of either
// language, the corpus's and then the accepted ones, and counts them all.
func (x *Index) Concordance(ctx context.Context, term string, limit int, journal *Journal) (found []Occurrence, total int, err error) {
	source, target := newPattern(x.source, term), newPattern(x.target, term)
	accepted, err := acceptedUses(ctx, source, target, journal)
	if err != nil {
		return nil, 0, err
	}
	unlisted := make(map[Pair]bool, len(accepted))
	for _, o := range accepted {
		unlisted[o.Pair] = true
	}
	keep := func(o Occurrence) {
		if total++; len(found) < limit {
			found = append(found, o)
		}
	}
	for pair := range x.norms {
		if pair%1024 == 0 && ctx.Err() != nil {
			return nil, 0, ctx.Err()
		}
		if o := (Occurrence{x.pair(pair), Undecided, source.inCorpus(pair), target.inCorpus(pair)}); o.used() {
			keep(o)
			delete(unlisted, o.Pair)
		}
	}
	for _, o := range accepted {
		if unlisted[o.Pair] {
			keep(o)
		}
	}
	return found, total, nil
}

func (o Occurrence) used() bool { return len(o.InSource)+len(o.InTarget) > 0 }

func acceptedUses(ctx context.Context, source, target *pattern, journal *Journal) ([]Occurrence, error) {
	uses, err := parallel.Map(ctx, journal.accepted(), nil, func(p Pair) Occurrence {
		return Occurrence{p, Accepted, source.inText(p.Source), target.inText(p.Target)}
	})
	return slices.DeleteFunc(uses, func(o Occurrence) bool { return !o.used() }), err
}
