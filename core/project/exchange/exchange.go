// Package exchange takes work out of a project and brings a colleague's in:
// exports, workbooks to mark, and merges.
package exchange

import (
	"iikae/core/project/build"
	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/data/store"
)

// Service exports from, and merges into, one project.
type Service struct {
	file     *store.Store
	builder  *build.Builder
	review   *review.Service
	curation *curation.Service
}

// New gives the service for a project file.
func New(file *store.Store, builder *build.Builder, reviewing *review.Service, curating *curation.Service) *Service {
	return &Service{file, builder, reviewing, curating}
}
