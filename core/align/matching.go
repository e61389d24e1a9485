package align

import "math"

// edge is a possible link with a positive weight.
type edge struct {
	Link
	weight float64
}

func newEdge(link Link, weight float64) edge {
	return edge{link, max(weight, math.SmallestNonzeroFloat32)}
}

// matcher finds a matching of greatest total weight by the Hungarian method,
// over only the words whose edges compete.
type matcher struct {
	words           [2][]int // positions, by their number here
	cost            []float64
	potential       [2][]float64
	slack           []float64
	owner, previous []int
	visited         []bool
	competing       []edge
	chosen          []Link
}

// match returns the chosen edges. They are valid until the next call.
func (m *matcher) match(edges []edge) []Link {
	var degree [2][MaxWords]int16
	for _, e := range edges {
		degree[source][e.Source]++
		degree[target][e.Target]++
	}
	m.chosen = m.chosen[:0]
	m.competing = m.competing[:0]
	for _, e := range edges {
		if degree[source][e.Source] == 1 && degree[target][e.Target] == 1 {
			m.chosen = append(m.chosen, e.Link)
		} else {
			m.competing = append(m.competing, e)
		}
	}
	m.solve(m.competing)
	return m.chosen
}

// solve adds the best of the edges to chosen.
func (m *matcher) solve(edges []edge) {
	var number [2][MaxWords]uint8 // from 1
	m.words[source] = m.words[source][:0]
	m.words[target] = m.words[target][:0]
	for _, e := range edges {
		for side, at := range [2]int{e.Source, e.Target} {
			if number[side][at] == 0 {
				m.words[side] = append(m.words[side], at)
				number[side][at] = uint8(len(m.words[side]))
			}
		}
	}
	n := max(len(m.words[source]), len(m.words[target])) + 1
	m.cost = zeroed(m.cost, n*n)
	for _, e := range edges {
		row := int(number[source][e.Source])
		column := int(number[target][e.Target])
		m.cost[row*n+column] = -e.weight
	}
	m.potential[source] = zeroed(m.potential[source], n)
	m.potential[target] = zeroed(m.potential[target], n)
	m.owner = zeroed(m.owner, n)
	m.previous = zeroed(m.previous, n)
	m.slack = zeroed(m.slack, n)
	for row := range m.words[source] {
		m.augment(row+1, n)
	}
	for column := 1; column < n; column++ {
		row := m.owner[column]
		if m.cost[row*n+column] < 0 {
			m.chosen = append(m.chosen, Link{m.words[source][row-1], m.words[target][column-1]})
		}
	}
}

// augment gives a row a column, along the cheapest path of reassignments.
// Column 0 stands for where the path starts, and row 0 for no owner.
func (m *matcher) augment(row, n int) {
	m.visited = zeroed(m.visited, n)
	for c := range m.slack {
		m.slack[c] = math.Inf(1)
	}
	m.owner[0] = row
	column := 0
	for m.owner[column] != 0 {
		m.visited[column] = true
		from := m.owner[column]
		step := math.Inf(1)
		next := 0
		for c := 1; c < n; c++ {
			if m.visited[c] {
				continue
			}
			reduced := m.cost[from*n+c] - m.potential[source][from] - m.potential[target][c]
			if reduced < m.slack[c] {
				m.slack[c], m.previous[c] = reduced, column
			}
			if m.slack[c] < step {
				step, next = m.slack[c], c
			}
		}
		for c := range n {
			if m.visited[c] {
				m.potential[source][m.owner[c]] += step
				m.potential[target][c] -= step
			} else {
				m.slack[c] -= step
			}
		}
		column = next
	}
	for ; column != 0; column = m.previous[column] {
		m.owner[column] = m.owner[m.previous[column]]
	}
}
