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

	mu         sync.Mutex
	lastScorer *scorer
}

// New gives the review of a project file.
func New(file *store.Store, builder *build.Builder) *Service {
	return &Service{file: file, builder: builder}
}

// Totals counts a project's pairs and candidates.
type Totals struct {
	Source, Target text.Language
	Pairs          int // in the added corpora, without accepted paraphrases
	store.Counts
}

// Totals counts the project as last built. Its time does not grow with the project.
func (s *Service) Totals() (Totals, error) {
	h, err := s.file.Header()
	if err != nil {
		return Totals{}, err
	}
	counts, err := s.file.Totals()
	return Totals{text.Language(h.Source), text.Language(h.Target), h.Pairs, counts}, err
}

// judge loads what it takes to judge a paraphrase that the last build does not have.
func (s *Service) judge(j build.Job) (*build.Judge, error) {
	g, err := s.builder.Available()
	if err != nil {
		return nil, err
	}
	return g.Judge.Load(j)
}
