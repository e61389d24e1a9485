// Package project joins the methods to the project file: add, build, queue,
// decide and export. It is the only core package that touches files.
package project

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"sync"

	"iikae/core/text"
	"iikae/data/store"
)

// Extension ends the name of a project file.
const Extension = ".iikae"

// ErrNoCorpus means that there is nothing to work on yet.
var ErrNoCorpus = errors.New("the project has no corpus; add one with: iikae add corpus FILE")

// Project is an open project. It is safe for concurrent use.
type Project struct {
	store *store.Store

	mu   sync.Mutex
	shop *workshop // for the state last seen

	lensMu   sync.Mutex
	lastLens *lens
}

// Create makes an empty project. If the file exists, the error is fs.ErrExist.
func Create(path string) (*Project, error) { return wrap(store.Create(path)) }

// Open opens a project. It loads neither the analyser nor any table.
func Open(path string) (*Project, error) {
	p, err := wrap(store.Open(path))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, missingError(path)
	}
	return p, err
}

type missingError string

func (e missingError) Error() string {
	return fmt.Sprintf("%s: no such project; start one with: iikae add corpus FILE", string(e))
}

func (missingError) Unwrap() error { return fs.ErrNotExist }

func wrap(s *store.Store, err error) (*Project, error) {
	if err != nil {
		return nil, err
	}
	return &Project{store: s}, nil
}

// Close closes the file.
func (p *Project) Close() error { return p.store.Close() }

// Path is the file's path as it was given.
func (p *Project) Path() string { return p.store.Path() }

// Name is the file's name without its folder.
func (p *Project) Name() string { return filepath.Base(p.Path()) }

// Writable says why the project cannot be changed, if it cannot.
func (p *Project) Writable() error { return p.store.Writable() }

// Totals counts a project's pairs and candidates.
type Totals struct {
	Source, Target text.Language
	Pairs          int // in the added corpora, without accepted paraphrases
	store.Counts
}

// Totals counts the project as last built. Its time does not grow with the project.
func (p *Project) Totals() (Totals, error) {
	h, err := p.store.Header()
	if err != nil {
		return Totals{}, err
	}
	counts, err := p.store.Totals()
	return Totals{text.Language(h.Source), text.Language(h.Target), h.Pairs, counts}, err
}
