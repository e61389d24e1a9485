package translate

import (
	"iikae/core/align"
	"iikae/core/translate/lm"
)

// The limits of a rule.
const (
	maxSpan         = 15 // source words that it covers, gaps included
	maxTargetSpan   = 20
	maxPhrase       = 8 // source words, when it has no gap
	maxSymbols      = 5 // source words and gaps, when it has
	maxTarget       = 9 // target words and gaps
	maxUnlinkedEdge = 2 // unlinked words taken in at each edge of each side
)

// span is a half-open run of words in a sentence.
type span struct{ start, end uint8 }

func (s span) len() int { return int(s.end - s.start) }

func (s span) contains(word int) bool { return word >= int(s.start) && word < int(s.end) }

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

type phrasePair struct{ source, target span }

// extractor finds the rules of one sentence pair after another.
type extractor struct {
	*Model
	sentence                   uint32
	sourceLinked, targetLinked []bool // of each word of the sentence pair
	tight, inner               []phrasePair
}

// extract visits every rule of a sentence pair. A phrase pair is two spans
// that are linked only to each other; a rule is one, less up to two others
// that lie inside it. Gaps begin and end with linked words.
func (x *extractor) extract(sentence int, visit func(*location)) {
	x.sentence = uint32(sentence)
	x.sourceLinked = x.source.linkedIn(sentence)
	x.targetLinked = x.target.linkedIn(sentence)
	x.findTight(x.links[sentence])
	for _, outer := range x.tight {
		x.findInner(outer)
		x.emit(outer, phrasePair{}, phrasePair{}, 0, visit)
		for i, a := range x.inner {
			x.emit(outer, a, phrasePair{}, 1, visit)
			for _, b := range x.inner[i+1:] {
				separated := b.source.start > a.source.end
				symbols := outer.source.len() - a.source.len() - b.source.len() + 2
				if separated && symbols <= maxSymbols {
					x.emit(outer, a, b, 2, visit)
				}
			}
		}
		x.emitGapOnly(outer, visit)
	}
}

// findInner lists the tight phrase pairs that lie inside outer.
func (x *extractor) findInner(outer phrasePair) {
	x.inner = x.inner[:0]
	for _, p := range x.tight {
		inside := p.source.start >= outer.source.start && p.source.end <= outer.source.end
		if inside && p != outer {
			x.inner = append(x.inner, p)
		}
	}
}

// emit visits the rules that outer gives when a and b, unless they are empty, become gaps.
func (x *extractor) emit(outer, a, b phrasePair, gapCount int, visit func(*location)) {
	p := location{
		sentence: x.sentence,
		source:   gappedSpan{gaps: [2]span{a.source, b.source}},
		target:   gappedSpan{gaps: [2]span{a.target, b.target}},
	}
	sourceLimit := maxPhrase
	if gapCount > 0 {
		sourceLimit = min(maxSpan, maxSymbols+a.source.len()+b.source.len()-gapCount)
	}
	targetLimit := min(maxTargetSpan, maxTarget+a.target.len()+b.target.len()-gapCount)
	extendUnlinked(outer.source, x.sourceLinked, sourceLimit, func(source span) {
		extendUnlinked(outer.target, x.targetLinked, targetLimit, func(target span) {
			p.source.span, p.target.span = source, target
			visit(&p)
		})
	})
}

// emitGapOnly visits the rules that are nothing but a gap and unlinked words, as in X は -> X.
func (x *extractor) emitGapOnly(inner phrasePair, visit func(*location)) {
	p := location{x.sentence, gappedSpan{gaps: [2]span{inner.source}}, gappedSpan{gaps: [2]span{inner.target}}}
	extendUnlinked(inner.source, x.sourceLinked, maxSpan, func(source span) {
		extendUnlinked(inner.target, x.targetLinked, maxTargetSpan, func(target span) {
			p.source.span, p.target.span = source, target
			if source != inner.source {
				visit(&p)
			}
		})
	})
}

// findTight lists the phrase pairs that begin and end with linked words, in
// order of their start.
func (x *extractor) findTight(links []align.Link) {
	linked := x.sourceLinked
	x.tight = x.tight[:0]
	for start := range linked {
		if !linked[start] {
			continue
		}
		first := align.MaxWords
		last := -1
		for end := start + 1; end <= min(start+maxSpan, len(linked)); end++ {
			if !linked[end-1] {
				continue
			}
			for _, l := range links {
				if l.Source == end-1 {
					first = min(first, l.Target)
					last = max(last, l.Target)
				}
			}
			p := phrasePair{span{uint8(start), uint8(end)}, span{uint8(first), uint8(last + 1)}}
			if p.target.len() <= maxTargetSpan && p.consistentWith(links) {
				x.tight = append(x.tight, p)
			}
		}
	}
}

// consistentWith reports that no target word of p is linked to a source word outside it.
func (p phrasePair) consistentWith(links []align.Link) bool {
	for _, l := range links {
		if p.target.contains(l.Target) && !p.source.contains(l.Source) {
			return false
		}
	}
	return true
}

// extendUnlinked visits s, and s with unlinked words at its edges, up to limit words long.
func extendUnlinked(s span, linked []bool, limit int, visit func(span)) {
	minStart := int(s.start)
	for minStart > max(0, int(s.start)-maxUnlinkedEdge) && !linked[minStart-1] {
		minStart--
	}
	maxEnd := int(s.end)
	for maxEnd < min(len(linked), int(s.end)+maxUnlinkedEdge) && !linked[maxEnd] {
		maxEnd++
	}
	for start := int(s.start); start >= minStart; start-- {
		for end := int(s.end); end <= min(maxEnd, start+limit); end++ {
			visit(span{uint8(start), uint8(end)})
		}
	}
}
