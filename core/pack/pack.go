// Package pack writes and reads the compact binary form in which built tables
// are kept. Values carry no names or types: they are read in the order written.
package pack

import (
	"encoding/binary"
	"math"
	"slices"

	"iikae/data/message"
)

// ErrDamaged means that the bytes are not what a Writer wrote.
var ErrDamaged = message.Errorf("built data is damaged")

// Writer collects values. The zero value is ready to use.
type Writer struct{ buf []byte }

// Bytes is everything written so far.
func (w *Writer) Bytes() []byte { return w.buf }

// roomFor gives the buffer with room for n more bytes. It doubles, where append
// would add a quarter and so copy a large part four times over.
func (w *Writer) roomFor(n int) []byte {
	if n <= cap(w.buf)-len(w.buf) {
		return w.buf
	}
	return slices.Grow(w.buf, n+len(w.buf))
}

// Append writes everything that other holds.
func (w *Writer) Append(other *Writer) { w.buf = append(w.roomFor(len(other.buf)), other.buf...) }

// Uint writes n in as few bytes as it needs.
func (w *Writer) Uint(n uint64) { w.buf = binary.AppendUvarint(w.roomFor(1), n) }

// Int writes a number that is not negative.
func (w *Writer) Int(n int) { w.Uint(uint64(n)) }

// Signed writes a number that may be negative.
func (w *Writer) Signed(n int) { w.buf = binary.AppendVarint(w.buf, int64(n)) }

// Bool writes b.
func (w *Writer) Bool(b bool) {
	if b {
		w.Uint(1)
	} else {
		w.Uint(0)
	}
}

// Float writes f in four bytes.
func (w *Writer) Float(f float32) {
	w.buf = binary.LittleEndian.AppendUint32(w.roomFor(4), math.Float32bits(f))
}

// String writes s.
func (w *Writer) String(s string) {
	w.Int(len(s))
	w.buf = append(w.roomFor(len(s)), s...)
}

// Strings writes a list of strings.
func (w *Writer) Strings(list []string) {
	w.Int(len(list))
	for _, s := range list {
		w.String(s)
	}
}

// Reader reads what a Writer wrote. After the first error every read gives a
// zero, so a caller checks Err once, at the end.
type Reader struct {
	buf []byte
	err error
}

// NewReader reads from b.
func NewReader(b []byte) *Reader { return &Reader{buf: b} }

// Err is ErrDamaged once any read has failed.
func (r *Reader) Err() error { return r.err }

// More reports whether anything is left to read.
func (r *Reader) More() bool { return len(r.buf) > 0 }

// Fail marks the data as damaged.
func (r *Reader) Fail() {
	r.buf = nil
	r.err = ErrDamaged
}

// Uint reads a number.
func (r *Reader) Uint() uint64 {
	n, size := binary.Uvarint(r.buf)
	if size <= 0 {
		r.Fail()
		return 0
	}
	r.buf = r.buf[size:]
	return n
}

// Int reads a number that is not negative.
func (r *Reader) Int() int { return r.Below(math.MaxInt) }

// Below reads a number that must be less than limit, such as an index.
func (r *Reader) Below(limit int) int {
	n := r.Uint()
	if n >= uint64(limit) {
		r.Fail()
		return 0
	}
	return int(n)
}

// Len reads the length of a list. It cannot exceed the bytes left, so it is
// safe to allocate.
func (r *Reader) Len() int {
	n := r.Int()
	if n > len(r.buf) {
		r.Fail()
		return 0
	}
	return n
}

// Signed reads a number that may be negative.
func (r *Reader) Signed() int {
	n := r.Uint()
	return int(n>>1) ^ -int(n&1)
}

// Bool reads a truth value.
func (r *Reader) Bool() bool { return r.Below(2) == 1 }

// Float reads a four-byte number.
func (r *Reader) Float() float32 {
	if len(r.buf) < 4 {
		r.Fail()
		return 0
	}
	bits := binary.LittleEndian.Uint32(r.buf)
	r.buf = r.buf[4:]
	return math.Float32frombits(bits)
}

// String reads a string.
func (r *Reader) String() string {
	n := r.Len()
	s := string(r.buf[:n])
	r.buf = r.buf[n:]
	return s
}

// Strings reads a list of strings, which share one allocation.
func (r *Reader) Strings() []string {
	list := make([]string, r.Len())
	scan := *r
	for range list {
		n := scan.Len()
		scan.buf = scan.buf[n:]
	}
	if scan.err != nil {
		r.Fail()
		return nil
	}
	total := len(r.buf)
	all := string(r.buf[:total-len(scan.buf)])
	for i := range list {
		n := r.Len()
		start := total - len(r.buf)
		list[i] = all[start : start+n]
		r.buf = r.buf[n:]
	}
	return list
}
