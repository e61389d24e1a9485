package project

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"

	"iikae/data/format"
	"iikae/data/store"
)

// Material is a file that has been read and is not yet added.
type Material struct {
	Added
	source  store.Source
	content store.Content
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
		if have.Tokenized {
			mismatch.Remedy = "give --tokenized again, or start another project for it with -p"
		}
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
