package translate

import (
	"math"
	"slices"
	"sort"
	"sync"

	"iikae/core/align"
	"iikae/core/translate/lm"
)

// Model is what was learned from a corpus. It is safe for concurrent use.
type Model struct {
	source, target *side
	links          [][]align.Link
	rules          []counted // in order of source pattern
	patterns       []pattern // beside them
	lm             *lm.Model
}

// counted is a rule with how often it, its source side and its target side were extracted.
type counted struct {
	place
	count, sourceCount, targetCount uint32
}

// Rules is the number of learned rules.
func (m *Model) Rules() int { return len(m.rules) }

// derive makes the lexical weights and the language model, which take less
// time to make than to store.
func (m *Model) derive() {
	var wg sync.WaitGroup
	wg.Go(func() {
		m.source.weigh(m.target, m.links, func(l align.Link) (int, int) { return l.Source, l.Target })
		m.target.weigh(m.source, m.links, func(l align.Link) (int, int) { return l.Target, l.Source })
	})
	// Paraphrases repeat a translation, which is no more evidence of its fluency.
	var sentences [][]lm.Word
	seen := map[pattern]bool{}
	for i := range m.links {
		var p pattern
		for _, w := range m.target.sentence(i) {
			p = p.then(m.target.symbols[w].hash)
		}
		if !seen[p] {
			seen[p], sentences = true, append(sentences, m.target.sentence(i))
		}
	}
	m.lm = lm.Estimate(sentences, len(m.target.symbols))
	wg.Wait()
}

func (m *Model) sourcePattern(p *place) pattern {
	return p.source.pattern(m.source, m.source.sentence(int(p.sentence)))
}

func (m *Model) targetPattern(p *place) pattern {
	return p.target.pattern(m.target, m.target.sentence(int(p.sentence)))
}

// with lists the rules that have a source side.
func (m *Model) with(p pattern) []counted {
	first, ok := slices.BinarySearch(m.patterns, p)
	if !ok {
		return nil
	}
	return m.rules[first : first+sort.Search(len(m.rules)-first, func(i int) bool { return m.patterns[first+i] != p })]
}

// spell fills in r from a counted rule, reusing its slices.
func (m *Model) spell(c *counted, r *Rule) {
	*r = Rule{Kind: Learned, Probability: float64(c.count) / float64(c.sourceCount), source: r.source[:0], target: r.target[:0]}
	f := &r.features
	read := func(s *side, cut *cut, into *[]*symbol, lexical, unlinkedContent, unlinkedFunction int) {
		start := int(s.starts[c.sentence])
		cut.walk(func(at int) {
			if at < 0 {
				*into = append(*into, gaps[-at-1])
				return
			}
			word := s.symbols[s.words[start+at]]
			*into, f[lexical] = append(*into, word), f[lexical]+s.lexical[start+at]
			if !s.linked[start+at] && word.function {
				f[unlinkedFunction]++
			} else if !s.linked[start+at] {
				f[unlinkedContent]++
			}
		})
	}
	read(m.source, &c.source, &r.source, lexicalBackward, droppedContent, droppedFunction)
	read(m.target, &c.target, &r.target, lexicalForward, addedContent, addedFunction)
	f[backward] = log(float64(c.count) / float64(c.targetCount))
	f[sourceCount] = log(float64(c.sourceCount))
	f[seenOnce], f[seenTwice], f[sourceOnce] = one(c.count == 1), one(c.count == 2), one(c.sourceCount == 1)
}

// describe sets the features that follow from a rule's sides and probability.
func (r *Rule) describe() {
	f, gapCount := &r.features, 0
	f[rules], f[forward], f[words] = 1, log(r.Probability), 0
	for _, s := range r.target {
		if s.gap == 0 {
			f[words]++
		} else if gapCount++; gapCount == 1 {
			f[swapped] = one(s.gap == 2)
		}
	}
	f[oneGap], f[twoGaps] = one(gapCount == 1), one(gapCount == 2)
}

func log(x float64) float32 { return float32(math.Log(x)) }

func one(b bool) float32 {
	if b {
		return 1
	}
	return 0
}
