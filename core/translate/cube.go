package translate

import (
	"cmp"
	"slices"

	"iikae/core/text"
	"iikae/core/translate/lm"
)

// lmState is all that the language model needs to know of a partial translation.
type lmState struct {
	// left is its first words, whose probabilities depend on what comes before.
	// They are scored on their own meanwhile, and leftEstimate is that score.
	left           [lm.Order - 1]lm.Word
	leftLength     uint8
	leftEstimate   float32
	startsSentence bool // so nothing comes before
	right          lm.State
}

// signature is equal for translations that the language model cannot tell apart, which are recombined.
type signature struct {
	left, right [lm.Order - 1]lm.Word
	leftLength  uint8
}

// node is the translations of a span that share a language-model state.
type node struct {
	lmState
	score float32 // of the best
	words text.Range
	edges []edge
	kBest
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

// candidate is one combination in a cube, scored.
type candidate struct {
	lmState
	edge
	total float32
	cube  *cube
	at    [3]int32
}

// cubePruner does cube pruning: it takes combinations best first, trying the
// neighbours of each one taken, until the beam is full.
type cubePruner struct {
	*Translator
	candidates []candidate
	queue      heap[int32]
	merged     map[signature]*node
}

func (s *cubePruner) prune(cubes []cube, words text.Range) (nodes []*node) {
	s.candidates = s.candidates[:0]
	s.queue = s.queue[:0]
	clear(s.merged)
	for i := range cubes {
		s.pushCandidate(&cubes[i], [3]int32{})
	}
	for taken := 0; taken < s.Beam && len(s.queue) > 0; taken++ {
		c := s.candidates[s.queue.pop()]
		key := signature{c.left, c.right.Key(), c.leftLength}
		n := s.merged[key]
		if n == nil {
			n = &node{lmState: c.lmState, score: c.total, words: words}
			s.merged[key] = n
			nodes = append(nodes, n)
		}
		n.score = max(n.score, c.total)
		n.edges = append(n.edges, c.edge)
		// Each candidate has one predecessor: the last of its coordinates that is not 0 steps back.
		for axis := len(c.at) - 1; axis >= 0; axis-- {
			next := c.at
			next[axis]++
			s.pushCandidate(c.cube, next)
			if c.at[axis] > 0 {
				break
			}
		}
	}
	slices.SortStableFunc(nodes, func(a, b *node) int { return cmp.Compare(b.score, a.score) })
	return nodes
}

func (s *cubePruner) pushCandidate(from *cube, at [3]int32) {
	if int(at[0]) >= len(from.options) {
		return
	}
	o := &from.options[at[0]]
	c := candidate{cube: from, at: at, edge: edge{rule: o.Rule}}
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
	c.scoreLM(s.model.lm)
	c.score = o.score + s.Weights[languageModel]*c.lm
	c.total += c.score
	s.queue.push(int32(len(s.candidates)), c.total)
	s.candidates = append(s.candidates, c)
}

// scoreLM runs the language model along the rule's target side, scoring again the
// first words of each gap now that their history is known.
func (c *candidate) scoreLM(model *lm.Model) {
	add := func(w lm.Word) {
		score := model.Score(&c.right, w)
		c.lm += score
		if !c.startsSentence && int(c.leftLength) < len(c.left) {
			c.left[c.leftLength] = w
			c.leftLength++
			c.leftEstimate += score
		}
	}
	for i, s := range c.rule.target {
		if s.gap == 0 {
			add(s.id)
			continue
		}
		tail := c.tails[s.gap-1]
		if i == 0 {
			c.lmState = tail.lmState
			continue
		}
		c.lm -= tail.leftEstimate
		for _, w := range tail.left[:tail.leftLength] {
			add(w)
		}
		if int(tail.leftLength) == len(tail.left) {
			c.right = tail.right
		}
	}
}
