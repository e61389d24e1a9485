// Package lookup answers questions about the corpus: similar sentences, uses of
// a term, word alignment, the glossary, and standard wordings.
package lookup

import (
	"sync"

	"iikae/core/project/build"
	"iikae/data/store"
)

// Service looks things up in one project.
type Service struct {
	file    *store.Store
	builder *build.Builder

	mu       sync.Mutex
	follower *logFollower
}

// New gives the service for a project file.
func New(file *store.Store, builder *build.Builder) *Service {
	return &Service{file: file, builder: builder}
}
