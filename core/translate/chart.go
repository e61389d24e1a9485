package translate

import (
	"iikae/core/text"
	"iikae/core/translate/lm"
)

// chart holds the best translations of each span of a sentence. It is filled
// bottom-up (CYK), and the spans are then glued together from left to right.
type chart struct {
	*Translator
	input  []text.Word
	hashes []uint64
	cells  [][]*node // by start and length
	cubes  [][]cube  // the ways to make each
	pruner cubePruner
}

func newChart(t *Translator, input []text.Word) *chart {
	c := &chart{Translator: t, input: input, pruner: cubePruner{Translator: t, merged: map[signature]*node{}}}
	for _, w := range input {
		c.hashes = append(c.hashes, hashOf(generalised(w.Lexeme).Key))
	}
	c.cells = make([][]*node, len(input)*maxSpan)
	c.cubes = make([][]cube, len(input)*maxSpan)
	return c
}

func (c *chart) cell(start, end int) *[]*node { return &c.cells[start*maxSpan+end-start-1] }

// match finds every rule that starts at start and, having matched p with some
// symbols and gaps, goes on at word at.
func (c *chart) match(start, at int, p pattern, symbols int, filled [2]*[]*node, afterGap bool) {
	gapCount := 0
	for _, cell := range filled {
		if cell != nil {
			gapCount++
		}
	}
	if symbols > gapCount {
		options := c.optionsFor(p)
		if len(options) > 0 {
			cubes := &c.cubes[start*maxSpan+at-start-1]
			*cubes = append(*cubes, cube{options, filled})
		}
	}
	limit := min(len(c.hashes), start+maxSpan)
	if at < limit && (symbols < c.longest || gapCount == 0) {
		c.match(start, at+1, p.extend(c.hashes[at]), symbols+1, filled, false)
		if c.input[at].IsCode() && len(c.added) > 0 { // an added rule may name this very code
			c.match(start, at+1, p.extend(hashOf(c.input[at].Key)), symbols+1, filled, false)
		}
	}
	if afterGap || gapCount == len(gaps) || symbols >= c.longest {
		return
	}
	for end := at + 1; end <= limit; end++ {
		filled[gapCount] = c.cell(at, end)
		c.match(start, end, p.extend(gaps[gapCount].hash), symbols+1, filled, true)
	}
}

// parse gives the node that every whole translation leads to.
func (c *chart) parse() *node {
	for start := range c.hashes {
		c.match(start, start, 0, 0, [2]*[]*node{}, false)
	}
	c.fillCells()
	goal := &node{}
	for _, whole := range c.glueCells() {
		state := whole.right
		closing := c.model.lm.Score(&state, lm.End)
		score := c.Weights[languageModel] * closing
		goal.edges = append(goal.edges, edge{tails: [2]*node{whole}, lm: closing, score: score})
	}
	return goal
}

// fillCells translates every span of up to maxSpan words, the shortest first.
func (c *chart) fillCells() {
	n := len(c.hashes)
	for length := 1; length <= min(n, maxSpan); length++ {
		for start := 0; start+length <= n; start++ {
			end := start + length
			cubes := c.cubes[start*maxSpan+length-1]
			if length == 1 && len(cubes) == 0 {
				cubes = []cube{{options: c.passThrough(c.input[start])}}
			}
			for middle := start + 1; middle < end; middle++ {
				cubes = append(cubes, cube{c.glue[1:], [2]*[]*node{c.cell(start, middle), c.cell(middle, end)}})
			}
			*c.cell(start, end) = c.pruner.prune(cubes, text.Range{Start: start, End: end})
		}
	}
}

// glueCells joins spans from left to right, and gives the translations of the whole sentence.
func (c *chart) glueCells() []*node {
	n := len(c.hashes)
	prefixes := make([][]*node, n+1)
	prefixes[0] = []*node{{edges: []edge{{}}, lmState: lmState{startsSentence: true, right: c.model.lm.Begin()}}}
	for end := 1; end <= n; end++ {
		var cubes []cube
		for start := max(0, end-maxSpan); start < end; start++ {
			cubes = append(cubes, cube{c.glue[:1], [2]*[]*node{&prefixes[start], c.cell(start, end)}})
		}
		prefixes[end] = c.pruner.prune(cubes, text.Range{End: end})
	}
	return prefixes[n]
}
