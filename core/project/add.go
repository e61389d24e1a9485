package project

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"iikae/data/format"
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

// Material is a file that has been read and is not yet added.
type Material struct {
	Added
	source  store.Source
	content store.Content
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

// holdings is what a new file is read against.
type holdings struct {
	// Languages are empty while the project has neither pairs nor accepted paraphrases.
	store.Languages
	originals map[string]bool // the source sentences, if the file is of candidates
}

func (p *Project) holdings(kind Kind) (have holdings, err error) {
	h, err := p.store.Header()
	if err != nil {
		return have, err
	}
	counts, err := p.store.Totals()
	if h.Pairs+counts.Accepted > 0 {
		have.Languages = h.Languages
	}
	if kind == Candidates && err == nil {
		have.originals, err = p.store.SourceSentences()
	}
	return have, err
}

// Read reads a file as Add would, without changing the project.
func (p *Project) Read(kind Kind, inputs []Input, o AddOptions) (*Material, error) {
	have, err := p.holdings(kind)
	if err != nil {
		return nil, err
	}
	return read(kind, inputs, o, have)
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

func read(kind Kind, inputs []Input, o AddOptions, have holdings) (*Material, error) {
	options, err := o.parse()
	if err != nil {
		return nil, err
	}
	if len(inputs) == 0 || len(inputs) > 1 && kind != Corpus {
		return nil, fmt.Errorf("%s is added one file at a time", kind)
	}
	m := &Material{source: store.Source{Kind: kind, Tokenized: o.Tokenized}}
	switch kind {
	case Corpus:
		err = m.readCorpus(inputs, options, have.Languages)
	case Written, Colloquial:
		err = m.readText(inputs[0], options)
	case Synonyms:
		err = m.readSynonyms(inputs[0], options)
	case Dictionary:
		err = m.readDictionary(inputs[0], options)
	case Candidates:
		err = m.readCandidates(inputs[0], options, have.originals)
	default:
		err = fmt.Errorf("%q is no kind of file; use one of %v", kind, Kinds())
	}
	if err != nil {
		return nil, err
	}
	m.Name, m.Kind, m.Entries = filepath.Base(inputs[0].Name), kind, len(m.content.Pairs)+len(m.content.Lines)
	m.source.Name, m.source.Reading, m.source.Digest = m.Name, m.Report.String(), m.digest()
	return m, nil
}

func (m *Material) readCorpus(inputs []Input, o format.Options, have store.Languages) error {
	if o.Source == "" && o.Target == "" {
		o.Source, o.Target = format.Language(have.Source), format.Language(have.Target)
	}
	corpus, err := format.ReadCorpus(inputs, o)
	if err != nil {
		return err
	}
	found := store.Languages{Source: string(corpus.Source), Target: string(corpus.Target), Tokenized: m.source.Tokenized}
	mismatch := &InputError{File: inputs[0].Name, Remedy: "start another project for it with -p"}
	switch {
	case have == store.Languages{} || have == found:
	case have.Source != found.Source || have.Target != found.Target:
		mismatch.Cause = fmt.Sprintf("it is %s to %s, and the project is %s to %s", found.Source, found.Target, have.Source, have.Target)
		return mismatch
	default:
		mismatch.Cause = "a project's corpora are either all --tokenized or all plain"
		return mismatch
	}
	m.Report, m.content.Languages = corpus.Report, found
	m.content.Pairs = make([]store.Pair, len(corpus.Pairs))
	for i, pair := range corpus.Pairs {
		m.content.Pairs[i] = store.Pair(pair)
	}
	return nil
}

// digest sums up what was read, so the same content under another name or
// encoding is known again.
func (m *Material) digest() string {
	h := sha256.New()
	line := fmt.Appendln(nil, m.Kind, m.source.Tokenized, m.source.Language)
	h.Write(line)
	for _, p := range m.content.Pairs {
		line = append(append(append(append(line[:0], p.Source...), '\t'), p.Target...), '\n')
		h.Write(line)
	}
	for _, l := range m.content.Lines {
		line = append(append(line[:0], l...), '\n')
		h.Write(line)
	}
	return hex.EncodeToString(h.Sum(nil)[:16])
}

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
