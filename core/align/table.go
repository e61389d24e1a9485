package align

import (
	"iter"
	"math/bits"
)

// table holds a count for some pairs of terms. Each source term has a small
// open-addressed hash table of its own, so one word's look-ups stay in cache.
type table struct {
	starts []int32 // of each row in cells, and then their end
	cells  []cell
}

type cell struct {
	target term // unseen in a free cell
	count  float32
}

func newTable(rows [][]cell) table {
	t := table{starts: make([]int32, len(rows)+1)}
	for s, row := range rows {
		t.starts[s+1] = t.starts[s] + int32(2*len(row)+1)
	}
	t.cells = make([]cell, t.starts[len(rows)])
	for i := range t.cells {
		t.cells[i].target = unseen
	}
	for s, row := range rows {
		for _, c := range row {
			t.cells[t.probe(term(s), c.target)] = c
		}
	}
	return t
}

// probe finds the pair's cell, or the free one where it belongs.
func (t *table) probe(s, u term) int32 {
	const golden = 0x9E3779B1
	start := t.starts[s]
	end := t.starts[s+1]
	offset, _ := bits.Mul32(uint32(u)*golden, uint32(end-start))
	at := start + int32(offset)
	for t.cells[at].target != u && t.cells[at].target != unseen {
		at++
		if at == end {
			at = start
		}
	}
	return at
}

// find gives the pair's place in cells, or -1.
func (t *table) find(s, u term) int32 {
	if s == unseen || u == unseen {
		return -1
	}
	at := t.probe(s, u)
	if t.cells[at].target == u {
		return at
	}
	return -1
}

// all yields each cell in use, with its source term.
func (t *table) all() iter.Seq2[term, cell] {
	return func(yield func(term, cell) bool) {
		for s := range len(t.starts) - 1 {
			for _, c := range t.cells[t.starts[s]:t.starts[s+1]] {
				if c.target != unseen && !yield(term(s), c) {
					return
				}
			}
		}
	}
}

// rows lists the cells whose count is minCount or more, by source term.
func (t *table) rows(minCount float32) [][]cell {
	rows := make([][]cell, len(t.starts)-1)
	for s, c := range t.all() {
		if c.count >= minCount {
			rows[s] = append(rows[s], c)
		}
	}
	return rows
}
