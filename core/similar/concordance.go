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
func (x *Index) Concordance(
	ctx context.Context, term string, limit int, journal *Journal,
) (found []Occurrence, total int, err error) {
	source := newPattern(x.source, term)
	target := newPattern(x.target, term)
	accepted, err := acceptedOccurrences(ctx, source, target, journal)
	if err != nil {
		return nil, 0, err
	}
	unlisted := make(map[Pair]bool, len(accepted))
	for _, o := range accepted {
		unlisted[o.Pair] = true
	}
	keep := func(o Occurrence) {
		total++
		if len(found) < limit {
			found = append(found, o)
		}
	}
	for _, v := range x.views() {
		source, target = source.on(v.source), target.on(v.target)
		for pair := range v.norms {
			if pair%1024 == 0 && ctx.Err() != nil {
				return nil, 0, ctx.Err()
			}
			o := Occurrence{v.pair(pair), Undecided, source.inCorpus(pair), target.inCorpus(pair)}
			if o.hasMatch() && v.has(pair) {
				keep(o)
				delete(unlisted, o.Pair)
			}
		}
	}
	for _, o := range accepted {
		if unlisted[o.Pair] {
			keep(o)
		}
	}
	return found, total, nil
}

func (o Occurrence) hasMatch() bool { return len(o.InSource)+len(o.InTarget) > 0 }

func acceptedOccurrences(ctx context.Context, source, target *pattern, journal *Journal) ([]Occurrence, error) {
	occurrences, err := parallel.Map(ctx, journal.accepted(), nil, func(p Pair) Occurrence {
		return Occurrence{p, Accepted, source.inText(p.Source), target.inText(p.Target)}
	})
	return slices.DeleteFunc(occurrences, func(o Occurrence) bool { return !o.hasMatch() }), err
}
