package project

import "strings"

// FirstRows gives up to n entries as they would be stored, in cells to be shown.
// Every row has the same number of cells.
func (m *Material) FirstRows(n int) (rows [][]string) {
	n = max(0, n)
	for _, pair := range m.content.Pairs[:min(n, len(m.content.Pairs))] {
		rows = append(rows, []string{pair.Source, pair.Target})
	}
	for _, line := range m.content.Lines[:min(n, len(m.content.Lines))] {
		cells := strings.Split(line, "\t")
		switch m.Kind {
		case Synonyms:
			var members []string
			for _, s := range synonymGroup(line) {
				members = append(members, s.Text)
			}
			cells = []string{strings.Join(members, ", ")}
		case Dictionary:
			cells = []string{cells[0], cells[1], strings.Join(cells[3:], "; ")}
		}
		rows = append(rows, cells)
	}
	return rows
}
