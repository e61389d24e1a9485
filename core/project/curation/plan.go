package curation

import (
	"iikae/core/project/internal/carry"
	"iikae/core/project/internal/distinct"
	"iikae/core/qa"
	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/message"
)

// Change is what becomes of one pair.
type Change struct {
	Before, After Pair // After is not used if the pair is dropped
	Dropped       bool
}

// Edits says where each side changes, for marking it in a preview.
func (c Change) Edits() (source, target []text.Edit) {
	if c.Dropped {
		return nil, nil
	}
	return carry.Edits(c.Before.Source, c.After.Source), carry.Edits(c.Before.Target, c.After.Target)
}

// Plan is changes that have not been made yet, each to another pair. Some may be taken out before it is applied.
type Plan struct {
	Changes []Change
	// Skipped is how many findings have no fix, or one that clashes with another
	// of their pair. Of a replacement, it is the pairs that it would leave empty or too long.
	Skipped int
}

// Why a pair cannot be changed.
var (
	ErrEmpty       = message.Errorf("a side is empty; to take the pair out, drop it")
	ErrTooLong     = message.Errorf("a sentence has at most %d characters", format.MaxSentence)
	ErrNotInCorpus = message.Errorf("the corpus does not have that pair, or no longer has it")
)

// Edit plans new text for a pair. If the text is the same, the plan is empty.
func Edit(before, after Pair) (Plan, error) {
	after, err := cleaned(after)
	if err != nil || after == before {
		return Plan{}, err
	}
	return Plan{Changes: []Change{{Before: before, After: after}}}, nil
}

func cleaned(p Pair) (Pair, error) {
	p = Pair{Source: format.Clean(p.Source), Target: format.Clean(p.Target)}
	switch {
	case p.Source == "" || p.Target == "":
		return p, ErrEmpty
	case format.TooLong(p.Source) || format.TooLong(p.Target):
		return p, ErrTooLong
	}
	return p, nil
}

// Drop plans to take pairs out of the corpus.
func Drop(pairs ...Pair) (plan Plan) {
	for _, p := range pairs {
		plan.Changes = append(plan.Changes, Change{Before: p, Dropped: true})
	}
	plan.Changes = distinct.Values(plan.Changes)
	return plan
}

// PairsOf lists the pairs of findings, as Drop takes them.
func PairsOf(findings ...Finding) []Pair {
	pairs := make([]Pair, len(findings))
	for i, f := range findings {
		pairs[i] = f.Pair
	}
	return pairs
}

// Fix plans the offered fixes of findings. Several on one pair are all made, unless they clash: then the first is.
func Fix(findings ...Finding) (plan Plan) {
	places := map[Pair]int{}
	for _, f := range findings {
		place, isPlanned := places[f.Pair]
		change := Change{Before: f.Pair, After: f.Pair}
		if isPlanned {
			change = plan.Changes[place]
		}
		switch {
		case !change.add(f.Fix):
			plan.Skipped++
		case isPlanned:
			plan.Changes[place] = change
		default:
			places[f.Pair] = len(plan.Changes)
			plan.Changes = append(plan.Changes, change)
		}
	}
	return plan
}

// add makes one more fix, if it can.
func (c *Change) add(fix *qa.Fix) bool {
	if fix == nil {
		return false
	}
	if fix.Drop || c.Dropped {
		c.Dropped = true
		return true
	}
	source, sourceFits := carry.Both(c.Before.Source, c.After.Source, fix.Source)
	target, targetFits := carry.Both(c.Before.Target, c.After.Target, fix.Target)
	after, err := cleaned(Pair{Source: source, Target: target})
	if !sourceFits || !targetFits || err != nil || after == c.Before {
		return false
	}
	c.After = after
	return true
}
