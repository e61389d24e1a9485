package sources

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"slices"

	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// File is a file that has been read and is not yet added.
type File struct {
	Added
	path    string // as it was given
	source  store.Source
	content store.Content
}

// existing is what a new file is read against.
type existing struct {
	// languages are empty while the project has neither pairs nor accepted paraphrases.
	languages store.Languages
	chinese   format.Language // with its script, if the corpora have Chinese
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
	added, err := s.List()
	if err != nil {
		return have, err
	}
	for _, src := range added {
		if src.Kind == Corpus && src.Language != "" {
			have.chinese = format.Language(src.Language)
		}
	}
	if kind == Candidates {
		have.originals, err = s.file.SourceSentences()
	}
	return have, err
}

func read(ctx context.Context, kind Kind, inputs []Input, o AddOptions, have existing) (*File, error) {
	options, err := o.parse()
	switch {
	case err != nil:
		return nil, err
	case !slices.Contains(Kinds(), kind):
		return nil, message.Errorf("%q is no kind of file; use one of %v", kind, Kinds())
	case len(inputs) == 0 || len(inputs) > 1 && kind != Corpus:
		return nil, message.Errorf("%s is added one file at a time", kind)
	}
	f := &File{
		Added:  Added{Name: filepath.Base(inputs[0].Name), Kind: kind},
		source: store.Source{Kind: kind, Tokenized: o.Tokenized, Path: pathOf(inputs[0])},
		path:   inputs[0].Name,
	}
	var bundle *format.Bundle
	if len(inputs) == 1 {
		bundle, err = format.OpenBundle(ctx, &inputs[0])
	}
	switch {
	case err != nil:
	case bundle != nil:
		err = f.readBundle(ctx, bundle, options, have)
	case kind == Corpus:
		err = f.readCorpus(options, have, func(o format.Options) (format.Corpus, error) {
			return format.ReadCorpus(ctx, inputs, o)
		})
	default:
		err = f.readResource(ctx, inputs[0], options, have)
	}
	if err != nil {
		return nil, err
	}
	f.Entries = len(f.content.Pairs) + len(f.content.Lines)
	f.source.Name = f.Name
	f.source.Reading = f.Report.Message()
	if o.Credit != "" {
		f.source.Reading = message.Join(", ", message.Verbatim(o.Credit), f.source.Reading)
	}
	f.source.Digest = f.digest()
	return f, nil
}

func (f *File) readResource(ctx context.Context, in Input, o format.Options, have existing) error {
	switch f.Kind {
	case Synonyms:
		return f.readSynonyms(ctx, in, o)
	case Dictionary:
		if text.Language(have.languages.Source).UsesHan() && text.Language(have.languages.Target).UsesHan() {
			o = have.inLanguages(o) // words alone may not tell the two apart
		}
		return f.readDictionary(ctx, in, o)
	case Glossary:
		return f.readGlossary(ctx, in, have.inLanguages(o))
	case Candidates:
		return f.readCandidates(ctx, in, o, have.originals)
	}
	return f.readText(ctx, in, o)
}

// inLanguages asks for the project's languages, unless others are named.
func (have existing) inLanguages(o format.Options) format.Options {
	withScript := func(l string) format.Language {
		if have.chinese != "" && format.Language(l) == format.Chinese {
			return have.chinese
		}
		return format.Language(l)
	}
	if o.Source == "" && o.Target == "" {
		o.Source = withScript(have.languages.Source)
		o.Target = withScript(have.languages.Target)
	}
	return o
}

func (f *File) readCorpus(o format.Options, have existing, read func(format.Options) (format.Corpus, error)) error {
	corpus, err := read(have.inLanguages(o))
	if err != nil {
		return err
	}
	found := store.Languages{
		Source: string(corpus.Source.Primary()), Target: string(corpus.Target.Primary()), Tokenized: f.source.Tokenized,
	}
	if have.languages != (store.Languages{}) && have.languages != found {
		return mismatch(f.path, found, have.languages)
	}
	for _, l := range []format.Language{corpus.Source, corpus.Target} {
		if l.Primary() == format.Chinese {
			f.source.Language = string(l)
		}
	}
	if have.chinese != "" && f.source.Language != string(have.chinese) {
		return &InputError{
			File:   f.path,
			Cause:  message.New("simplified and traditional Chinese would be mixed in the project"),
			Remedy: message.New("start another project for it with -p"),
		}
	}
	f.Report = corpus.Report
	f.Warnings = splittingWarnings(found)
	f.content.Languages = found
	f.content.Pairs = make([]store.Pair, len(corpus.Pairs))
	f.content.Places = make([]store.Place, len(corpus.Pairs))
	for i, pair := range corpus.Pairs {
		f.content.Pairs[i] = store.Pair(pair)
		f.content.Places[i] = store.Place(corpus.Origins[i])
	}
	for _, k := range corpus.Kept {
		f.content.Kept = append(f.content.Kept, store.KeptFile{
			Member: k.Name, Format: string(k.Format), Encoding: string(k.Encoding), Extras: uint(k.Extras),
			Content: k.Packed,
		})
	}
	return nil
}

func splittingWarnings(languages store.Languages) (warnings []message.Message) {
	for _, l := range []string{languages.Source, languages.Target} {
		if !languages.Tokenized && !text.Language(l).Splittable() {
			warnings = append(warnings, message.New(
				"iikae cannot split %s into words, so results will be poor; split both sides by spaces and give %s",
				l, message.Flag("tokenized")))
		}
	}
	return warnings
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
