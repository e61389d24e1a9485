package translate

import (
	"sync"

	"iikae/core/align"
	"iikae/core/pack"
	"iikae/core/text"
	"iikae/core/translate/lm"
)

// Pack writes the model: the aligned corpus, and each rule as a location in it.
func (m *Model) Pack(w *pack.Writer) {
	align.PackLinks(m.links, w)
	m.source.pack(w)
	m.target.pack(w)
	w.Int(len(m.rules))
	var sourceCount uint32
	for i := range m.rules {
		r := &m.rules[i]
		w.Uint(uint64(r.sentence))
		r.packCounts(w, sourceCount)
		sourceCount = r.sourceCount
		r.source.pack(w)
		r.target.pack(w)
	}
}

// Unpack reads what Pack wrote.
func Unpack(r *pack.Reader) *Model {
	m := &Model{links: align.UnpackLinks(r)}
	m.source = unpackSide(r, len(m.links))
	m.target = unpackSide(r, len(m.links))
	for i := 0; i < len(m.links) && r.Err() == nil; i++ {
		for _, l := range m.links[i] {
			if l.Source >= len(m.source.sentence(i)) || l.Target >= len(m.target.sentence(i)) {
				r.Fail()
			}
		}
	}
	m.rules = make([]countedRule, r.Len())
	for i := 0; i < len(m.rules) && r.Err() == nil; i++ {
		c := &m.rules[i]
		sentence := r.Below(len(m.links))
		c.sentence = uint32(sentence)
		c.unpackCounts(r, m.rules[max(0, i-1)].sourceCount)
		if r.Err() == nil {
			c.source = unpackGappedSpan(r, len(m.source.sentence(sentence)))
			c.target = unpackGappedSpan(r, len(m.target.sentence(sentence)))
		}
		if c.source.gapCount() != c.target.gapCount() {
			r.Fail()
		}
	}
	if r.Err() != nil {
		return nil
	}
	var wg sync.WaitGroup
	wg.Go(m.derive)
	m.indexRules()
	wg.Wait()
	return m
}

// Most rules have the source count of the rule before, and a target side of their
// own. Two bits beside a rule's count say which of the other counts follow.
const (
	hasSourceCount = 1 << iota
	hasTargetCount
	countShift = iota
)

func (c *countedRule) packCounts(w *pack.Writer, previousSourceCount uint32) {
	head := uint64(c.count) << countShift
	if c.sourceCount != previousSourceCount {
		head |= hasSourceCount
	}
	if c.targetCount != c.count {
		head |= hasTargetCount
	}
	w.Uint(head)
	if head&hasSourceCount != 0 {
		w.Uint(uint64(c.sourceCount))
	}
	if head&hasTargetCount != 0 {
		w.Uint(uint64(c.targetCount))
	}
}

func (c *countedRule) unpackCounts(r *pack.Reader, previousSourceCount uint32) {
	head := r.Uint()
	c.count = uint32(head >> countShift)
	c.sourceCount = previousSourceCount
	c.targetCount = c.count
	if head&hasSourceCount != 0 {
		c.sourceCount = uint32(r.Uint())
	}
	if head&hasTargetCount != 0 {
		c.targetCount = uint32(r.Uint())
	}
}

func (s *side) pack(w *pack.Writer) {
	w.Int(len(s.symbols[lm.FirstWord:]))
	for _, word := range s.symbols[lm.FirstWord:] {
		w.String(word.written)
		w.Int(int(word.pos))
		w.Bool(word.function)
	}
	for i := range len(s.starts) - 1 {
		w.Int(len(s.sentence(i)))
		for _, id := range s.sentence(i) {
			w.Int(int(id - lm.FirstWord))
		}
	}
}

func unpackSide(r *pack.Reader, sentences int) *side {
	s := emptySide()
	words := r.Len()
	for range words {
		word := &symbol{written: r.String(), pos: text.POS(r.Below(text.POSCount)), function: r.Bool()}
		word.setKey(text.Fold(word.written))
		s.add(word)
	}
	for range sentences {
		for range r.Len() {
			s.words = append(s.words, lm.FirstWord+lm.Word(r.Below(words)))
		}
		s.starts = append(s.starts, int32(len(s.words)))
	}
	return s
}

// lengthBits holds any length or offset within a rule.
const lengthBits = 5

func (c *gappedSpan) pack(w *pack.Writer) {
	extent := int(c.start)<<lengthBits | c.len()
	w.Int(extent<<2 | c.gapCount())
	for _, gap := range c.gaps[:c.gapCount()] {
		w.Int(int(gap.start-c.start)<<lengthBits | gap.len())
	}
}

func unpackGappedSpan(r *pack.Reader, words int) (c gappedSpan) {
	read := func(n, from, to int) span {
		start := from + n>>lengthBits
		end := start + n%(1<<lengthBits)
		if end > min(to, align.MaxWords) || end == start {
			r.Fail()
		}
		return span{uint8(start), uint8(end)}
	}
	head := r.Int()
	c.span = read(head>>2, 0, words)
	for i := range min(head%4, len(c.gaps)) {
		c.gaps[i] = read(r.Int(), int(c.start), int(c.end))
	}
	return c
}
