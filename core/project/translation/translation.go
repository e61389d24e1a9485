// Package translation drafts translations with a model trained on the project,
// keeps its syntactic rules and weights, and measures what curation does for it.
package translation

import (
	"sync"

	"iikae/core/project/build"
	"iikae/core/translate"
	"iikae/data/store"
)

// Service translates with one project.
type Service struct {
	file    *store.Store
	builder *build.Builder

	mu       sync.Mutex
	memories [2]memories // by Direction
}

// New gives the service for a project file.
func New(file *store.Store, builder *build.Builder) *Service {
	return &Service{file: file, builder: builder}
}

// model loads a direction's model, or trains it.
func (s *Service) model(j build.Job, d Direction) (*translate.Model, *build.Graph, error) {
	g, err := s.builder.Graph()
	if err != nil {
		return nil, nil, err
	}
	model, err := g.Translators[d].Load(j)
	return model, g, err
}

// Trained reports whether a direction's model is up to date, so that
// translating will not first have to train it.
func (s *Service) Trained(d Direction) (bool, error) {
	g, err := s.builder.Current()
	if err != nil {
		return false, err
	}
	return g.Translators[d].UpToDate()
}
