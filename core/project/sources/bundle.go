package sources

import (
	"context"
	"path/filepath"

	"iikae/data/format"
	"iikae/data/message"
)

// readBundle reads all the files of a folder or an archive as one source.
func (f *File) readBundle(ctx context.Context, b *format.Bundle, o format.Options, have existing) (err error) {
	if b.Kind == format.Folder {
		f.source.Folder = b.Path
		f.Name = filepath.Base(b.Path)
	}
	if f.Kind == Corpus {
		return f.readCorpus(o, have, b.ReadCorpus)
	}
	size := 0
	f.Report, err = b.Each(func(in Input) (Report, error) {
		member := File{Added: Added{Kind: f.Kind}}
		if err := member.readResource(ctx, in, o, have); err != nil {
			return Report{}, err
		}
		if len(f.content.Lines) > 0 && !f.canJoin(&member) {
			return Report{}, &InputError{
				File:   in.Name,
				Cause:  message.New("it is of another sort than the files before it"),
				Remedy: message.New("add it on its own"),
			}
		}
		f.source.Language = member.source.Language
		f.content.Lines = append(f.content.Lines, member.content.Lines...)
		size += member.size()
		return member.Report, checkTotal(f.Name, size, 0, len(f.content.Lines))
	})
	return err
}

// canJoin keeps counts from sentences, and a dictionary from one that runs the other way.
func (f *File) canJoin(other *File) bool {
	if f.Kind == Written || f.Kind == Colloquial {
		return IsCounts(f.content.Lines) == IsCounts(other.content.Lines)
	}
	return f.source.Language == other.source.Language
}

// size is the bytes of text that a file gave.
func (f *File) size() (bytes int) {
	for _, p := range f.content.Pairs {
		bytes += len(p.Source) + len(p.Target)
	}
	for _, k := range f.content.Kept {
		bytes += len(k.Content)
	}
	for _, line := range f.content.Lines {
		bytes += len(line)
	}
	return bytes
}

// checkTotal holds several files together to the limits of one.
func checkTotal(name string, size, pairs, lines int) error {
	if size <= format.MaxSize && pairs <= format.MaxPairs && lines <= format.MaxLines {
		return nil
	}
	return message.Errorf("%s: together the files hold more than can be added at once; add fewer at a time", name)
}
