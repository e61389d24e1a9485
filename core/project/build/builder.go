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

	mu       sync.Mutex
	latest   *Graph // for the state last seen
	identity string // of that state
	standIn  *Graph // a sample, while a whole build runs behind the review

	inspectors inspectors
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
	if identity := s.identity(); b.latest == nil || b.identity != identity {
		g, err := b.graphOf(s)
		if err != nil {
			return nil, err
		}
		b.latest, b.identity = g, identity
	}
	return b.latest, nil
}

func (b *Builder) graphOf(s state) (*Graph, error) {
	covered, err := readCoverage(b.file, s)
	if err != nil {
		return nil, err
	}
	return newGraph(b.file, s, covered), nil
}

// Graph is Current for work that needs a corpus. Without one, the error is ErrNoCorpus.
func (b *Builder) Graph() (*Graph, error) {
	g, err := b.Current()
	if err == nil && g.Pairs == 0 {
		return nil, message.Errorf("%s: %v", b.file.Path(), ErrNoCorpus)
	}
	return g, err
}

// Available is Graph for work that should not wait for a build. While a whole
// one runs behind the review, it gives the graph of a sample of the corpus.
func (b *Builder) Available() (*Graph, error) {
	b.mu.Lock()
	standIn := b.standIn
	b.mu.Unlock()
	if standIn != nil {
		return standIn, nil
	}
	return b.Graph()
}

// Stale reports whether files, corrections, terms or settings have changed since the last build.
func (b *Builder) Stale() (bool, error) {
	s, err := readState(b.file)
	if err != nil {
		return false, err
	}
	stamps, err := b.file.Stamps()
	return stamps[verdictsPart] != s.verdictsMarker().Stamp, err
}

// Options say how to build.
type Options struct {
	// Grow has the pairs accepted so far join the corpus: they are counted as
	// written text and paraphrased in turn.
	Grow bool
	// Afresh uses nothing that was built before.
	Afresh bool
	// Reviewable, if it is set, has the build run behind the review. It is called
	// as soon as there are candidates: at once if the project has some, and else
	// when those of a sample are stored. It is not called if the build is so
	// small that it is not worth it.
	Reviewable func()
}

// Refresh builds whatever is out of date. Decisions alone never make it so.
func (b *Builder) Refresh(ctx context.Context, report Progress) error {
	return b.Run(ctx, Options{}, report)
}

// Build is Refresh after the pairs accepted so far have joined the corpus.
func (b *Builder) Build(ctx context.Context, afresh bool, report Progress) error {
	return b.Run(ctx, Options{Grow: true, Afresh: afresh}, report)
}

// Run builds whatever is out of date.
func (b *Builder) Run(ctx context.Context, o Options, report Progress) error {
	s, err := readState(b.file)
	if err == nil && o.Grow {
		s.GrownThrough, err = b.grownThrough(s.GrownThrough)
	}
	if err != nil {
		return err
	}
	g := newGraph(b.file, s, nil)
	g.afresh = o.Afresh
	if !o.Afresh {
		if g, err = b.graphOf(s); err != nil {
			return err
		}
	}
	j := NewJob(ctx, report)
	if o.Reviewable != nil {
		defer b.setStandIn(nil)
		if err := b.startReview(j, g, o.Reviewable); err != nil {
			return err
		}
	}
	return g.build(j)
}

// grownThrough gives the end of the log if the accepted pairs have changed since a place in it, and else that place.
func (b *Builder) grownThrough(since store.Seq) (store.Seq, error) {
	last, err := b.file.LastDecision()
	if err != nil {
		return 0, err
	}
	before, err := b.file.AcceptedThrough(since)
	if err != nil {
		return 0, err
	}
	now, err := b.file.AcceptedThrough(last)
	if slices.Equal(before, now) {
		return since, err
	}
	return last, err
}

// startReview sees to it that there are candidates, and evidence for them, while g is built.
func (b *Builder) startReview(j Job, g *Graph, reviewable func()) error {
	counts, err := b.file.Totals()
	if err != nil {
		return err
	}
	isLong := g.covered == nil && g.Pairs >= minBaseline && !g.isReadOnly()
	if isLong {
		sample := g.sample()
		b.setStandIn(sample)
		if counts.Pending == 0 {
			if err := together(j, sample.storeSample, g.loadAnalyser); err != nil {
				return err
			}
			counts, err = b.file.Totals()
		}
	}
	if counts.Pending > 0 {
		reviewable()
	}
	return err
}

func (b *Builder) setStandIn(g *Graph) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.standIn = g
}
