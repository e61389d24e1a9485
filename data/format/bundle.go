package format

import (
	"archive/zip"
	"context"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"iikae/data/message"
)

// BundleKind says what holds several files together.
type BundleKind = message.Format

// The kinds of bundle.
const (
	Folder BundleKind = "folder"
	Zip    BundleKind = "zip archive"
	Tar    BundleKind = "tar archive"
)

// A Bundle is a folder or an archive. Nothing in it is ever written to the disk.
type Bundle struct {
	Kind BundleKind
	Path string // of a folder, absolute

	ctx      context.Context
	name     string
	expanded expansion
	walk     func(visit memberVisitor) error
}

// A memberVisitor is given each file by its slash-separated path, or else why it cannot be opened.
type memberVisitor func(name string, content io.Reader, refusal error) error

// OpenBundle gives nil if the input is a single file, which can then still be read.
func OpenBundle(ctx context.Context, in *Input) (*Bundle, error) {
	b := &Bundle{ctx: ctx, name: in.Name}
	if f, ok := in.Reader.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.IsDir() {
			return b, b.openFolder(f.Name())
		}
	}
	var archive *zip.Reader
	var err error
	in.Try(func(trial Input) { b.Kind, archive, err = sniffArchive(ctx, trial) })
	switch {
	case err != nil || b.Kind == "":
		return nil, err
	case b.Kind == Zip:
		b.walk = func(visit memberVisitor) error { return b.walkZip(archive, visit) }
	default:
		packed := *in
		b.walk = func(visit memberVisitor) error { return b.walkTar(packed, visit) }
	}
	return b, nil
}

// memberName reads a name as Japanese Windows writes it, too.
func memberName(name string) string {
	if !utf8.ValidString(name) {
		name, _ = CP932.decodeString(name)
	}
	return strings.TrimPrefix(path.Clean("/"+Clean(strings.ReplaceAll(name, `\`, "/"))), "/")
}

// isHidden reports what systems and editors leave among a user's files, and iikae's own projects.
func isHidden(name string) bool {
	for part := range strings.SplitSeq(name, "/") {
		if strings.HasPrefix(part, ".") || strings.HasPrefix(part, "~$") || part == "__MACOSX" {
			return true
		}
	}
	return strings.HasSuffix(name, "~") || strings.HasPrefix(path.Ext(name), ".iikae")
}

func (b *Bundle) openFolder(name string) (err error) {
	b.Kind = Folder
	b.Path, err = filepath.Abs(name)
	if err != nil {
		return err
	}
	if resolved, err := filepath.EvalSymlinks(b.Path); err == nil {
		b.Path = resolved
	}
	b.walk = b.walkFolder
	return nil
}

// walkFolder follows a link to a file, but not one to a folder, which could lead in a circle.
func (b *Bundle) walkFolder(visit memberVisitor) error {
	return filepath.WalkDir(b.Path, func(full string, entry fs.DirEntry, err error) error {
		if full == b.Path {
			return err
		}
		relative, _ := filepath.Rel(b.Path, full) // it lies within
		name := memberName(filepath.ToSlash(relative))
		switch {
		case isHidden(name) && entry.IsDir():
			return fs.SkipDir
		case isHidden(name):
			return nil
		case err != nil:
			return visit(name, nil, err)
		}
		if info, err := os.Stat(full); err == nil && !info.Mode().IsRegular() {
			return nil
		}
		f, err := os.Open(full)
		if err != nil {
			return visit(name, nil, err)
		}
		defer f.Close()
		return visit(name, f, nil)
	})
}
