package sources

import "strings"

// FirstRows gives up to n entries as they would be stored, in cells to be shown.
// Every row has the same number of cells.
func (f *File) FirstRows(n int) (rows [][]string) {
	n = max(0, n)
	for _, pair := range f.content.Pairs[:min(n, len(f.content.Pairs))] {
		rows = append(rows, []string{pair.Source, pair.Target})
	}
	for _, line := range f.content.Lines[:min(n, len(f.content.Lines))] {
		cells := strings.Split(line, "\t")
		switch f.Kind {
		case Synonyms:
			var members []string
			for _, s := range SynonymGroup(line) {
				members = append(members, s.Text)
			}
			cells = []string{strings.Join(members, ", ")}
		case Glossary:
			cells = []string{cells[0], strings.Join(cells[1:], "; ")}
		case Dictionary:
			cells = []string{cells[0], cells[1], strings.Join(cells[3:], "; ")}
		}
		rows = append(rows, cells)
	}
	return rows
}
