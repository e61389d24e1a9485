package sources

import (
	"bytes"
	"context"
	"errors"
	"io"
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
func (s *Service) Add(ctx context.Context, kind Kind, inputs []Input, o AddOptions) (Added, error) {
	f, err := s.Read(kind, inputs, o)
	if err != nil {
		return Added{}, err
	}
	return s.Insert(ctx, f)
}

// Read reads a file as Add would, without changing the project.
func (s *Service) Read(kind Kind, inputs []Input, o AddOptions) (*File, error) {
	have, err := s.existing(kind)
	if err != nil {
		return nil, err
	}
	return read(kind, inputs, o, have)
}

// ReadAll is Read for any number of files.
func (s *Service) ReadAll(kind Kind, inputs []Input, o AddOptions) ([]*File, error) {
	have, err := s.existing(kind)
	if err != nil {
		return nil, err
	}
	return readAll(kind, inputs, o, have)
}

// ReadAll reads files for a project that does not exist yet.
func ReadAll(kind Kind, inputs []Input, o AddOptions) ([]*File, error) {
	return readAll(kind, inputs, o, existing{})
}

func readAll(kind Kind, inputs []Input, o AddOptions, have existing) ([]*File, error) {
	groups, err := group(kind, inputs, o)
	if err != nil {
		return nil, err
	}
	files := make([]*File, len(groups))
	for i, inputs := range groups {
		if files[i], err = read(kind, inputs, o, have); err != nil {
			return nil, err
		}
		if kind == Corpus {
			have.languages = files[i].content.Languages
		}
	}
	return files, nil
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
	if options.Format != format.Parallel && (holdsPairs(&inputs[0], options) || holdsPairs(&inputs[1], options)) {
		return apart, nil
	}
	return [][]Input{inputs}, nil
}

// holdsPairs tries an input as a corpus, and leaves it to be read again.
func holdsPairs(in *Input, o format.Options) bool {
	var seen bytes.Buffer
	trial := Input{Name: in.Name, Reader: io.TeeReader(in.Reader, &seen)}
	_, err := format.ReadCorpus([]Input{trial}, o)
	in.Reader = io.MultiReader(&seen, in.Reader)
	return err == nil
}

// Insert stores what Read gave. A file with nothing new is not stored.
func (s *Service) Insert(ctx context.Context, f *File) (Added, error) {
	added := f.Added
	name, fresh, err := s.file.AddSource(ctx, f.source, f.content)
	if errors.Is(err, store.ErrAlreadyAdded) {
		return added, nil
	}
	added.Name, added.New = name, fresh
	return added, err
}
