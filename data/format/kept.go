package format

import (
	"bytes"
	"context"
	"io"
	"strings"

	"github.com/klauspost/compress/zstd"

	"iikae/data/message"
)

// Kept is a TMX, XLIFF or PO file as it came, so that it can be written back.
type Kept struct {
	Name     string // within its folder or archive
	Format   Format
	Encoding Encoding
	Extras   Extras
	Packed   []byte // the file's bytes, in zstd
}

// A keeper packs a file as it is read.
type keeper struct {
	*zstd.Encoder
	packed bytes.Buffer
}

func newKeeper() *keeper {
	k := &keeper{}
	k.Encoder, _ = zstd.NewWriter(&k.packed, zstd.WithEncoderLevel(zstd.SpeedFastest), // the options are valid
		zstd.WithEncoderConcurrency(1), zstd.WithWindowSize(1<<20), zstd.WithLowerEncoderMem(true))
	return k
}

func (f Format) isKept() bool { return f == TMX || f == XLIFF || f == PO }

// kept gives the document, once it has been read to its end.
func (d *document) kept(f Format) ([]Kept, error) {
	if d.keeper == nil || !f.isKept() {
		return nil, nil
	}
	if err := d.keeper.Close(); err != nil {
		return nil, err
	}
	packed := d.keeper.packed.Bytes()
	if len(packed) > MaxSize {
		return nil, d.unreadable(sizeError(MaxSize))
	}
	return []Kept{{Format: f, Encoding: d.report.Encoding, Extras: d.extras, Packed: packed}}, nil
}

var errKeptDamaged = message.Errorf("the project's copy of an added file is damaged; remove it and add it again")

func (k Kept) unpacked() (io.Reader, error) {
	r, compression, err := decompress(bytes.NewReader(k.Packed))
	if err != nil || compression != Zstd {
		return nil, errKeptDamaged
	}
	return &limitedReader{ctx: context.Background(), from: r, limit: maxStreamed}, nil
}

// open streams the file as UTF-8. The document's tape has it with its own line ends.
func (k Kept) open() (*document, error) {
	r, err := k.unpacked()
	if err != nil {
		return nil, err
	}
	if decoder := k.Encoding.decoder(); decoder != nil {
		r = decoder.NewDecoder().Reader(r)
	}
	d := &document{budget: &budget{ctx: context.Background()}, name: k.Name, tape: &tape{}}
	d.report.Encoding = k.Encoding
	d.rest = io.TeeReader(r, d.tape)
	d.data, err = d.readPiece("", headSize)
	isHeldWhole := k.Format == PO || k.Encoding.hasOwnSigns() || strings.Contains(d.data, "<!ENTITY")
	if err == nil && isHeldWhole {
		err = d.load(maxStreamed)
	}
	if err != nil {
		return nil, errKeptDamaged
	}
	d.data = strings.TrimLeft(k.Encoding.withOwnSigns(d.data), "\uFEFF")
	return d, nil
}
