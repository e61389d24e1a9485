// Package curation cleans the corpus itself. It lists what the quality checks find,
// and edits, drops and restores pairs.
//
// A change is first a Plan, which can be previewed, and Apply then logs it as one
// step that review's Undo reverses. The user's files are never changed. Decided
// paraphrases follow their original, and its waiting ones leave the queue at once;
// those of its new text come with the builder's next Refresh.
package curation

import (
	"slices"
	"sync"

	"iikae/core/project/build"
	"iikae/data/store"
)

// Service curates the corpus of one project.
type Service struct {
	file    *store.Store
	builder *build.Builder

	mu        sync.Mutex
	inspected *build.Graph // the state that findings and scores are of
	findings  []Finding    // of every check, dismissed or not
	scores    []Scored
}

// New gives the service for a project file.
func New(file *store.Store, builder *build.Builder) *Service {
	return &Service{file: file, builder: builder}
}

// Pair is a sentence and its translation. Unless said otherwise, it is the text as the corpus has it now.
type Pair = store.Pair

// Origin is where a pair came from. Its Message reads like "settings.po, line 412".
type Origin = store.Origin

// Origin says where a pair of the corpus came from, even if it has been corrected since.
func (s *Service) Origin(p Pair) (origin Origin, found bool, err error) {
	originals, err := s.file.Originals([]Pair{p})
	if err != nil || len(originals[p]) == 0 {
		return origin, false, err
	}
	if slices.Contains(originals[p], p) {
		return s.file.Origin(p)
	}
	return s.file.Origin(slices.MinFunc(originals[p], Pair.Compare))
}

// CorpusPair gives the pair to edit or drop when p is wrong: p itself if the corpus
// has it, or the pair that p was derived from if it is an accepted paraphrase.
// If there is none, the error is ErrNotInCorpus.
func (s *Service) CorpusPair(p Pair) (Pair, error) {
	decided, err := s.file.StandingWith(p.Target)
	if err != nil {
		return p, err
	}
	for range len(decided) + 1 {
		if has, err := s.file.HasPair(p); has || err != nil {
			return p, err
		}
		i := slices.IndexFunc(decided, func(d store.Candidate) bool { return d.Paraphrase == p.Source })
		if i < 0 {
			break
		}
		p = decided[i].OriginalPair()
	}
	return p, ErrNotInCorpus
}
