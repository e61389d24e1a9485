package curation

import (
	"cmp"
	"slices"

	"iikae/core/project/build"
	"iikae/core/project/internal/carry"
	"iikae/core/project/internal/distinct"
	"iikae/data/store"
)

// follower moves decisions along with the pairs that they paraphrase. A decision is keyed
// by its text, so it is taken back under the old text and made again under the new. A
// rejection follows too, or the same paraphrase would be asked about twice.
type follower struct {
	byOriginal map[Pair][]store.Candidate // emptied as they are followed
	standing   map[store.ID]bool
	old, moved []store.Candidate

	followed, takenBack, outdated int // accepted ones
}

// newFollower starts on the standing decisions, and on some that were taken back and stand again if they follow.
func newFollower(standing, revived []store.Candidate) *follower {
	f := &follower{byOriginal: map[Pair][]store.Candidate{}, standing: map[store.ID]bool{}}
	for _, d := range standing {
		f.standing[d.ID] = true
	}
	for _, d := range distinct.By(slices.Concat(standing, revived), idOf) {
		f.byOriginal[d.OriginalPair()] = append(f.byOriginal[d.OriginalPair()], d)
	}
	return f
}

func idOf(d store.Candidate) store.ID { return d.ID }

func (f *follower) followAll(changes []Change) {
	for _, c := range changes {
		f.follow(c)
	}
}

// follow moves the decisions on the paraphrases of one pair, and on theirs in turn.
func (f *follower) follow(c Change) {
	decisions := f.byOriginal[c.Before]
	delete(f.byOriginal, c.Before)
	for _, d := range decisions {
		isAccepted := d.Status == store.Accepted
		if c.Dropped {
			if isAccepted {
				f.drop(d)
			}
			continue
		}
		if c.Before == c.After && f.standing[d.ID] {
			continue
		}
		paraphrase, fits := carry.Apart(c.Before.Source, c.After.Source, d.Paraphrase)
		if fits {
			f.move(d, c.After, paraphrase)
		} else if isAccepted {
			f.outdated++
		}
	}
}

func (f *follower) takeBack(d store.Candidate) {
	if f.standing[d.ID] {
		delete(f.standing, d.ID)
		d.Status = store.Pending
		f.old = append(f.old, d)
	}
}

func (f *follower) drop(d store.Candidate) {
	f.takeBack(d)
	f.takenBack++
	f.follow(Change{Before: d.Pair(), Dropped: true})
}

// move makes a decision again for a new original and wording.
func (f *follower) move(d store.Candidate, original Pair, paraphrase string) {
	f.takeBack(d)
	moved := d
	moved.Original, moved.Paraphrase, moved.Translation = original.Source, paraphrase, original.Target
	moved.ID = moved.Pair().ID()
	moved.FirstID = cmp.Or(d.FirstID, d.ID)
	if moved.Original != d.Original && len(d.Detail) > 0 {
		detail := build.UnpackDetail(d.Detail)
		detail.Edits = carry.Edits(moved.Original, moved.Paraphrase)
		moved.Detail = detail.Pack()
	}
	isParaphrase := paraphrase != original.Source
	if isParaphrase {
		f.moved = append(f.moved, moved)
	}
	if d.Status != store.Accepted {
		return
	}
	if isParaphrase {
		f.followed++
	} else {
		f.takenBack++
	}
	f.follow(Change{Before: d.Pair(), After: moved.Pair()})
}

// entries gives what to log, one for each candidate. A decision that stands on the new text already is left as it is.
func (f *follower) entries() []store.Candidate {
	moved := slices.DeleteFunc(slices.Clone(f.moved), func(d store.Candidate) bool { return f.standing[d.ID] })
	return Override(f.old, distinct.By(moved, idOf))
}

// Override lists the earlier entries that no later one replaces, and then the later ones.
func Override(earlier, later []store.Candidate) []store.Candidate {
	replaced := make(map[store.ID]bool, len(later))
	for _, d := range later {
		replaced[d.ID] = true
	}
	kept := slices.DeleteFunc(slices.Clone(earlier), func(d store.Candidate) bool { return replaced[d.ID] })
	return append(kept, later...)
}

// Follow gives the entries of the log that have standing decisions follow changes of their originals.
func Follow(standing []store.Candidate, changes []Change) []store.Candidate {
	f := newFollower(standing, nil)
	f.followAll(changes)
	return f.entries()
}
