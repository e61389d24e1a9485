package translate

import (
	"slices"

	"iikae/core/align"
	"iikae/core/translate/lm"
)

// phrasePair is two spans that are linked only to each other.
type phrasePair struct{ source, target span }

// alignedWord is what extraction needs to know of a word in a sentence pair.
type alignedWord struct {
	hash    uint64
	reach   span // from the first word that it is linked to, to the last; empty if there is none
	code    bool
	copied  bool  // it is code, and is linked to code
	partner uint8 // which is there
}

func (w *alignedWord) linked() bool { return w.reach.end > 0 }

// optional reports whether a rule may take the word in at its edge. Code is never dropped or made up.
func (w *alignedWord) optional() bool { return !w.linked() && !w.code }

// alignedPair is one sentence pair, ready for extraction.
type alignedPair struct {
	source, target []alignedWord
	// tight is the phrase pairs that begin and end with linked words, in order of
	// their start and then their end.
	tight []phrasePair
}

// load reads a sentence pair of the corpus, reusing the slices.
func (a *alignedPair) load(m *Model, sentence int) {
	a.source = m.source.alignedWords(m.source.sentence(sentence), a.source[:0])
	a.target = m.target.alignedWords(m.target.sentence(sentence), a.target[:0])
	for _, l := range m.links[sentence] {
		a.link(l)
	}
	a.tight = a.tight[:0]
	for start := range a.source {
		if a.source[start].linked() {
			a.findTight(start)
		}
	}
}

func (s *side) alignedWords(words []lm.Word, into []alignedWord) []alignedWord {
	for _, w := range words {
		into = append(into, alignedWord{hash: s.symbols[w].hash, code: s.symbols[w].code})
	}
	return into
}

func (a *alignedPair) link(l align.Link) {
	source := &a.source[l.Source]
	target := &a.target[l.Target]
	source.reach = source.reach.union(span{uint8(l.Target), uint8(l.Target + 1)})
	target.reach = target.reach.union(span{uint8(l.Source), uint8(l.Source + 1)})
	if source.code && target.code && !source.copied && !target.copied {
		source.copied, source.partner = true, uint8(l.Target)
		target.copied, target.partner = true, uint8(l.Source)
	}
}

// findTight adds the tight phrase pairs that start at a word.
func (a *alignedPair) findTight(start int) {
	var target span
	for last := start; last < min(start+maxSpan, len(a.source)); last++ {
		w := &a.source[last]
		target = target.union(w.reach)
		if w.code && !w.copied || target.len() > maxTargetSpan {
			return
		}
		p := phrasePair{span{uint8(start), uint8(last + 1)}, target}
		if w.linked() && a.consistent(p) {
			a.tight = append(a.tight, p)
		}
	}
}

// consistent reports that no target word of p is linked to a source word outside it, or is code from nowhere.
func (a *alignedPair) consistent(p phrasePair) bool {
	return !slices.ContainsFunc(a.target[p.target.start:p.target.end], func(w alignedWord) bool {
		return p.source.union(w.reach) != p.source || w.code && !w.copied
	})
}

// keepsCodeOrder reports whether a rule's code comes in the same order on both
// sides. Code changes places only by way of a gap.
func (a *alignedPair) keepsCodeOrder(source *gappedSpan) bool {
	inOrder := true
	previous := -1
	source.walk(func(at int) {
		if at >= 0 && a.source[at].code {
			inOrder = inOrder && int(a.source[at].partner) > previous
			previous = int(a.source[at].partner)
		}
	})
	return inOrder
}

// widest gives s with up to edge optional words on each side.
func widest(s span, words []alignedWord, edge int) span {
	wide := s
	for wide.start > 0 && int(s.start-wide.start) < edge && words[wide.start-1].optional() {
		wide.start--
	}
	for int(wide.end) < min(len(words), int(s.end)+edge) && words[wide.end].optional() {
		wide.end++
	}
	return wide
}

// patternIn hashes one side of a rule.
func (c *gappedSpan) patternIn(words []alignedWord) (p pattern) {
	c.walk(func(at int) {
		if at < 0 {
			p = p.extend(gaps[-at-1].hash)
		} else {
			p = p.extend(words[at].hash)
		}
	})
	return p
}
