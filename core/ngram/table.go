// Package ngram counts runs of up to three words, and the wildcard and
// part-of-speech patterns that the cascade looks up.
package ngram

import (
	"math"
	"slices"

	"iikae/core/pack"
	"iikae/core/text"
)

// N is the longest run counted.
const N = 3

// Symbol is a word of one table, a part of speech, or one of the marks below.
type Symbol uint32

// Symbols that are not words. 0 fills the unused places of a short pattern.
const (
	Unseen   Symbol = iota + 1 // a word that the table does not have
	Wildcard                   // any one word
	Start
	End
	firstPOS
	firstWord = firstPOS + text.POSCount
)

// Three symbols pack into one key. Words past the limit count as Unseen.
const (
	symbolBits = 21
	maxSymbol  = 1<<symbolBits - 1
)

// POS is the symbol of a part of speech.
func POS(p text.POS) Symbol { return firstPOS + Symbol(p) }

// Key is a pattern of one to three symbols. Keys sort as their patterns do.
type Key uint64

// KeyOf packs a pattern.
func KeyOf(pattern ...Symbol) Key {
	var k Key
	for i, s := range pattern {
		k |= Key(s) << (symbolBits * (N - 1 - i))
	}
	return k
}

func (k Key) symbols() (a, b, c Symbol) {
	return Symbol(k >> (2 * symbolBits)), Symbol(k >> symbolBits & maxSymbol), Symbol(k & maxSymbol)
}

// Table holds the counts of patterns. It is safe for concurrent use.
type Table struct {
	words   *text.Vocabulary
	keys    []Key // sorted
	counts  []uint32
	first   []uint32 // first[s] is where the keys that start with s begin
	largest uint32
	total   uint64
}

// Symbol is the table's symbol for a word's key.
func (t *Table) Symbol(key string) Symbol {
	switch key {
	case text.StartKey:
		return Start
	case text.EndKey:
		return End
	}
	if id, ok := t.words.ID(key); ok {
		return firstWord + Symbol(id)
	}
	return Unseen
}

// Count is how often the pattern occurs.
func (t *Table) Count(k Key) uint32 {
	s := k >> (2 * symbolBits)
	from, to := t.first[s], t.first[s+1]
	if i, ok := slices.BinarySearch(t.keys[from:to], k); ok {
		return t.counts[int(from)+i]
	}
	return 0
}

// Largest is the highest count among three-word runs and wildcard patterns.
func (t *Table) Largest() uint32 { return t.largest }

// Words is the number of running words counted, sentence ends included.
func (t *Table) Words() uint64 { return t.total }

// Len is the number of distinct patterns.
func (t *Table) Len() int { return len(t.keys) }

// Probability puts a count on the cascade's scale: log(1+count) / log(1+largest).
// Plain relative frequencies would never reach its thresholds.
func Probability(count, largest uint32) float64 {
	if count == 0 {
		return 0
	}
	return math.Log1p(float64(count)) / math.Log1p(float64(max(count, largest)))
}

// index derives what the keys and counts imply.
func (t *Table) index() {
	t.first = make([]uint32, int(firstWord)+t.words.Len()+1)
	isPOS := func(s Symbol) bool { return s >= firstPOS && s < firstWord }
	for i, k := range t.keys {
		a, b, c := k.symbols()
		t.first[a+1]++
		switch {
		case b == 0 && a != Start:
			t.total += uint64(t.counts[i])
		case c != 0 && !isPOS(a) && !isPOS(c):
			t.largest = max(t.largest, t.counts[i])
		}
	}
	for s := 1; s < len(t.first); s++ {
		t.first[s] += t.first[s-1]
	}
}

// Pack writes the table. Each key is written from the first symbol in which it
// differs from the one before, which takes about three bytes.
func (t *Table) Pack(w *pack.Writer) {
	t.words.Pack(w)
	w.Int(len(t.keys))
	var previous Key
	for i, k := range t.keys {
		rest := N - 1 // symbols after the first that differs
		for k>>(symbolBits*rest) == previous>>(symbolBits*rest) {
			rest--
		}
		shift := symbolBits * rest
		delta := k>>shift - previous>>shift
		w.Uint(uint64(delta)<<2 | uint64(rest))
		for rest--; rest >= 0; rest-- {
			w.Uint(uint64(k >> (symbolBits * rest) & maxSymbol))
		}
		w.Uint(uint64(t.counts[i]))
		previous = k
	}
}

// Unpack reads what Pack wrote.
func Unpack(r *pack.Reader) *Table {
	t := &Table{words: text.UnpackVocabulary(r)}
	n := r.Len()
	t.keys, t.counts = make([]Key, n), make([]uint32, n)
	limit := firstWord + Symbol(t.words.Len())
	var k Key
	for i := range n {
		step := r.Uint()
		rest := int(step & 3)
		k = k>>(symbolBits*rest) + Key(step>>2)
		for range rest {
			k = k<<symbolBits | Key(r.Uint())
		}
		if a, _, _ := k.symbols(); a >= limit {
			r.Fail()
			return nil
		}
		t.keys[i] = k
		t.counts[i] = uint32(r.Uint())
	}
	t.index()
	return t
}
