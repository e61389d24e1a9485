// Package project opens a project file and hands out its parts, a service for
// each job. Only this subtree of core touches files.
package project

import (
	"context"
	"errors"
	"io/fs"
	"path/filepath"

	"iikae/core/project/build"
	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/project/settings"
	"iikae/core/project/sources"
	"iikae/core/project/suggest"
	"iikae/core/project/translation"
	"iikae/data/message"
	"iikae/data/store"
)

// Extension ends the name of a project file.
const Extension = store.Extension

// Project is an open project. It and its parts are safe for concurrent use.
type Project struct {
	Settings    *settings.Service
	Sources     *sources.Service
	Builder     *build.Builder
	Review      *review.Service
	Curation    *curation.Service
	Exchange    *exchange.Service
	Lookup      *lookup.Service
	Suggest     *suggest.Service
	Translation *translation.Service

	file *store.Store
}

func assemble(file *store.Store) *Project {
	builder := build.New(file)
	reviewing := review.New(file, builder)
	curating := curation.New(file, builder)
	return &Project{
		Settings:    settings.New(file),
		Sources:     sources.New(file),
		Builder:     builder,
		Review:      reviewing,
		Curation:    curating,
		Exchange:    exchange.New(file, builder, reviewing, curating),
		Lookup:      lookup.New(file, builder),
		Suggest:     suggest.New(file, builder),
		Translation: translation.New(file, builder),
		file:        file,
	}
}

// Create makes an empty project. If the file exists, the error is fs.ErrExist.
func Create(path string) (*Project, error) {
	file, err := store.Create(path)
	if err != nil {
		return nil, err
	}
	return assemble(file), nil
}

// Open opens a project. It loads neither the analyser nor any table. If there
// is no such file, the error is fs.ErrNotExist.
func Open(path string) (*Project, error) {
	file, err := store.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, missingError(path)
	}
	if err != nil {
		return nil, err
	}
	return assemble(file), nil
}

func openOrCreate(path string) (*Project, error) {
	p, err := Create(path)
	if errors.Is(err, fs.ErrExist) {
		return Open(path)
	}
	return p, err
}

type missingError string

func (e missingError) Message() message.Message {
	return message.New("%s: no such project; start one with: iikae add corpus FILE", string(e))
}

func (e missingError) Error() string { return e.Message().String() }
func (missingError) Unwrap() error   { return fs.ErrNotExist }

// Placeholder is a project with no file, for a caller that sets up screens only
// to list the user's keys. Nothing but Name and Path may be called on it.
func Placeholder() *Project { return assemble(&store.Store{}) }

// Close closes the file.
func (p *Project) Close() error { return p.file.Close() }

// Path is the file's path as it was given.
func (p *Project) Path() string { return p.file.Path() }

// Name is the file's name without its folder.
func (p *Project) Name() string { return filepath.Base(p.Path()) }

// Writable says why the project cannot be changed, if it cannot.
func (p *Project) Writable() error { return p.file.Writable() }

// AddTo adds files to the project at path, creating it if need be. All are read
// first, so bad input changes nothing and creates no project.
func AddTo(
	ctx context.Context, path string, kind sources.Kind, inputs []sources.Input, o sources.AddOptions,
) (added []sources.Added, err error) {
	var files []*sources.File
	p, err := Open(path)
	switch {
	case err == nil:
		defer func() { err = errors.Join(err, p.Close()) }()
		files, err = p.Sources.ReadAll(ctx, kind, inputs, o)
	case errors.Is(err, fs.ErrNotExist):
		files, err = sources.ReadAll(ctx, kind, inputs, o)
	}
	if err != nil {
		return nil, err
	}
	if p == nil {
		if p, err = openOrCreate(path); err != nil {
			return nil, err
		}
		defer func() { err = errors.Join(err, p.Close()) }()
	}
	for _, f := range files {
		one, err := p.Sources.Insert(ctx, f)
		if err != nil {
			return added, err
		}
		added = append(added, one)
	}
	return added, nil
}
