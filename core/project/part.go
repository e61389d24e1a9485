package project

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"sync"

	"iikae/core/pack"
	"iikae/core/parallel"
	"iikae/data/store"
)

// Stage names a piece of long work, in words for the user.
type Stage string

// The stages of a build.
const (
	AnalysingCorpus     Stage = "Analysing the corpus"
	AnalysingWritten    Stage = "Analysing written text"
	AnalysingColloquial Stage = "Analysing colloquial text"
	Counting            Stage = "Counting N-grams"
	Proposing           Stage = "Proposing and judging"
	Saving              Stage = "Saving"
)

// Progress hears how far a stage has come. It is called from any goroutine, and
// may be nil.
type Progress func(stage Stage, done, total int)

// job is one caller's long work.
type job struct {
	context.Context
	report Progress
}

func (j job) progress(stage Stage) parallel.Progress {
	if j.report == nil {
		return func(int, int) {}
	}
	return func(done, total int) { j.report(stage, done, total) }
}

// lazy is a value that is made once, when first wanted. A failure is not kept.
type lazy[T any] struct {
	make func(job) (T, error)

	mu    sync.Mutex
	value *T
}

func later[T any](make func(job) (T, error)) *lazy[T] { return &lazy[T]{make: make} }

func (l *lazy[T]) get(j job) (T, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.value != nil {
		return *l.value, nil
	}
	value, err := l.make(j)
	if err == nil {
		l.value = &value
	}
	return value, err
}

// into makes a step for inOrder that keeps what get gives.
func into[T any](value *T, get func(job) (T, error)) func(job) error {
	return func(j job) (err error) {
		*value, err = get(j)
		return err
	}
}

// inOrder runs steps until one fails.
func inOrder(j job, steps ...func(job) error) error {
	for _, step := range steps {
		if err := step(j); err != nil {
			return err
		}
	}
	return nil
}

// edition is raised when a change to the methods, the starter dictionary, the
// shipped weights or a packed form makes what earlier versions built out of date.
const edition = 1

// stampOf sums up what something is built from.
func stampOf(inputs ...string) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%d %q", edition, inputs))
	return hex.EncodeToString(sum[:12])
}

// recipe is how to make, write and read one stored part of a build.
type recipe[T any] struct {
	name, stamp string
	make        func(job) (T, error)
	pack        func(T, *pack.Writer)
	unpack      func(*pack.Reader) T
}

// part is a value that is kept in the project file.
type part[T any] struct {
	*lazy[T]
	name, stamp string
}

func newPart[T any](w *workshop, r recipe[T]) part[T] {
	w.names = append(w.names, r.name)
	return part[T]{later(func(j job) (T, error) { return obtain(j, w, r) }), r.name, r.stamp}
}

// always has every build keep a part up to date, though the candidates do not need it.
func (p part[T]) always(w *workshop) part[T] {
	w.extras = append(w.extras, extra{p.name, p.stamp, func(j job) error {
		_, err := p.get(j)
		return err
	}})
	return p
}

type extra struct {
	name, stamp string
	make        func(job) error
}

// obtain reads a part if the file has it up to date. Otherwise, or if it is
// damaged, obtain makes it and sets it aside for the workshop's next save.
func obtain[T any](j job, w *workshop, r recipe[T]) (value T, err error) {
	data, ok, err := w.store.Part(r.name, r.stamp)
	if err != nil {
		return value, err
	}
	if ok && !w.afresh {
		reader := pack.NewReader(data)
		if value = r.unpack(reader); reader.Err() == nil {
			return value, nil
		}
	}
	if value, err = r.make(j); err != nil {
		return value, err
	}
	var writer pack.Writer
	r.pack(value, &writer)
	w.setAside(store.Part{Name: r.name, Stamp: r.stamp, Data: writer.Bytes()})
	return value, nil
}
