package project

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"slices"

	"iikae/data/format"
	"iikae/data/store"
)

// AddOptions say how to read a file.
type AddOptions struct {
	ReadOptions
	// Tokenized says that words are already split by spaces.
	Tokenized bool
}

// Added says what became of a file.
type Added struct {
	Name    string
	Kind    Kind
	Report  Report
	Entries int // in the file
	New     int // of those, how many the project did not have
}

// Add reads one file, or a corpus in two line-parallel files, and stores it.
// Nothing is analysed until the next build.
func (p *Project) Add(ctx context.Context, kind Kind, inputs []Input, o AddOptions) (Added, error) {
	m, err := p.Read(kind, inputs, o)
	if err != nil {
		return Added{}, err
	}
	return p.Insert(ctx, m)
}

// AddTo adds files to the project at path, creating it if need be. All are read
// first, so bad input changes nothing and creates no project.
func AddTo(ctx context.Context, path string, kind Kind, inputs []Input, o AddOptions) (added []Added, err error) {
	files, err := group(kind, inputs, o)
	if err != nil {
		return nil, err
	}
	var have holdings
	p, err := Open(path)
	if err == nil {
		defer func() { err = errors.Join(err, p.Close()) }()
		have, err = p.holdings(kind)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	materials := make([]*Material, len(files))
	for i, inputs := range files {
		if materials[i], err = read(kind, inputs, o, have); err != nil {
			return nil, err
		}
		if kind == Corpus {
			have.Languages = materials[i].content.Languages
		}
	}
	if p == nil {
		if p, err = openOrCreate(path); err != nil {
			return nil, err
		}
		defer func() { err = errors.Join(err, p.Close()) }()
	}
	for _, m := range materials {
		one, err := p.Insert(ctx, m)
		if err != nil {
			return added, err
		}
		added = append(added, one)
	}
	return added, nil
}

// group says which inputs are read together. Two corpus files are the two sides
// of one corpus, unless one of them holds pairs by itself.
func group(kind Kind, inputs []Input, o AddOptions) ([][]Input, error) {
	apart := slices.Collect(slices.Chunk(inputs, 1))
	options, err := o.parse()
	if kind != Corpus || len(inputs) != 2 || err != nil {
		return apart, err
	}
	options.Source, options.Target = "", "" // named languages would let any two columns pass
	for i := 0; i < len(inputs) && options.Format != format.Parallel; i++ {
		var seen bytes.Buffer
		in := inputs[i]
		_, err := format.ReadCorpus([]Input{{Name: in.Name, Reader: io.TeeReader(in.Reader, &seen)}}, options)
		if inputs[i].Reader = io.MultiReader(&seen, in.Reader); err == nil {
			return apart, nil
		}
	}
	return [][]Input{inputs}, nil
}

func openOrCreate(path string) (*Project, error) {
	p, err := Create(path)
	if errors.Is(err, fs.ErrExist) {
		return Open(path)
	}
	return p, err
}

// Insert stores what Read gave. A file with nothing new is not stored.
func (p *Project) Insert(ctx context.Context, m *Material) (Added, error) {
	added := m.Added
	name, fresh, err := p.store.AddSource(ctx, m.source, m.content)
	if errors.Is(err, store.ErrAlreadyAdded) {
		return added, nil
	}
	added.Name, added.New = name, fresh
	return added, err
}
