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
	rules          []countedRule // in order of source pattern
	patterns       []pattern     // beside them
	lm             *lm.Model
}

// countedRule is a rule with how often it, its source side and its target side were extracted.
type countedRule struct {
	location
	count, sourceCount, targetCount uint32
}

// Rules is the number of learned rules.
func (m *Model) Rules() int { return len(m.rules) }

// derive makes the lexical weights and the language model, which take less
// time to make than to store.
func (m *Model) derive() {
	var wg sync.WaitGroup
	wg.Go(func() {
		m.source.computeLexicalWeights(m.target, m.links, func(l align.Link) (int, int) { return l.Source, l.Target })
		m.target.computeLexicalWeights(m.source, m.links, func(l align.Link) (int, int) { return l.Target, l.Source })
	})
	// Paraphrases repeat a translation, which is no more evidence of its fluency.
	var sentences [][]lm.Word
	seen := map[pattern]bool{}
	for i := range m.links {
		var p pattern
		for _, w := range m.target.sentence(i) {
			p = p.extend(m.target.symbols[w].hash)
		}
		if !seen[p] {
			seen[p] = true
			sentences = append(sentences, m.target.sentence(i))
		}
	}
	m.lm = lm.Estimate(sentences, len(m.target.symbols))
	wg.Wait()
}

func (m *Model) sourcePattern(p *location) pattern {
	return p.source.pattern(m.source, m.source.sentence(int(p.sentence)))
}

func (m *Model) targetPattern(p *location) pattern {
	return p.target.pattern(m.target, m.target.sentence(int(p.sentence)))
}

func (m *Model) indexRules() {
	m.patterns = slices.Grow(m.patterns, len(m.rules))
	for i := range m.rules {
		m.patterns = append(m.patterns, m.sourcePattern(&m.rules[i].location))
	}
}

// rulesFor lists the rules that have a source side.
func (m *Model) rulesFor(p pattern) []countedRule {
	first, ok := slices.BinarySearch(m.patterns, p)
	if !ok {
		return nil
	}
	n := sort.Search(len(m.rules)-first, func(i int) bool { return m.patterns[first+i] != p })
	return m.rules[first : first+n]
}

// loadRule fills in r from a counted rule, reusing its slices.
func (m *Model) loadRule(c *countedRule, r *Rule) {
	*r = Rule{
		Kind:        Learned,
		Probability: float64(c.count) / float64(c.sourceCount),
		source:      r.source[:0],
		target:      r.target[:0],
	}
	f := &r.features
	read := func(s *side, extent *gappedSpan, into *[]*symbol, lexical, unlinkedContent, unlinkedFunction int) {
		start := int(s.starts[c.sentence])
		extent.walk(func(at int) {
			if at < 0 {
				*into = append(*into, gaps[-at-1])
				return
			}
			word := s.symbols[s.words[start+at]]
			*into = append(*into, word)
			f[lexical] += s.lexical[start+at]
			if s.linked[start+at] {
				return
			}
			if word.function {
				f[unlinkedFunction]++
			} else {
				f[unlinkedContent]++
			}
		})
	}
	read(m.source, &c.source, &r.source, lexicalBackward, droppedContent, droppedFunction)
	read(m.target, &c.target, &r.target, lexicalForward, addedContent, addedFunction)
	f[backward] = log(float64(c.count) / float64(c.targetCount))
	f[sourceCount] = log(float64(c.sourceCount))
	f[seenOnce] = indicator(c.count == 1)
	f[seenTwice] = indicator(c.count == 2)
	f[sourceOnce] = indicator(c.sourceCount == 1)
}

// setFeatures sets the features that follow from a rule's sides and probability.
func (r *Rule) setFeatures() {
	f := &r.features
	gapCount := 0
	f[rules] = 1
	f[forward] = log(r.Probability)
	f[words] = 0
	for _, s := range r.target {
		if s.gap == 0 {
			f[words]++
			continue
		}
		gapCount++
		if gapCount == 1 {
			f[swapped] = indicator(s.gap == 2)
		}
	}
	f[oneGap] = indicator(gapCount == 1)
	f[twoGaps] = indicator(gapCount == 2)
}

func log(x float64) float32 { return float32(math.Log(x)) }

func indicator(b bool) float32 {
	if b {
		return 1
	}
	return 0
}
