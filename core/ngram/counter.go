package ngram

import (
	"math"
	"slices"

	"iikae/core/text"
)

// Patterns chooses what a table counts beside plain runs of words.
type Patterns uint8

// The kinds of pattern, which can be combined.
const (
	Wildcards     Patterns = 1 << iota // `a b *`, `a * c` and `* b c`, for the written table
	PartsOfSpeech                      // `P b`, `b P` and `P b P`, for the table that the weighted tiers read
)

// Counter builds a Table.
type Counter struct {
	patterns Patterns
	words    text.Vocabulary
	symbols  map[*text.Lexeme]Symbol
	tally    tally

	sentence, tags []Symbol
}

// NewCounter starts an empty table.
func NewCounter(p Patterns) *Counter {
	return &Counter{patterns: p, symbols: map[*text.Lexeme]Symbol{}}
}

func (c *Counter) symbol(l *text.Lexeme) Symbol {
	s, ok := c.symbols[l]
	if !ok {
		s = Unseen
		if _, known := c.words.ID(l.NgramKey()); known || c.words.Len() <= int(maxSymbol-firstWord) {
			s = firstWord + Symbol(c.words.Add(l.NgramKey()))
		}
		c.symbols[l] = s
	}
	return s
}

// Add counts a sentence. Its start and end count as words, and as their own
// parts of speech.
func (c *Counter) Add(words []text.Word) {
	if len(words) == 0 {
		return
	}
	c.load(words, true, true)
	for i := range c.sentence {
		for n := 1; n <= N && i+n <= len(c.sentence); n++ {
			c.count(i, n, 1)
		}
	}
}

// Ready is a run of words that was counted elsewhere.
type Ready struct {
	Words      []text.Word
	Start, End bool // whether it opens with the sentence's start, or closes with its end
	Count      uint32
}

// Len is the length of the run, with its start and end.
func (r Ready) Len() int {
	n := len(r.Words)
	for _, mark := range [...]bool{r.Start, r.End} {
		if mark {
			n++
		}
	}
	return n
}

// AddReady counts runs of one to N words. When the list has no runs of some
// length, they are estimated from the next longer ones: each run lends its
// count to its beginning, and an ending that begins none gets a count too.
func (c *Counter) AddReady(runs []Ready) {
	var given [N + 1]bool
	for _, r := range runs {
		given[r.Len()] = true
	}
	begins := map[Key]bool{}
	for _, r := range runs {
		c.load(r.Words, r.Start, r.End)
		c.count(0, r.Len(), r.Count)
		for n := r.Len() - 1; n > 0 && !given[n]; n-- {
			c.count(0, n, r.Count)
			begins[KeyOf(c.sentence[:n]...)] = true
		}
	}
	for _, r := range runs {
		c.load(r.Words, r.Start, r.End)
		for n := r.Len() - 1; n > 0 && !given[n]; n-- {
			for i := 1; i+n <= r.Len(); i++ {
				if !begins[KeyOf(c.sentence[i:i+n]...)] {
					c.count(i, n, r.Count)
				}
			}
		}
	}
}

func (c *Counter) load(words []text.Word, start, end bool) {
	c.sentence = c.sentence[:0]
	c.tags = c.tags[:0]
	if start {
		c.sentence = append(c.sentence, Start)
		c.tags = append(c.tags, Start)
	}
	for _, w := range words {
		c.sentence = append(c.sentence, c.symbol(w.Lexeme))
		c.tags = append(c.tags, POS(w.POS))
	}
	if end {
		c.sentence = append(c.sentence, End)
		c.tags = append(c.tags, End)
	}
}

// count adds the run of n words at i, and the patterns it stands for. A pattern
// whose parts of speech are the start or end is the run itself.
func (c *Counter) count(i, n int, times uint32) {
	w, p := c.sentence[i:i+n], c.tags[i:i+n]
	if slices.Contains(w, Unseen) {
		return
	}
	run := KeyOf(w...)
	c.tally.add(run, times)
	keys := make([]Key, 0, 4)
	if c.patterns&Wildcards != 0 && n == N {
		keys = append(keys, KeyOf(w[0], w[1], Wildcard), KeyOf(w[0], Wildcard, w[2]), KeyOf(Wildcard, w[1], w[2]))
	}
	if c.patterns&PartsOfSpeech != 0 && n == 2 {
		keys = append(keys, KeyOf(p[0], w[1]), KeyOf(w[0], p[1]))
	}
	if c.patterns&PartsOfSpeech != 0 && n == N {
		keys = append(keys, KeyOf(p[0], w[1], p[2]))
	}
	for _, k := range keys {
		if k != run {
			c.tally.add(k, times)
		}
	}
}

// Table finishes counting. The counter is not used afterwards.
func (c *Counter) Table() *Table {
	words := c.words
	t := &Table{words: &words}
	t.keys, t.counts = c.tally.sorted()
	t.index()
	return t
}

// saturatingAdd adds two counts, stopping at the largest that fits.
func saturatingAdd(a, b uint32) uint32 { return uint32(min(uint64(a)+uint64(b), math.MaxUint32)) }
