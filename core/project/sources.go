package project

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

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
	Candidates Kind = "candidates" // paraphrases made elsewhere
)

// Kinds lists every kind.
func Kinds() []Kind { return []Kind{Corpus, Written, Colloquial, Synonyms, Dictionary, Candidates} }

// Source is an added file.
type Source = store.Source

// Sources lists the added files.
func (p *Project) Sources() ([]Source, error) { return p.store.Sources() }

// Remove takes an added file out again, by the name that Sources gives or by
// its path. Decisions stay.
func (p *Project) Remove(ctx context.Context, name string) error {
	sources, err := p.Sources()
	if err != nil {
		return err
	}
	names := make([]string, len(sources))
	for i, s := range sources {
		names[i] = s.Name
	}
	for _, try := range []string{name, filepath.Base(name)} {
		if slices.Contains(names, try) {
			return p.store.RemoveSource(ctx, try)
		}
	}
	return fmt.Errorf("%s: %w; the project has: %s", name, store.ErrNoSource, strings.Join(names, ", "))
}
