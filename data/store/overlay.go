package store

import (
	"maps"
	"math"
	"slices"
)

// The corpus is the pairs of the added files with the corrections laid over them.

// inFiles gives those of the pairs that an added corpus has, as its file has them.
func inFiles(q querier, pairs []Pair) (map[Pair]bool, error) {
	found := map[Pair]bool{}
	add := func(p Pair) error {
		found[p] = true
		return nil
	}
	err := each(q, pairFields, add,
		"SELECT source, target FROM pairs WHERE hash IN (SELECT value FROM json_each(?))", jsonIDs(hashesOf(pairs)))
	return found, err
}

// overlay is the standing corrections of pairs that an added corpus has. The others wait for their file.
func overlay(q querier) (Corrections, error) {
	standing, err := correctionsThrough(q, math.MaxInt64)
	if err != nil || len(standing) == 0 {
		return standing, err
	}
	filed, err := inFiles(q, slices.Collect(maps.Keys(standing)))
	maps.DeleteFunc(standing, func(original Pair, _ Correction) bool { return !filed[original] })
	return standing, err
}

// Overlay gives the standing corrections of pairs that an added corpus has.
func (s *Store) Overlay() (Corrections, error) {
	standing, err := overlay(s.db)
	return standing, s.explain(err)
}

// Originals gives, for each of the pairs that the corpus has, the pairs of its files that it stands for.
func (s *Store) Originals(pairs []Pair) (map[Pair][]Pair, error) {
	found, err := originalsOf(s.db, pairs)
	return found, s.explain(err)
}

func originalsOf(q querier, pairs []Pair) (map[Pair][]Pair, error) {
	standing, err := correctionsThrough(q, math.MaxInt64)
	if err != nil {
		return nil, err
	}
	wanted := setOf(pairs)
	possible := slices.Collect(maps.Keys(wanted))
	for original, c := range standing {
		if wanted[c.Pair] {
			possible = append(possible, original)
		}
	}
	filed, err := inFiles(q, possible)
	found := map[Pair][]Pair{}
	for original := range filed {
		if c := standing.Of(original); wanted[c.Pair] && !c.Dropped {
			found[c.Pair] = append(found[c.Pair], original)
		}
	}
	return found, err
}

// HasPair reports whether the corpus, as corrected, has the pair.
func (s *Store) HasPair(p Pair) (bool, error) {
	originals, err := s.Originals([]Pair{p})
	return len(originals) > 0, err
}

// SourceSentences is the set of source sentences in the corpus, as corrected.
func (s *Store) SourceSentences() (map[string]bool, error) {
	standing, err := s.CorrectionsThrough(math.MaxInt64)
	if err != nil {
		return nil, err
	}
	set := map[string]bool{}
	add := func(p Pair) error {
		if c := standing.Of(p); !c.Dropped {
			set[c.Source] = true
		}
		return nil
	}
	err = each(s.db, pairFields, add, "SELECT source, target FROM pairs")
	return set, s.explain(err)
}

// CorpusVersion differs whenever a file or a correction has come or gone.
type CorpusVersion struct {
	digests   string
	corrected Seq
}

// CorpusVersion gives that of this moment.
func (s *Store) CorpusVersion() (v CorpusVersion, err error) {
	if v.corrected, err = s.LastCorrection(); v.corrected == 0 {
		return v, err
	}
	err = s.db.QueryRow("SELECT coalesce(group_concat(digest), '') FROM sources").Scan(&v.digests)
	return v, s.explain(err)
}

// CorrectionCounts says how corrections have changed the pairs of the added corpora.
type CorrectionCounts struct {
	Edited, Dropped int
	Merged          int // of the edited pairs, those that have become the same as another
}

// CountCorrections takes time with the number of corrections, not of pairs.
func (s *Store) CountCorrections() (n CorrectionCounts, err error) {
	standing, err := s.Overlay()
	if err != nil || len(standing) == 0 {
		return n, err
	}
	var edits []Pair
	for _, c := range standing {
		if !c.Dropped {
			edits = append(edits, c.Pair)
		}
	}
	n = CorrectionCounts{Edited: len(edits), Dropped: len(standing) - len(edits)}
	taken, err := inFiles(s.db, edits)
	for original := range standing {
		delete(taken, original)
	}
	for _, p := range edits {
		if taken[p] {
			n.Merged++
		}
		taken[p] = true
	}
	return n, s.explain(err)
}

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}
