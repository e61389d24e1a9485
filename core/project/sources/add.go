package sources

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"

	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// AddOptions say how to read a file.
type AddOptions struct {
	ReadOptions
	// Tokenized says that words are already split by spaces.
	Tokenized bool
	// Credit names the owner and licence of a public resource. It is kept with how the file was read.
	Credit string
}

// Added says what became of a file.
type Added struct {
	Name    string
	Kind    Kind
	Report  Report
	Entries int // in the file
	New     int // of those, how many the project did not have
	// Replaced says that the folder had been added before, and Gone how many pairs it has lost since.
	Replaced bool
	Gone     int
	// Kept says that the project did not have the file as it came, with its tags, ids and notes.
	Kept bool
	// Skipped says that this one of several files had nothing to give.
	Skipped bool
	// Warnings name each language of a corpus that cannot be split into words.
	Warnings []message.Message
}

// Add reads one file, folder or archive, or a corpus in two line-parallel files,
// and stores it. Nothing is analysed until the next build.
func (s *Service) Add(ctx context.Context, kind Kind, inputs []Input, o AddOptions) (Added, error) {
	f, err := s.Read(ctx, kind, inputs, o)
	if err != nil {
		return Added{}, err
	}
	return s.Insert(ctx, f)
}

// Read reads a file as Add would, without changing the project.
func (s *Service) Read(ctx context.Context, kind Kind, inputs []Input, o AddOptions) (*File, error) {
	have, err := s.existing(kind)
	if err != nil {
		return nil, err
	}
	return read(ctx, kind, inputs, o, have)
}

// ReadAll is Read for any number of files.
func (s *Service) ReadAll(ctx context.Context, kind Kind, inputs []Input, o AddOptions) ([]*File, error) {
	have, err := s.existing(kind)
	if err != nil {
		return nil, err
	}
	return readAll(ctx, kind, inputs, o, have)
}

// ReadAll reads files for a project that does not exist yet.
func ReadAll(ctx context.Context, kind Kind, inputs []Input, o AddOptions) ([]*File, error) {
	return readAll(ctx, kind, inputs, o, existing{})
}

// readAll passes over a file that has nothing to give, if another has something.
func readAll(ctx context.Context, kind Kind, inputs []Input, o AddOptions, have existing) ([]*File, error) {
	groups, err := group(ctx, kind, inputs, o)
	if err != nil {
		return nil, err
	}
	var files []*File
	var empty error
	var size, pairs, lines int
	for _, inputs := range groups {
		f, err := read(ctx, kind, inputs, o, have)
		if e, ok := errors.AsType[*InputError](err); ok && e.Skip == format.SkipNothing {
			empty = cmp.Or(empty, err)
			files = append(files, &File{Added: Added{Name: filepath.Base(e.File), Kind: kind, Skipped: true}})
			continue
		} else if err != nil {
			return nil, err
		}
		size += f.size()
		pairs += len(f.content.Pairs)
		lines += len(f.content.Lines)
		if err := checkTotal(f.Name, size, pairs, lines); err != nil && len(groups) > 1 {
			return nil, err
		}
		if kind == Corpus {
			have.languages = f.content.Languages
			have.chinese = format.Language(f.source.Language)
		}
		files = append(files, f)
	}
	if pairs+lines == 0 {
		return nil, empty
	}
	return files, nil
}

// group says which inputs are read together. Two corpus files are the two sides
// of one corpus, unless one of them holds pairs by itself.
func group(ctx context.Context, kind Kind, inputs []Input, o AddOptions) ([][]Input, error) {
	apart := slices.Collect(slices.Chunk(inputs, 1))
	options, err := o.parse()
	if kind != Corpus || len(inputs) != 2 || err != nil {
		return apart, err
	}
	alone := func(i int) bool { return standsAlone(ctx, &inputs[i], options) }
	if options.Format != format.Parallel && (alone(0) || alone(1)) {
		return apart, nil
	}
	return [][]Input{inputs}, nil
}

// standsAlone tries an input as a corpus, and leaves it to be read again.
func standsAlone(ctx context.Context, in *Input, o format.Options) (alone bool) {
	if bundle, _ := format.OpenBundle(ctx, in); bundle != nil { // reading it will report an error
		return true
	}
	in.Try(func(trial Input) { alone = format.HoldsPairs(ctx, trial, o) })
	return alone
}

// Insert stores what Read gave. A file with nothing new is not stored.
func (s *Service) Insert(ctx context.Context, f *File) (Added, error) {
	added := f.Added
	if f.Skipped {
		return added, nil
	}
	stored, err := s.file.AddSource(ctx, f.source, f.content)
	if errors.Is(err, store.ErrAlreadyAdded) {
		return added, nil
	}
	added.Name = stored.Name
	added.New = stored.New
	added.Replaced = stored.Replaced
	added.Gone = stored.Gone
	added.Kept = stored.Kept
	return added, err
}

// Sum gives one account of several files that were added together.
func Sum(added []Added) Added {
	first, last := added[0], added[len(added)-1]
	sum := Added{Name: first.Name + " ... " + last.Name, Kind: first.Kind, Report: format.NewSummary()}
	for _, one := range added {
		sum.Entries += one.Entries
		sum.New += one.New
		sum.Gone += one.Gone
		sum.Kept = sum.Kept || one.Kept
		if one.Skipped {
			sum.Report.Bundle.Skip(format.SkipNothing, one.Name)
		} else {
			sum.Report.AddFile(one.Name, one.Report)
			sum.Warnings = one.Warnings // all have the same languages
		}
	}
	return sum
}
