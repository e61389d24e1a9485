package translate

import (
	"iikae/core/align"
	"iikae/core/translate/lm"
)

// The limits of a rule.
const (
	maxSpan       = 15 // source words that it covers, gaps included
	maxTargetSpan = 20
	maxPhrase     = 8 // source words, when it has no gap
	maxSymbols    = 5 // source words and gaps, when it has
	maxTarget     = 9 // target words and gaps
	maxLoose      = 2 // unlinked words taken in at each edge of each side
)

// span is a half-open run of words in a sentence.
type span struct{ start, end uint8 }

func (s span) len() int { return int(s.end - s.start) }

// cut is one side of a rule as a place in a sentence: a span less its gaps.
// Unused gaps are empty.
type cut struct {
	span
	gaps [2]span
}

// walk visits the cut in order: a word's position, or for a gap -1 or -2.
func (c *cut) walk(visit func(at int)) {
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

func (c *cut) pattern(s *side, words []lm.Word) (p pattern) {
	c.walk(func(at int) {
		if at < 0 {
			p = p.then(gaps[-at-1].hash)
		} else {
			p = p.then(s.symbols[words[at]].hash)
		}
	})
	return p
}

// place is a rule as a place in the corpus. That is all that is kept of a
// rule: its words and lexical weights are read from there.
type place struct {
	sentence       uint32
	source, target cut
}

type phrasePair struct{ source, target span }

// extractor finds the rules of one sentence pair after another.
type extractor struct {
	*Model
	tight, inner []phrasePair
}

// extract visits every rule of a sentence pair. A phrase pair is two spans
// that are linked only to each other; a rule is one, less up to two others
// that lie inside it. Gaps begin and end with linked words.
func (x *extractor) extract(sentence int, visit func(*place)) {
	links := x.links[sentence]
	sourceLinked := x.source.linked[x.source.starts[sentence]:x.source.starts[sentence+1]]
	targetLinked := x.target.linked[x.target.starts[sentence]:x.target.starts[sentence+1]]
	x.findTight(links, sourceLinked)
	for _, outer := range x.tight {
		x.inner = x.inner[:0]
		for _, p := range x.tight {
			if p != outer && p.source.start >= outer.source.start && p.source.end <= outer.source.end {
				x.inner = append(x.inner, p)
			}
		}
		emit := func(a, b phrasePair, gapCount int) {
			p := place{uint32(sentence), cut{gaps: [2]span{a.source, b.source}}, cut{gaps: [2]span{a.target, b.target}}}
			sourceRoom, targetRoom := maxPhrase, maxTarget+a.target.len()+b.target.len()-gapCount
			if gapCount > 0 {
				sourceRoom = min(maxSpan, maxSymbols+a.source.len()+b.source.len()-gapCount)
			}
			loosen(outer.source, sourceLinked, sourceRoom, func(source span) {
				loosen(outer.target, targetLinked, min(targetRoom, maxTargetSpan), func(target span) {
					p.source.span, p.target.span = source, target
					visit(&p)
				})
			})
		}
		emit(phrasePair{}, phrasePair{}, 0)
		for i, a := range x.inner {
			emit(a, phrasePair{}, 1)
			for _, b := range x.inner[i+1:] {
				if b.source.start > a.source.end && outer.source.len()-a.source.len()-b.source.len()+2 <= maxSymbols {
					emit(a, b, 2)
				}
			}
		}
		// A rule may also be nothing but a gap and unlinked words, as in X は -> X.
		x.wrap(uint32(sentence), outer, sourceLinked, targetLinked, visit)
	}
}

func (x *extractor) wrap(sentence uint32, inner phrasePair, sourceLinked, targetLinked []bool, visit func(*place)) {
	p := place{sentence, cut{gaps: [2]span{inner.source}}, cut{gaps: [2]span{inner.target}}}
	loosen(inner.source, sourceLinked, maxSpan, func(source span) {
		loosen(inner.target, targetLinked, maxTargetSpan, func(target span) {
			if p.source.span, p.target.span = source, target; source != inner.source {
				visit(&p)
			}
		})
	})
}

// findTight lists the phrase pairs that begin and end with linked words, in
// order of their start.
func (x *extractor) findTight(links []align.Link, linked []bool) {
	x.tight = x.tight[:0]
	for start := range linked {
		first, last := align.MaxWords, -1
		for end := start + 1; linked[start] && end <= min(start+maxSpan, len(linked)); end++ {
			if !linked[end-1] {
				continue
			}
			for _, l := range links {
				if l.Source == end-1 {
					first, last = min(first, l.Target), max(last, l.Target)
				}
			}
			closed := last-first < maxTargetSpan
			for _, l := range links {
				closed = closed && (l.Target < first || l.Target > last || l.Source >= start && l.Source < end)
			}
			if closed {
				x.tight = append(x.tight, phrasePair{span{uint8(start), uint8(end)}, span{uint8(first), uint8(last + 1)}})
			}
		}
	}
}

// loosen visits s, and s with unlinked words at its edges, up to room words long.
func loosen(s span, linked []bool, room int, visit func(span)) {
	for start := int(s.start); start >= max(0, int(s.start)-maxLoose) && (start == int(s.start) || !linked[start]); start-- {
		for end := int(s.end); end <= min(len(linked), int(s.end)+maxLoose, start+room) && (end == int(s.end) || !linked[end-1]); end++ {
			visit(span{uint8(start), uint8(end)})
		}
	}
}
