package translate

import (
	"iikae/core/text"
	"iikae/core/translate/lm"
)

// chart holds the best translations of each span of a sentence. It is filled
// bottom-up (CYK), and the spans are then glued together from left to right.
type chart struct {
	*Translator
	sentence text.Sentence
	hashes   []uint64
	cells    [][]*node // by start and length
	cubes    [][]cube  // the ways to make each
	search   search
}

func newChart(t *Translator, s text.Sentence) *chart {
	c := &chart{Translator: t, sentence: s, search: search{Translator: t, merged: map[signature]*node{}}}
	for _, w := range s.Words {
		c.hashes = append(c.hashes, hashOf(w.Key))
	}
	c.cells, c.cubes = make([][]*node, len(s.Words)*maxSpan), make([][]cube, len(s.Words)*maxSpan)
	return c
}

func (c *chart) cell(start, end int) *[]*node { return &c.cells[start*maxSpan+end-start-1] }

// match finds every rule that starts at start and, having matched p with some
// symbols and gaps, goes on at word at.
func (c *chart) match(start, at int, p pattern, symbols int, filled [2]*[]*node, afterGap bool) {
	gapCount := int(one(filled[0] != nil) + one(filled[1] != nil))
	if symbols > gapCount {
		if options := c.optionsFor(p); len(options) > 0 {
			cubes := &c.cubes[start*maxSpan+at-start-1]
			*cubes = append(*cubes, cube{options, filled})
		}
	}
	limit := min(len(c.hashes), start+maxSpan)
	if at < limit && (symbols < c.longest || gapCount == 0) {
		c.match(start, at+1, p.then(c.hashes[at]), symbols+1, filled, false)
	}
	for end := at + 1; end <= limit && gapCount < len(gaps) && symbols < c.longest && !afterGap; end++ {
		filled[gapCount] = c.cell(at, end)
		c.match(start, end, p.then(gaps[gapCount].hash), symbols+1, filled, true)
	}
}

// parse gives the node that every whole translation leads to.
func (c *chart) parse() *node {
	n := len(c.hashes)
	for start := range n {
		c.match(start, start, 0, 0, [2]*[]*node{}, false)
	}
	for length := 1; length <= min(n, maxSpan); length++ {
		for start, end := 0, length; end <= n; start, end = start+1, end+1 {
			cubes := c.cubes[start*maxSpan+length-1]
			if length == 1 && len(cubes) == 0 {
				cubes = []cube{{options: c.fallback(c.sentence.Words[start])}}
			}
			for middle := start + 1; middle < end; middle++ {
				cubes = append(cubes, cube{c.glue[1:], [2]*[]*node{c.cell(start, middle), c.cell(middle, end)}})
			}
			*c.cell(start, end) = c.search.best(cubes, text.Range{Start: start, End: end})
		}
	}

	prefixes := make([][]*node, n+1)
	prefixes[0] = []*node{{edges: []edge{{}}, boundary: boundary{opened: true, right: c.model.lm.Begin()}}}
	for end := 1; end <= n; end++ {
		var cubes []cube
		for start := max(0, end-maxSpan); start < end; start++ {
			cubes = append(cubes, cube{c.glue[:1], [2]*[]*node{&prefixes[start], c.cell(start, end)}})
		}
		prefixes[end] = c.search.best(cubes, text.Range{End: end})
	}

	goal := &node{}
	for _, whole := range prefixes[n] {
		state := whole.right
		closing := c.model.lm.Score(&state, lm.End)
		goal.edges = append(goal.edges, edge{tails: [2]*node{whole}, lm: closing, score: c.Weights[languageModel] * closing})
	}
	return goal
}
