package translate

// kBest lists a node's derivations as far as they have been asked for, by
// the lazy k-best algorithm of Huang and Chiang (2005). Of those with the same words,
// only the best is listed.
type kBest struct {
	listed   []*derivation
	frontier heap[*derivation]
	last     *derivation // taken from the frontier, and its successors not yet added
	seen     map[yield]bool
}

// yield is a polynomial hash of some words, and the power that shifts past them.
type yield struct{ hash, power uint64 }

type derivation struct {
	*edge
	node  *node
	ranks [2]int // of the derivation used for each tail
	score float32
	yield yield
}

// derivation gives the kth best, or nil.
func (n *node) derivation(k int) *derivation {
	if n.seen == nil {
		n.seen = map[yield]bool{}
		for i := range n.edges {
			n.pushCandidate(&n.edges[i], [2]int{})
		}
	}
	for len(n.listed) <= k {
		d := n.last
		if d != nil {
			n.pushCandidate(d.edge, [2]int{d.ranks[0], d.ranks[1] + 1})
			if d.ranks[1] == 0 {
				n.pushCandidate(d.edge, [2]int{d.ranks[0] + 1, 0})
			}
			n.last = nil
		}
		if len(n.frontier) == 0 {
			return nil
		}
		n.last = n.frontier.pop()
		n.last.computeYield()
		if !n.seen[n.last.yield] {
			n.seen[n.last.yield] = true
			n.listed = append(n.listed, n.last)
		}
	}
	return n.listed[k]
}

func (n *node) pushCandidate(e *edge, ranks [2]int) {
	score := e.score
	for i, tail := range e.tails {
		switch {
		case tail == nil && ranks[i] == 0:
		case tail == nil:
			return
		case ranks[i] == 0:
			score += tail.score
		default:
			d := tail.derivation(ranks[i])
			if d == nil {
				return
			}
			score += d.score
		}
	}
	n.frontier.push(&derivation{edge: e, node: n, ranks: ranks, score: score}, score)
}

// target is the edge's target side. The two edges that have no rule, for the
// empty start and the end of the sentence, pass on whatever they have.
func (e *edge) target() []*symbol {
	switch {
	case e.rule != nil:
		return e.rule.target
	case e.tails[0] != nil:
		return gaps[:1]
	}
	return nil
}

func (d *derivation) tail(gap uint8) *derivation { return d.tails[gap-1].derivation(d.ranks[gap-1]) }

func (d *derivation) computeYield() {
	d.yield = yield{0, 1}
	for _, s := range d.target() {
		next := yield{s.hash, 0x100000001B3}
		if s.gap > 0 {
			next = d.tail(s.gap).yield
		}
		d.yield = yield{d.yield.hash*next.power + next.hash, d.yield.power * next.power}
	}
}
