package exchange

import (
	"slices"

	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/data/store"
)

// takeDecisions chooses among theirs. A rejection and an edit agree: both keep
// the proposal out of the corpus.
func (m *Merged) takeDecisions(ours, theirs []store.Candidate, prefer Side) (taken []store.Candidate) {
	statuses := make(map[store.ID]review.Status, len(ours))
	for _, d := range ours {
		statuses[d.ID] = d.Status
	}
	counts := map[review.Status]int{}
	for _, d := range theirs {
		if status, isDecided := statuses[d.ID]; isDecided {
			if (status == review.Accepted) == (d.Status == review.Accepted) {
				m.Agreed++
				continue
			}
			conflict := Conflict{d.ID, d.Original, d.Paraphrase, d.Translation, status, d.Status}
			m.Conflicts = append(m.Conflicts, conflict)
			if prefer != Theirs {
				continue
			}
		}
		d.Manner = review.ByMerge
		taken = append(taken, d)
		counts[d.Status]++
	}
	m.Accepted = counts[review.Accepted]
	m.Rejected = counts[review.Rejected]
	m.Edited = counts[review.Edited]
	return taken
}

func (m *Merged) takeLinks(ours, theirs []store.LinkCorrection, prefer Side) (taken []store.LinkCorrection) {
	have := make(map[store.LinkCorrection]bool, len(ours))
	for _, c := range ours {
		have[c] = true
	}
	for _, c := range theirs {
		opposite := c
		opposite.Linked = !c.Linked
		if have[opposite] {
			m.LinkConflicts = append(m.LinkConflicts, LinkConflict{
				Source:     c.Source,
				Target:     c.Target,
				SourceWord: wordAt(c.Source, c.SourceWord),
				TargetWord: wordAt(c.Target, c.TargetWord),
				Ours:       opposite.Linked,
			})
		}
		if !have[c] && (!have[opposite] || prefer == Theirs) {
			taken = append(taken, c)
		}
	}
	m.Links = len(taken)
	return taken
}

func wordAt(sentence string, s store.Span) string {
	if s.Start < 0 || s.Start > s.End || s.End > len(sentence) {
		return ""
	}
	return sentence[s.Start:s.End]
}

// decided gives the decisions that stand once some more entries are logged.
func decided(standing, entries []store.Candidate) []store.Candidate {
	isTakenBack := func(d store.Candidate) bool { return !d.Status.Decided() }
	return slices.DeleteFunc(curation.Override(standing, entries), isTakenBack)
}
