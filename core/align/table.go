package align

import (
	"cmp"
	"iter"
	"slices"
)

// table holds a count for some pairs of terms, in a short row for each source term.
type table struct {
	starts []int32 // of each row in cells, and then their end
	cells  []cell  // by source and then target term
}

type cell struct {
	target term
	count  float32
}

func newTable(rows [][]cell) table {
	t := table{starts: make([]int32, len(rows)+1), cells: slices.Concat(rows...)}
	for s, row := range rows {
		t.starts[s+1] = t.starts[s] + int32(len(row))
		slices.SortFunc(t.row(term(s)), func(a, b cell) int { return cmp.Compare(a.target, b.target) })
	}
	return t
}

func (t *table) sources() int { return len(t.starts) - 1 }

func (t *table) row(s term) []cell { return t.cells[t.starts[s]:t.starts[s+1]] }

// count is 0 for a pair that the table lacks.
func (t *table) count(s, u term) float32 {
	if s == unseen {
		return 0
	}
	row := t.row(s)
	at, found := slices.BinarySearchFunc(row, u, func(c cell, u term) int { return int(c.target) - int(u) })
	if !found {
		return 0
	}
	return row[at].count
}

// all yields each cell, with its source term.
func (t *table) all() iter.Seq2[term, *cell] {
	return func(yield func(term, *cell) bool) {
		for s := range term(t.sources()) {
			row := t.row(s)
			for i := range row {
				if !yield(s, &row[i]) {
					return
				}
			}
		}
	}
}

// pruned keeps the cells whose count is minCount or more.
func (t *table) pruned(minCount float32) table {
	size := 0
	for _, c := range t.cells {
		if c.count >= minCount {
			size++
		}
	}
	kept := table{starts: make([]int32, len(t.starts)), cells: make([]cell, 0, size)}
	for s := range term(t.sources()) {
		for _, c := range t.row(s) {
			if c.count >= minCount {
				kept.cells = append(kept.cells, c)
			}
		}
		kept.starts[s+1] = int32(len(kept.cells))
	}
	return kept
}

// listing is a pair of words whose terms have a cell in a table.
type listing struct {
	at   [2]uint8 // by side
	slot int32    // in the table's cells
}

// columnIndex finds the words of a target sentence by term. Reading each source
// word's row against it is quicker than looking up every pair of words, since
// most pairs have no cell. Positions count from 1, and 0 is none.
type columnIndex struct {
	last     []uint8             // by term; all 0 between uses
	previous [MaxWords + 1]uint8 // the same term's position before
}

// appendListings adds the word pairs of an example that the table lists.
func (x *columnIndex) appendListings(found []listing, t *table, terms [2][]term, targetTerms int) []listing {
	if len(x.last) < targetTerms {
		x.last = make([]uint8, targetTerms)
	}
	last := x.last
	for j, u := range terms[target] {
		if u != unseen {
			x.previous[j+1] = last[u]
			last[u] = uint8(j + 1)
		}
	}
	for i, s := range terms[source] {
		if s == unseen {
			continue
		}
		for k, c := range t.row(s) {
			for j := last[c.target]; j > 0; j = x.previous[j] {
				found = append(found, listing{[2]uint8{uint8(i), j - 1}, t.starts[s] + int32(k)})
			}
		}
	}
	for _, u := range terms[target] {
		if u != unseen {
			last[u] = 0
		}
	}
	return found
}
