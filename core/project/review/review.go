// Package review hands out candidates, records the translator's decisions on
// them, and learns from those decisions.
package review

import (
	"sync"

	"iikae/core/project/build"
	"iikae/core/text"
	"iikae/data/store"
)

// Service is the review of one project.
type Service struct {
	file    *store.Store
	builder *build.Builder

	mu          sync.Mutex
	lastScorer  *scorer
	corrections store.CorrectionCounts
	countedAt   store.CorpusVersion
}

// New gives the review of a project file.
func New(file *store.Store, builder *build.Builder) *Service {
	return &Service{file: file, builder: builder}
}

// Totals counts a project's pairs and candidates.
type Totals struct {
	Source, Target text.Language
	Pairs          int // in the added corpora as corrected, without accepted paraphrases
	Fixed, Dropped int // pairs of the added corpora
	store.Counts
	// Rough says that no weights were fitted for the source language, shipped or the translator's own.
	Rough bool
}

// Totals counts the project as last built. Its time does not grow with the project.
func (s *Service) Totals() (Totals, error) {
	h, err := s.file.Header()
	if err != nil {
		return Totals{}, err
	}
	corrections, err := s.countCorrections()
	if err != nil {
		return Totals{}, err
	}
	rough, err := s.isRough(text.Language(h.Source))
	if err != nil {
		return Totals{}, err
	}
	counts, err := s.file.Totals()
	return Totals{
		Source:  text.Language(h.Source),
		Target:  text.Language(h.Target),
		Pairs:   h.Pairs - corrections.Dropped - corrections.Merged,
		Fixed:   corrections.Edited,
		Dropped: corrections.Dropped,
		Counts:  counts,
		Rough:   rough,
	}, err
}

// countCorrections counts them again only when they or the files have changed.
func (s *Service) countCorrections() (store.CorrectionCounts, error) {
	version, err := s.file.CorpusVersion()
	if err != nil {
		return store.CorrectionCounts{}, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if version != s.countedAt {
		if s.corrections, err = s.file.CountCorrections(); err != nil {
			return s.corrections, err
		}
		s.countedAt = version
	}
	return s.corrections, nil
}

// judge loads what it takes to judge a paraphrase that the last build does not have.
func (s *Service) judge(j build.Job) (*build.Judge, error) {
	g, err := s.builder.Available()
	if err != nil {
		return nil, err
	}
	return g.Judge.Load(j)
}
