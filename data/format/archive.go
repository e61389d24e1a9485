package format

import (
	"archive/tar"
	"archive/zip"
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"iikae/data/message"
)

// sniffArchive leaves damage for the reader of a single file to explain.
func sniffArchive(ctx context.Context, in Input) (BundleKind, *zip.Reader, error) {
	d, err := open(ctx, in)
	switch {
	case err != nil:
		return "", nil, err
	case isTar(d.data):
		return Tar, nil, nil
	case !isWorkbook(d):
		return "", nil, nil
	}
	content, isFile := in.Reader.(io.ReaderAt)
	size := d.size
	if !isFile || size == 0 {
		if err := d.load(MaxSize); err != nil {
			return "", nil, err
		}
		content = strings.NewReader(d.data)
		size = int64(len(d.data))
	}
	archive, _ := zip.NewReader(content, size)
	if archive == nil || slices.ContainsFunc(archive.File, marksDocument) {
		return "", nil, nil
	}
	return Zip, archive, nil
}

func isTar(head string) bool {
	const magicAt = 257
	return len(head) > magicAt && strings.HasPrefix(head[magicAt:], "ustar") && strings.Contains(head[:magicAt], "\x00")
}

// marksDocument reports a part that makes a zip file a workbook or another document.
func marksDocument(f *zip.File) bool {
	name := strings.ToLower(memberName(f.Name))
	marks := []string{"[content_types].xml", "_rels/.rels", "xl/workbook.xml", "mimetype", odsContent}
	return slices.Contains(marks, name)
}

// walkZip can trust the stated sizes: archive/zip fails on more.
func (b *Bundle) walkZip(archive *zip.Reader, visit memberVisitor) error {
	var size uint64
	for _, f := range archive.File {
		size += min(f.UncompressedSize64, maxStreamed+1)
	}
	if size > maxStreamed {
		return b.document().unreadable(sizeError(maxStreamed))
	}
	for _, f := range archive.File {
		name := memberName(f.Name)
		if !f.Mode().IsRegular() || isHidden(name) {
			continue
		}
		if f.Flags&1 != 0 {
			return b.document().fail(0, "it is encrypted", "unpack it, and add the folder")
		}
		content, err := f.Open()
		if err == nil {
			err = b.visitWhole(name, content, visit)
		} else {
			err = b.damaged(err)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (b *Bundle) walkTar(in Input, visit memberVisitor) error {
	d, err := open(b.ctx, in)
	if err != nil {
		return err
	}
	whole := io.MultiReader(strings.NewReader(d.data), cmp.Or[io.Reader](d.rest, strings.NewReader("")))
	counted := &limitedReader{ctx: b.ctx, from: whole, limit: maxStreamed}
	archive := tar.NewReader(counted)
	var size, end int64
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if header == nil {
			return b.damaged(err)
		}
		size += min(header.Size, maxStreamed+1)
		if size > maxStreamed {
			return d.unreadable(sizeError(maxStreamed))
		}
		visitor := visit
		name := memberName(header.Name)
		if !header.FileInfo().Mode().IsRegular() || header.Typeflag == tar.TypeLink || isHidden(name) ||
			header.Typeflag == tar.TypeXGlobalHeader {
			visitor = func(string, io.Reader, error) error { return nil }
		}
		if err := b.visitWhole(name, archive, visitor); err != nil {
			return err
		}
		end = counted.read
	}
	// Empty blocks end an archive, and after them comes the checksum of its compression.
	const blockSize = 512
	if _, err := io.Copy(io.Discard, counted); err != nil || counted.read-end < blockSize {
		return b.damaged(cmp.Or(err, io.ErrUnexpectedEOF))
	}
	return nil
}

// visitWhole reads a member to its end, so that damage refuses the archive and not just the member.
func (b *Bundle) visitWhole(name string, content io.Reader, visit memberVisitor) error {
	if err := visit(name, content, nil); err != nil {
		return err
	}
	if _, err := io.Copy(io.Discard, &limitedReader{ctx: b.ctx, from: content, limit: maxStreamed}); err != nil {
		return b.damaged(err)
	}
	return nil
}

func (b *Bundle) document() *document { return &document{budget: &budget{ctx: b.ctx}, name: b.name} }

func (b *Bundle) damaged(err error) error {
	d := b.document()
	if _, tooLarge := errors.AsType[sizeError](err); tooLarge || b.ctx.Err() != nil {
		return d.unreadable(err)
	}
	return d.failWith(0, message.New("the archive is cut short or damaged: %v", archiveError(err)),
		message.New("download or compress the file again"))
}
