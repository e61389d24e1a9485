package translate

import (
	"cmp"

	"iikae/core/translate/lm"
)

// span is a half-open run of words in a sentence.
type span struct{ start, end uint8 }

func (s span) len() int { return int(s.end - s.start) }

// union is the shortest span that covers both.
func (s span) union(other span) span {
	switch {
	case s.end == 0:
		return other
	case other.end == 0:
		return s
	}
	return span{min(s.start, other.start), max(s.end, other.end)}
}

// gappedSpan is one side of a rule as a location in a sentence: a span less its gaps.
// Unused gaps are empty.
type gappedSpan struct {
	span
	gaps [2]span
}

// walk visits the symbols in order: a word's position, or for a gap -1 or -2.
func (c *gappedSpan) walk(visit func(at int)) {
	for i := c.start; i < c.end; {
		switch {
		case i == c.gaps[0].start && c.gaps[0].end > 0:
			visit(-1)
			i = c.gaps[0].end
		case i == c.gaps[1].start && c.gaps[1].end > 0:
			visit(-2)
			i = c.gaps[1].end
		default:
			visit(int(i))
			i++
		}
	}
}

func (c *gappedSpan) pattern(s *side, words []lm.Word) (p pattern) {
	c.walk(func(at int) {
		if at < 0 {
			p = p.extend(gaps[-at-1].hash)
		} else {
			p = p.extend(s.symbols[words[at]].hash)
		}
	})
	return p
}

// location is where a rule occurs in the corpus. That is all that is kept of a
// rule: its words and lexical weights are read from there.
type location struct {
	sentence       uint32
	source, target gappedSpan
}

func (c *gappedSpan) gapCount() int {
	n := 0
	for _, gap := range c.gaps {
		if gap.end > 0 {
			n++
		}
	}
	return n
}

// compare orders locations by sentence, and in some fixed way within one.
func (l *location) compare(other *location) int {
	if l.sentence != other.sentence {
		return cmp.Compare(l.sentence, other.sentence)
	}
	return cmp.Or(cmp.Compare(l.source.bits(), other.source.bits()), cmp.Compare(l.target.bits(), other.target.bits()))
}

func (c *gappedSpan) bits() (n uint64) {
	for _, s := range [...]span{c.span, c.gaps[0], c.gaps[1]} {
		n = n<<16 | uint64(s.start)<<8 | uint64(s.end)
	}
	return n
}
