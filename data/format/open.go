package format

import (
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"iter"
	"strings"

	"iikae/data/message"
)

// MaxSize is the most bytes an input may hold, before or after decompression.
const MaxSize = 1 << 30

// Input is a file or a stream. Name is what errors and reports call it.
type Input struct {
	Name   string
	Reader io.Reader
}

// A document is a whole input in memory. Sentences are slices of its text
// wherever they need no cleaning, so reading copies little.
type document struct {
	name   string
	data   string // decompressed; after decode, UTF-8 with "\n" line ends
	crlf   bool   // lines ended as on Windows
	report Report
	// sheetWidth is the number of columns, if data was flattened from a workbook.
	sheetWidth int
}

var errTooLarge = message.Errorf("it holds more than the limit of 1 GiB")

// open reads an input of at most limit bytes and decompresses it.
func open(in Input, limit int64) (*document, error) {
	d := &document{name: in.Name}
	var size int64
	if f, ok := in.Reader.(fs.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			size = info.Size()
		}
	}
	var err error
	d.data, err = readAll(in.Reader, size, limit)
	if err == nil && strings.HasPrefix(d.data, "\x1f\x8b") {
		d.report.Gzip = true
		d.data, err = gunzip(d.data, limit)
	}
	switch {
	case err == nil:
		return d, nil
	case errors.Is(err, errTooLarge):
		return nil, d.failWith(0, message.Of(errTooLarge), message.New(remedySplit))
	case d.report.Gzip:
		return nil, d.fail(0, "the gzip data is cut short or damaged", "download or compress the file again")
	}
	return nil, d.failWith(0, message.New("cannot be read: %v", err), message.New("check that it is a readable file"))
}

func readAll(r io.Reader, expected, limit int64) (string, error) {
	if expected > limit {
		return "", errTooLarge
	}
	// In pieces, since growing one buffer towards the limit copies it over and over.
	const pieceSize = 4 << 20
	var pieces []string
	for left := limit + 1; left > 0; expected = 0 {
		var piece strings.Builder
		piece.Grow(int(expected))
		n, err := io.CopyN(&piece, r, min(left, max(expected+1, pieceSize)))
		pieces = append(pieces, piece.String())
		left -= n
		if errors.Is(err, io.EOF) {
			return strings.Join(pieces, ""), nil
		} else if err != nil && left > 0 {
			return strings.Join(pieces, ""), err
		}
	}
	return "", errTooLarge
}

// gunzip keeps output only up to a ratio that text does not reach. Past that it
// measures first, so a small file that expands beyond the limit costs no memory.
func gunzip(packed string, limit int64) (string, error) {
	const textRatio, mostRatio = 4, 20
	z, err := gzip.NewReader(strings.NewReader(packed))
	if err != nil {
		return "", err
	}
	trusted := min(mostRatio*int64(len(packed)), limit)
	data, err := readAll(z, min(textRatio*int64(len(packed)), trusted), trusted)
	if !errors.Is(err, errTooLarge) {
		return data, err
	}
	rest, err := io.Copy(io.Discard, io.LimitReader(z, limit-trusted))
	if err != nil {
		return "", err
	}
	if err := z.Reset(strings.NewReader(packed)); err != nil {
		return "", err
	}
	return readAll(z, trusted+1+rest, limit)
}

// openText opens an input as lines of text, be it a text file or a workbook.
func openText(in Input, o Options) (*document, error) {
	d, err := open(in, MaxSize)
	if err != nil {
		return nil, err
	}
	if isWorkbook(d) || o.Format == XLSX {
		return d, d.flattenSheet(o)
	}
	return d, d.decode(o.Encoding)
}

// lines yields each line with its 1-based number and without its line end.
func (d *document) lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for n, rest := 1, d.data; rest != ""; n++ {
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
	return min(strings.Count(d.data, "\n"), len(d.data)/32) + 1
}
