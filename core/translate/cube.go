package translate

import (
	"cmp"
	"slices"

	"iikae/core/text"
	"iikae/core/translate/lm"
)

// boundary is all that the language model needs to know of a partial translation.
type boundary struct {
	// left is its first words, whose probabilities depend on what comes before.
	// They are scored on their own meanwhile, and guess is that score.
	left   [lm.Order - 1]lm.Word
	lefts  uint8
	guess  float32
	opened bool // it starts the sentence, so nothing does
	right  lm.State
}

// signature is equal for translations that the language model cannot tell apart.
type signature struct {
	left, right [lm.Order - 1]lm.Word
	lefts       uint8
}

// node is the translations of a span that share a boundary.
type node struct {
	boundary
	score float32 // of the best
	words text.Range
	edges []edge
	ranking
}

// edge is one way to make a node: a rule, and what fills its gaps.
type edge struct {
	rule      *Rule
	tails     [2]*node
	lm, score float32 // what it adds to the tails
}

// cube is every combination of some rules with the translations of their gaps.
// Each of the three lists has its best first.
type cube struct {
	options []option
	tails   [2]*[]*node
}

type corner struct {
	boundary
	edge
	total float32
	cube  *cube
	at    [3]int32
}

// search is cube pruning: it takes combinations best first, trying the
// neighbours of each one taken, until the beam is full.
type search struct {
	*Translator
	corners []corner
	queue   heap[int32]
	merged  map[signature]*node
}

func (s *search) best(cubes []cube, words text.Range) (nodes []*node) {
	s.corners, s.queue = s.corners[:0], s.queue[:0]
	clear(s.merged)
	for i := range cubes {
		s.try(&cubes[i], [3]int32{})
	}
	for taken := 0; taken < s.Beam && len(s.queue) > 0; taken++ {
		c := s.corners[s.queue.pop()]
		key := signature{c.left, c.right.Key(), c.lefts}
		n := s.merged[key]
		if n == nil {
			n = &node{boundary: c.boundary, score: c.total, words: words}
			s.merged[key], nodes = n, append(nodes, n)
		}
		n.score, n.edges = max(n.score, c.total), append(n.edges, c.edge)
		// Each corner has one predecessor: the last of its coordinates that is not 0 steps back.
		for axis := len(c.at) - 1; axis >= 0; axis-- {
			next := c.at
			next[axis]++
			if s.try(c.cube, next); c.at[axis] > 0 {
				break
			}
		}
	}
	slices.SortStableFunc(nodes, func(a, b *node) int { return cmp.Compare(b.score, a.score) })
	return nodes
}

func (s *search) try(from *cube, at [3]int32) {
	if int(at[0]) >= len(from.options) {
		return
	}
	o := &from.options[at[0]]
	c := corner{cube: from, at: at, edge: edge{rule: o.Rule}}
	for i, list := range from.tails {
		switch {
		case list == nil && at[i+1] == 0:
		case list == nil || int(at[i+1]) >= len(*list):
			return
		default:
			c.tails[i] = (*list)[at[i+1]]
			c.total += c.tails[i].score
		}
	}
	c.join(s.model.lm)
	c.score = o.score + s.Weights[languageModel]*c.lm
	c.total += c.score
	s.queue.push(int32(len(s.corners)), c.total)
	s.corners = append(s.corners, c)
}

// join runs the language model along the rule's target side, scoring again the
// first words of each gap now that their history is known.
func (c *corner) join(model *lm.Model) {
	add := func(w lm.Word) {
		score := model.Score(&c.right, w)
		if c.lm += score; !c.opened && int(c.lefts) < len(c.left) {
			c.left[c.lefts], c.lefts, c.guess = w, c.lefts+1, c.guess+score
		}
	}
	for i, s := range c.rule.target {
		if s.gap == 0 {
			add(s.id)
			continue
		}
		tail := c.tails[s.gap-1]
		if i == 0 {
			c.boundary = tail.boundary
			continue
		}
		c.lm -= tail.guess
		for _, w := range tail.left[:tail.lefts] {
			add(w)
		}
		if int(tail.lefts) == len(tail.left) {
			c.right = tail.right
		}
	}
}
