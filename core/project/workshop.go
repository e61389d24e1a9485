package project

import (
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"iikae/core/ngram"
	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/text"
	"iikae/core/translate"
	"iikae/data/store"
)

// state is everything that a build depends on.
type state struct {
	store.Header
	sources  []Source
	settings *settings
	ownRules []string
}

func (p *Project) state() (s state, err error) {
	if s.Header, err = p.store.Header(); err != nil {
		return s, err
	}
	if s.sources, err = p.store.Sources(); err != nil {
		return s, err
	}
	if s.ownRules, err = p.store.OwnRules(); err != nil {
		return s, err
	}
	s.settings, err = p.settings()
	return s, err
}

func (s state) of(kinds ...Kind) []Source {
	return slices.DeleteFunc(slices.Clone(s.sources), func(src Source) bool { return !slices.Contains(kinds, src.Kind) })
}

// digest sums up the sources of some kinds, and the languages they are read in.
func (s state) digest(kinds ...Kind) string {
	inputs := []string{fmt.Sprint(s.Languages)}
	for _, src := range s.of(kinds...) {
		inputs = append(inputs, src.Digest)
	}
	return stampOf(inputs...)
}

func (s state) identity() string {
	return stampOf(fmt.Sprint(s.Header, s.sources, s.ownRules), s.settings.stamp(""), s.settings.weights)
}

// workshop makes or loads what is built from one state of the project, each
// part only when it is wanted. Parts depend on each other through their stamps.
type workshop struct {
	state
	id             string
	store          *store.Store
	source, target text.Analyser
	afresh         bool     // ignore what the file has
	names          []string // of every part
	extras         []extra

	pairs               *lazy[[]store.Pair] // of the added corpora
	corpus              *lazy[[]text.Pair]  // the same, analysed
	grown               *lazy[[]text.Pair]  // accepted pairs that have joined them
	written, colloquial part[*ngram.Table]
	mining              part[paraphrase.Mining]
	pivots              part[paraphrase.Pivots]
	translation         [2]part[*translate.Model] // by Direction
	memories            parallel.Memo[Direction, memory]
	recalled            [2]atomic.Pointer[recalled] // by Direction
	book                *lazy[*paraphrase.Book]
	judge               *lazy[*judge]
	alignment           alignmentParts
	similar             similarParts

	mu      sync.Mutex
	unsaved []store.Part
}

func newWorkshop(file *store.Store, s state) *workshop {
	w := &workshop{
		state: s, id: s.identity(), store: file,
		source: text.Analyser{Language: text.Language(s.Source), Tokenized: s.Tokenized},
		target: text.Analyser{Language: text.Language(s.Target), Tokenized: s.Tokenized},
		names:  []string{candidatesPart, verdictsPart, weightsPart, coveragePart},
	}
	w.planCorpus()
	w.planTables()
	w.planAlignment()
	w.planSimilar()
	w.planRules()
	w.planTranslation()
	w.judge = later(w.newJudge)
	return w
}

// workshop returns the one for the project's present state.
func (p *Project) workshop() (*workshop, error) {
	s, err := p.state()
	if err != nil {
		return nil, err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.shop == nil || p.shop.id != s.identity() {
		p.shop = newWorkshop(p.store, s)
	}
	return p.shop, nil
}

// obtained gets one thing from the project's workshop, and stores whatever had
// to be built for it.
func obtained[T any](p *Project, j job, pick func(*workshop) *lazy[T]) (value T, w *workshop, err error) {
	if w, err = p.workshop(); err != nil {
		return value, nil, err
	}
	if w.Pairs == 0 {
		return value, nil, fmt.Errorf("%s: %w", p.Path(), ErrNoCorpus)
	}
	if value, err = pick(w).get(j); err != nil || p.Writable() != nil {
		return value, w, err
	}
	return value, w, w.save(j)
}

func (w *workshop) setAside(parts ...store.Part) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.unsaved = append(w.unsaved, parts...)
}

// complete adds to b every part made since the last save.
func (w *workshop) complete(j job, b store.Build) store.Build {
	w.mu.Lock()
	defer w.mu.Unlock()
	b.Parts, w.unsaved = append(b.Parts, w.unsaved...), nil
	b.Keep, b.GrownThrough, b.Stored = w.names, w.GrownThrough, j.progress(Saving)
	return b
}

// save stores every part made since the last save.
func (w *workshop) save(j job) error {
	b := w.complete(j, store.Build{})
	if len(b.Parts) == 0 {
		return nil
	}
	err := w.store.SaveBuild(j, b)
	if err != nil {
		w.setAside(b.Parts...)
	}
	return err
}
