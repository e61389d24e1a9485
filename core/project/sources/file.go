package sources

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"

	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// File is a file that has been read and is not yet added.
type File struct {
	Added
	source  store.Source
	content store.Content
}

// existing is what a new file is read against.
type existing struct {
	// languages are empty while the project has neither pairs nor accepted paraphrases.
	languages store.Languages
	originals map[string]bool // the source sentences, if the file is of candidates
}

func (s *Service) existing(kind Kind) (have existing, err error) {
	header, err := s.file.Header()
	if err != nil {
		return have, err
	}
	counts, err := s.file.Totals()
	if err != nil {
		return have, err
	}
	if header.Pairs+counts.Accepted > 0 {
		have.languages = header.Languages
	}
	if kind == Candidates {
		have.originals, err = s.file.SourceSentences()
	}
	return have, err
}

func read(kind Kind, inputs []Input, o AddOptions, have existing) (*File, error) {
	options, err := o.parse()
	if err != nil {
		return nil, err
	}
	if len(inputs) == 0 || len(inputs) > 1 && kind != Corpus {
		return nil, message.Errorf("%s is added one file at a time", kind)
	}
	f := &File{source: store.Source{Kind: kind, Tokenized: o.Tokenized}}
	switch kind {
	case Corpus:
		err = f.readCorpus(inputs, options, have.languages)
	case Written, Colloquial:
		err = f.readText(inputs[0], options)
	case Synonyms:
		err = f.readSynonyms(inputs[0], options)
	case Dictionary:
		err = f.readDictionary(inputs[0], options)
	case Glossary:
		err = f.readGlossary(inputs[0], options, have.languages)
	case Candidates:
		err = f.readCandidates(inputs[0], options, have.originals)
	default:
		err = message.Errorf("%q is no kind of file; use one of %v", kind, Kinds())
	}
	if err != nil {
		return nil, err
	}
	f.Name = filepath.Base(inputs[0].Name)
	f.Kind = kind
	f.Entries = len(f.content.Pairs) + len(f.content.Lines)
	f.source.Name = f.Name
	f.source.Reading = f.Report.Message()
	f.source.Digest = f.digest()
	return f, nil
}

func (f *File) readCorpus(inputs []Input, o format.Options, have store.Languages) error {
	if o.Source == "" && o.Target == "" {
		o.Source, o.Target = format.Language(have.Source), format.Language(have.Target)
	}
	corpus, err := format.ReadCorpus(inputs, o)
	if err != nil {
		return err
	}
	found := store.Languages{Source: string(corpus.Source), Target: string(corpus.Target)}
	found.Tokenized = f.source.Tokenized
	if have != (store.Languages{}) && have != found {
		return mismatch(inputs[0].Name, found, have)
	}
	f.Report = corpus.Report
	f.content.Languages = found
	f.content.Pairs = make([]store.Pair, len(corpus.Pairs))
	for i, pair := range corpus.Pairs {
		f.content.Pairs[i] = store.Pair(pair)
	}
	return nil
}

// mismatch refuses a corpus that is not in the project's languages, or not split as its others are.
func mismatch(name string, found, have store.Languages) error {
	e := &InputError{File: name, Remedy: message.New("start another project for it with -p")}
	if have.Source != found.Source || have.Target != found.Target {
		e.Cause = message.New("it is %s to %s, and the project is %s to %s",
			found.Source, found.Target, have.Source, have.Target)
		return e
	}
	tokenized := message.Flag("tokenized")
	e.Cause = message.New("a project's corpora are either all %s or all plain", tokenized)
	if have.Tokenized {
		e.Remedy = message.New("give %s again, or start another project for it with -p", tokenized)
	}
	return e
}

// digest sums up what was read, so the same content under another name or
// encoding is known again.
func (f *File) digest() string {
	hash := sha256.New()
	line := fmt.Appendln(nil, f.Kind, f.source.Tokenized, f.source.Language)
	hash.Write(line)
	for _, p := range f.content.Pairs {
		line = fmt.Appendf(line[:0], "%s\t%s\n", p.Source, p.Target)
		hash.Write(line)
	}
	for _, l := range f.content.Lines {
		line = fmt.Appendln(line[:0], l)
		hash.Write(line)
	}
	return hex.EncodeToString(hash.Sum(nil)[:16])
}
