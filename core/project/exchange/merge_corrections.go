package exchange

import (
	"maps"
	"slices"

	"iikae/core/project/curation"
	"iikae/data/format"
	"iikae/data/store"
)

// PairConflict is a pair that the two sides corrected in different ways. Each Before is the pair as its file has it.
type PairConflict struct{ Ours, Theirs curation.Change }

// isUnfit reports a correction that iikae would not have logged.
func isUnfit(c store.Corrected) bool {
	return c.Source == "" || c.Target == "" || format.TooLong(c.Source) || format.TooLong(c.Target)
}

func standingOf(log []store.Corrected) store.Corrections {
	standing := store.Corrections{}
	for _, entry := range log {
		standing.Apply(entry)
	}
	return standing
}

// takeCorrections chooses among theirs. One of a pair that no file here has waits for that file.
func (m *Merged) takeCorrections(ourLog, theirLog []store.Corrected, prefer Side) (taken []store.Corrected) {
	ours, theirs := standingOf(ourLog), standingOf(theirLog)
	for _, entry := range theirLog {
		original := entry.Original
		their, stands := theirs[original]
		if !stands {
			continue
		}
		delete(theirs, original)
		our, isCorrected := ours[original]
		if our == their || our.Dropped && their.Dropped {
			m.Agreed++
			continue
		}
		if isCorrected {
			m.PairConflicts = append(m.PairConflicts, PairConflict{changeOf(original, our), changeOf(original, their)})
		}
		if !isCorrected || prefer == Theirs {
			taken = append(taken, store.Corrected{Original: original, Correction: their})
		}
	}
	m.Corrections = len(taken)
	return taken
}

func changeOf(before store.Pair, c store.Correction) curation.Change {
	return curation.Change{Before: before, After: c.Pair, Dropped: c.Dropped}
}

// changesTo lists how the pairs of the side with a log must change to stand as merged has them.
func changesTo(merged store.Corrections, log []store.Corrected) (changes []curation.Change) {
	own := standingOf(log)
	for _, original := range slices.SortedFunc(maps.Keys(merged), store.Pair.Compare) {
		if from := own.Of(original); from != merged[original] && !from.Dropped {
			changes = append(changes, changeOf(from.Pair, merged[original]))
		}
	}
	return changes
}

func (m *Merged) takeDismissals(ours, theirs map[store.ID]bool) (taken []store.Dismissal) {
	for _, id := range slices.Sorted(maps.Keys(theirs)) {
		if !ours[id] {
			taken = append(taken, store.Dismissal{Finding: id, Dismissed: true})
		}
	}
	m.Dismissals = len(taken)
	return taken
}
