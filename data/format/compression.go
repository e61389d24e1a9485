package format

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

// Compression names the way a single file is packed. Empty means none.
type Compression string

// The compressions that are undone.
const (
	Gzip  Compression = "gzip"
	Bzip2 Compression = "bzip2"
	XZ    Compression = "xz"
	Zstd  Compression = "zstd"
)

// maxWindow is the most memory that compressed data may ask for. xz -9 takes a quarter of it.
const maxWindow = 256 << 20

// bzip2Start includes the mark of the first block, since "BZh" could open a text.
var bzip2Start = regexp.MustCompile(`^BZh[1-9](?:1AY&SY|\x17rE8P)`)

// decompress recognises compression by its first bytes, and undoes it as r is read.
func decompress(r io.Reader) (io.Reader, Compression, error) {
	const longestHeader = 64
	buffered := bufio.NewReaderSize(r, 64<<10)
	head, err := buffered.Peek(longestHeader)
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return nil, "", err
	case bytes.HasPrefix(head, []byte("\x1f\x8b")):
		z, err := gzip.NewReader(buffered)
		return z, Gzip, err
	case bzip2Start.Match(head):
		return bzip2.NewReader(buffered), Bzip2, nil
	case bytes.HasPrefix(head, []byte("\xfd7zXZ\x00")):
		if xzWindow(head) > maxWindow {
			return nil, XZ, sizeError(maxWindow)
		}
		z, err := xz.NewReader(buffered)
		return z, XZ, err
	case bytes.HasPrefix(head, []byte("\x28\xb5\x2f\xfd")), bytes.HasPrefix(head, []byte("\x50\x2a\x4d\x18")):
		// With one worker the decoder starts no goroutine, and needs no closing.
		z, err := zstd.NewReader(buffered, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
		return z, Zstd, err
	}
	return buffered, "", nil
}

// xzWindow is the dictionary size in the LZMA2 filter of the first block's header.
func xzWindow(head []byte) int64 {
	const blockFlagsAt, lzma2Filter = 13, "\x21\x01"
	if len(head) <= blockFlagsAt {
		return 0
	}
	rest := head[blockFlagsAt+1:]
	for _, hasSize := range []byte{0x40, 0x80} { // packed, then unpacked
		if head[blockFlagsAt]&hasSize != 0 {
			last := slices.IndexFunc(rest, func(b byte) bool { return b < 0x80 })
			rest = rest[last+1:]
		}
	}
	rest, found := bytes.CutPrefix(rest, []byte(lzma2Filter))
	if !found || len(rest) == 0 {
		return 0
	}
	bits := int64(rest[0] & 0x3f)
	return (2 | bits&1) << (bits/2 + 11)
}

// Uncompressed takes the extension of a compression off a file's name.
func Uncompressed(name string) string {
	switch extension := path.Ext(name); strings.ToLower(extension) {
	case ".gz", ".bz2", ".xz", ".zst":
		return strings.TrimSuffix(name, extension)
	}
	return name
}
