// Package build derives from a project's sources everything that can be made
// again: analyses, N-gram tables, alignment, rules, the index and the
// candidates. It knows what each depends on, and keeps them current.
package build

import (
	"context"
	"slices"
	"sync"

	"iikae/data/message"
	"iikae/data/store"
)

// ErrNoCorpus means that there is nothing to work on yet.
var ErrNoCorpus = message.Errorf("the project has no corpus; add one with: iikae add corpus FILE")

// Builder keeps a project's derived parts current.
type Builder struct {
	file *store.Store

	mu     sync.Mutex
	latest *Graph // for the state last seen
}

// New gives the builder of a project file.
func New(file *store.Store) *Builder { return &Builder{file: file} }

// Current gives the graph for the project's present state.
func (b *Builder) Current() (*Graph, error) {
	s, err := readState(b.file)
	if err != nil {
		return nil, err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.latest == nil || b.latest.id != s.identity() {
		b.latest = newGraph(b.file, s)
	}
	return b.latest, nil
}

// Graph is Current for work that needs a corpus. Without one, the error is ErrNoCorpus.
func (b *Builder) Graph() (*Graph, error) {
	g, err := b.Current()
	if err == nil && g.Pairs == 0 {
		return nil, message.Errorf("%s: %v", b.file.Path(), ErrNoCorpus)
	}
	return g, err
}

// Stale reports whether files or settings have changed since the last build.
func (b *Builder) Stale() (bool, error) {
	g, err := b.Current()
	if err != nil {
		return false, err
	}
	stamps, err := b.file.Stamps()
	return stamps[verdictsPart] != g.verdictsMarker().Stamp, err
}

// Refresh builds whatever is out of date. Decisions alone never make it so.
func (b *Builder) Refresh(ctx context.Context, report Progress) error {
	s, err := readState(b.file)
	if err != nil {
		return err
	}
	return newGraph(b.file, s).build(NewJob(ctx, report))
}

// Build is Refresh after the pairs accepted so far have joined the corpus: they
// are counted as written text and paraphrased in turn. With afresh, nothing
// that was built before is used.
func (b *Builder) Build(ctx context.Context, afresh bool, report Progress) error {
	s, err := readState(b.file)
	if err != nil {
		return err
	}
	last, err := b.file.LastDecision()
	if err != nil {
		return err
	}
	before, err := b.file.AcceptedThrough(s.GrownThrough)
	if err != nil {
		return err
	}
	now, err := b.file.AcceptedThrough(last)
	if err != nil {
		return err
	}
	if !slices.Equal(before, now) {
		s.GrownThrough = last
	}
	g := newGraph(b.file, s)
	g.afresh = afresh
	return g.build(NewJob(ctx, report))
}
