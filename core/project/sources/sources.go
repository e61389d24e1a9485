// Package sources reads, previews, adds and removes the files that a project is made from.
package sources

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"iikae/data/message"
	"iikae/data/store"
)

// Kind is what an added file holds.
type Kind = store.Kind

// The kinds.
const (
	Corpus     Kind = "corpus"
	Written    Kind = "written"
	Colloquial Kind = "colloquial"
	Synonyms   Kind = "synonyms"
	Dictionary Kind = "dictionary"
	Glossary   Kind = "glossary"   // terms to protect, with their translations or without
	Candidates Kind = "candidates" // paraphrases made elsewhere
)

// Kinds lists every kind.
func Kinds() []Kind {
	return []Kind{Corpus, Written, Colloquial, Synonyms, Dictionary, Glossary, Candidates}
}

// Source is an added file.
type Source = store.Source

// Service keeps a project's sources.
type Service struct{ file *store.Store }

// New gives the sources of a project file.
func New(file *store.Store) *Service { return &Service{file} }

// List gives the added files.
func (s *Service) List() ([]Source, error) { return s.file.Sources() }

// Origin is where a pair came from: its source, file and line.
type Origin = store.Origin

// Origin says where a pair was first added from. An accepted paraphrase has none.
func (s *Service) Origin(source, target string) (origin Origin, found bool, err error) {
	return s.file.Origin(store.Pair{Source: source, Target: target})
}

// Writable says why no file can be added or removed, if none can.
func (s *Service) Writable() error { return s.file.Writable() }

// Remove takes an added file out again, by the name that List gives or by its
// path, and erases its text from the project file. Decisions stay.
func (s *Service) Remove(ctx context.Context, name string) error {
	added, err := s.List()
	if err != nil {
		return err
	}
	names := make([]string, len(added))
	for i, src := range added {
		names[i] = src.Name
	}
	for _, try := range []string{name, filepath.Base(name)} {
		if slices.Contains(names, try) {
			return s.file.RemoveSource(ctx, try)
		}
	}
	return message.Errorf("%s: %v; the project has: %s", name, store.ErrNoSource, strings.Join(names, ", "))
}
