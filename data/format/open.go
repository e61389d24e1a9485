package format

import (
	"cmp"
	"context"
	"errors"
	"io"
	"iter"
	"slices"
	"strings"
)

// A document is an input that is being read. XML is parsed as it arrives. Anything
// else is held whole, and sentences are slices of its text wherever they need no cleaning.
type document struct {
	*budget
	name   string
	data   string    // decompressed; after decode, UTF-8 with "\n" line ends
	rest   io.Reader // what follows data, or nil if that is all
	size   int64     // of the whole, or 0 if it is not known
	crlf   bool      // lines ended as on Windows
	report Report
	// sheetWidth is the number of columns, if data was flattened from a workbook.
	sheetWidth int

	expanded *expansion // nil outside an archive
	extras   Extras
	keeper   *keeper // nil unless the document may be kept
	tape     *tape   // nil unless a kept document is being read again
}

// headSize is how much is read before choosing between streaming and holding.
const headSize = 256 << 10

// open starts to read and decompress an input.
func open(ctx context.Context, in Input) (*document, error) {
	d := &document{budget: &budget{ctx: ctx}, name: in.Name, expanded: in.expanded}
	unpacked, compression, err := decompress(&limitedReader{ctx: ctx, from: in.Reader, limit: maxStreamed})
	d.report.Compression = compression
	if err != nil {
		return nil, d.unreadable(err)
	}
	if compression == "" {
		d.size = in.size()
	} else if in.expanded != nil {
		unpacked = io.TeeReader(unpacked, in.expanded)
	}
	d.rest = &limitedReader{ctx: ctx, from: unpacked, limit: maxStreamed}
	d.data, err = d.readPiece("", headSize)
	return d, err
}

// readPiece appends up to size bytes to start.
func (d *document) readPiece(start string, size int64) (string, error) {
	var piece strings.Builder
	if d.size > 0 {
		piece.Grow(len(start) + int(min(size, d.size)))
	}
	piece.WriteString(start)
	_, err := io.CopyN(&piece, d.rest, size)
	if errors.Is(err, io.EOF) {
		d.rest = nil
	} else if err != nil {
		return "", d.unreadable(err)
	}
	return piece.String(), nil
}

// load reads the rest of a document of at most limit bytes.
func (d *document) load(limit int64) (err error) {
	if refusal := d.refuseBinary(); refusal != nil && d.rest != nil && !isWorkbook(d) {
		return refusal
	}
	if d.size > limit {
		return d.unreadable(sizeError(limit))
	}
	if d.rest != nil && d.size > 0 {
		d.data, err = d.readPiece(d.data, d.size)
	}
	// In pieces, since growing one buffer towards the limit copies it over and over.
	const pieceSize = 4 << 20
	pieces := []string{d.data}
	held := int64(len(d.data))
	for err == nil && d.rest != nil && held <= limit {
		var piece string
		piece, err = d.readPiece("", pieceSize)
		pieces = append(pieces, piece)
		held += int64(len(piece))
	}
	switch {
	case err != nil:
		return err
	case held > limit:
		return d.unreadable(sizeError(limit))
	}
	d.data = strings.Join(pieces, "")
	return nil
}

// stream decodes a long XML document as it arrives, and reports whether it is one.
// A legacy encoding and entities can only be checked in a document that is held whole.
func (d *document) stream(o Options) bool {
	e := cmp.Or(o.Encoding, guessEncoding(d.data))
	if d.rest == nil || !strings.HasPrefix(string(e), "UTF-") || e == UTF8 && declaresLegacyEncoding(d.data) {
		return false
	}
	head := document{budget: d.budget, data: d.data}
	decoder := e.decoder()
	if decoder != nil {
		head.data, _ = decoder.NewDecoder().String(d.data) // it replaces what it cannot read
	}
	head.data = strings.TrimLeft(head.data, "\uFEFF")
	c, _ := recognise(&head)
	isXML := slices.Contains([]Format{TMX, XLIFF, TBX}, c.format) && cmp.Or(o.Format, c.format) == c.format
	if !isXML || strings.Contains(head.data, "<!ENTITY") {
		return false
	}
	d.keeper = newKeeper()
	whole := io.TeeReader(io.MultiReader(strings.NewReader(d.data), d.rest), d.keeper)
	if decoder != nil {
		whole = decoder.NewDecoder().Reader(whole)
	}
	d.rest = whole
	d.data, _ = d.readPiece("", headSize/2) // this much has been read once already
	d.data = strings.TrimLeft(d.data, "\uFEFF")
	d.report.Encoding = e
	return true
}

// openPairs opens an input for one of the corpus formats, and decodes it if it is text.
func openPairs(ctx context.Context, in Input, o Options) (*document, error) {
	d, err := open(ctx, in)
	switch {
	case err != nil:
		return nil, err
	case d.size > maxStreamed:
		return nil, d.unreadable(sizeError(maxStreamed))
	case d.stream(o):
		return d, nil
	}
	if err := d.load(MaxSize); err != nil || d.binaryFormat(o) != "" {
		return d, err
	}
	file := d.data
	if err := d.decode(o.Encoding); err != nil {
		return d, err
	}
	if o.Format.isKept() || isTMX(d) || isXLIFF(d) || isPO(d) {
		d.keeper = newKeeper()
		_, err = d.keeper.ReadFrom(strings.NewReader(file))
	}
	return d, err
}

// binaryFormat is the format of a document that is not to be decoded as text, or "".
func (d *document) binaryFormat(o Options) Format {
	switch {
	case isWorkbook(d), o.Format == XLSX, o.Format == ODS:
		return XLSX
	case isMO(d), o.Format == MO:
		return MO
	}
	return ""
}

// openText opens an input of at most limit bytes as lines of text, be it a text file or a workbook.
func openText(ctx context.Context, in Input, o Options, limit int64) (*document, error) {
	d, err := open(ctx, in)
	if err != nil {
		return nil, err
	}
	if err := d.load(limit); err != nil {
		return nil, err
	}
	if d.binaryFormat(o) == XLSX {
		return d, d.flattenSheet(o, limit)
	}
	return d, d.decode(o.Encoding)
}

// lines yields each line with its 1-based number and without its line end.
func (d *document) lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for n, rest := 1, d.data; rest != "" && !d.exhausted(); n++ {
			var line string
			line, rest, _ = strings.Cut(rest, "\n")
			if !yield(n, line) {
				return
			}
		}
	}
}

// sampleSize is how many rows a guess looks at.
const sampleSize = 1000

// share is the fraction of the first lines with content that match.
func (d *document) share(match func(line string) bool) float64 {
	seen, matched := 0, 0
	for _, line := range d.lines() {
		line = strings.Trim(line, " \t,;")
		if line == "" || line[0] == '#' {
			continue
		}
		if match(line) {
			matched++
		}
		seen++
		if seen == sampleSize {
			break
		}
	}
	return float64(matched) / float64(max(seen, 1))
}

// capacity estimates the number of items for preallocation. The second bound
// keeps a file of empty lines from reserving more than its own size suggests.
func (d *document) capacity() int {
	return min(strings.Count(d.data, "\n"), len(d.data)/32, MaxPairs) + 1
}
