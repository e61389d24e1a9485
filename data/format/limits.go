package format

import (
	"context"
	"errors"
	"io"

	"iikae/data/message"
)

// The limits keep reading within 4 GB of memory, whatever the input.
const (
	// MaxSize is the most bytes of text that are held: a whole file, or the sentences of one that is streamed.
	MaxSize = 256 << 20
	// MaxPairs is the most pairs, or entries of a dictionary, that are read at once.
	MaxPairs = 2_000_000
	// MaxLines is the most lines of a file that is held whole.
	MaxLines = 8_000_000

	maxStreamed = 1 << 30  // bytes of XML or of an archive, unpacked
	maxSynonyms = 16 << 20 // bytes: every word becomes a record
)

// A sizeError says that a stream has run past its limit, in bytes.
type sizeError int64

func (e sizeError) Message() message.Message {
	return message.New("it holds more than the limit of %d MiB", message.Count(e>>20))
}

func (e sizeError) Error() string { return e.Message().String() }

// A limitedReader fails, rather than ends, past a limit or once its context is done.
type limitedReader struct {
	ctx         context.Context
	from        io.Reader
	read, limit int64
}

func (r *limitedReader) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := r.from.Read(p)
	r.read += int64(n)
	if r.read > r.limit {
		return 0, sizeError(r.limit)
	}
	return n, err
}

// An expansion counts the bytes that the compressed files and workbooks in an archive unpack to.
// It fails past the limit. A nil one counts nothing.
type expansion int64

func (e *expansion) Write(p []byte) (int, error) {
	e.add(len(p))
	if e.isTooLarge() {
		return 0, sizeError(maxStreamed)
	}
	return len(p), nil
}

func (e *expansion) add(bytes int) {
	if e != nil {
		*e += expansion(bytes)
	}
}

func (e *expansion) isTooLarge() bool { return e != nil && *e > maxStreamed }

// A budget counts what a reading keeps. Once that is too much, or the context is
// done, lines and rows come to an end, and outcome gives the reason.
type budget struct {
	ctx           context.Context
	entries, text int
}

func (b *budget) spend(entries, text int) {
	b.entries += entries
	b.text += text
}

func (b *budget) exhausted() bool {
	return b.entries > MaxPairs || b.text > MaxSize || b.ctx.Err() != nil
}

// stopped says why the reading was cut short, if it was.
func (d *document) stopped() error {
	switch {
	case d.entries > MaxPairs:
		return d.tooLarge(message.New("it holds more than the limit of %d entries", message.Count(MaxPairs)))
	case d.text > MaxSize:
		return d.tooLarge(sizeError(MaxSize).Message())
	}
	return d.ctx.Err()
}

func (d *document) tooLarge(cause message.Message) *Error {
	return d.failWith(0, cause, message.New(remedySplit))
}

// outcome withholds the result of a reading that was cut short.
func outcome[T any](d *document, read func() (T, error)) (none T, _ error) {
	result, err := read()
	if reason := d.stopped(); reason != nil {
		return none, reason
	}
	return result, err
}

// unreadable explains a failure to get at the document's bytes.
func (d *document) unreadable(err error) error {
	if reason := d.ctx.Err(); reason != nil {
		return reason
	}
	if size, ok := errors.AsType[sizeError](err); ok {
		return d.tooLarge(size.Message())
	}
	if c := d.report.Compression; c != "" {
		return d.failWith(0, message.New("the %s data is cut short or damaged", string(c)),
			message.New("download or compress the file again"))
	}
	return d.failWith(0, message.New("cannot be read: %v", err), message.New("check that it is a readable file"))
}
