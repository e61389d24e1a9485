package format

import (
	"bufio"
	"io"
	"strings"

	"iikae/data/message"
)

// writeTSV writes text exactly, without quoting. It warns of what a spreadsheet
// would take for a formula, and of breaks, which TSV cannot hold.
func writeTSV(w io.Writer, t Table) ([]message.Message, error) {
	out := bufio.NewWriter(w)
	var formulas, breaks cellCount
	line := 0
	writeRow := func(cells []string) {
		line++
		for i, cell := range cells {
			if !isPlain(cell) {
				if flat := breaksToSpaces.Replace(cell); flat != cell {
					breaks.add(line)
					cells[i] = flat
				}
			}
			if startsFormula(cell) {
				formulas.add(line)
			}
		}
		_, _ = out.WriteString(strings.Join(cells, "\t") + "\n") // Flush reports the first error
	}
	if len(t.Extra) > 0 {
		writeRow(t.header())
	}
	for _, r := range t.Rows {
		writeRow(t.cells(r))
	}
	var warnings []message.Message
	if formulas.cells > 0 {
		found := message.Plural("%d cells starting with =, +, - or @ (first on line %d)",
			"%d cell starting with =, +, - or @ (first on line %d)", formulas.cells, formulas.first)
		warnings = append(warnings,
			message.New("%s: a spreadsheet may run such text as a formula, so import the columns as text", found))
	}
	if breaks.cells > 0 {
		found := message.Plural("%d cells with a tab or line break (first on line %d)",
			"%d cell with a tab or line break (first on line %d)", breaks.cells, breaks.first)
		warnings = append(warnings, message.New("%s: each was written as a space", found))
	}
	return warnings, out.Flush()
}

func startsFormula(cell string) bool { return cell != "" && strings.IndexByte("=+-@", cell[0]) >= 0 }

// A cellCount counts the cells that a warning is about.
type cellCount struct{ cells, first int }

func (t *cellCount) add(line int) {
	t.cells++
	if t.cells == 1 {
		t.first = line
	}
}
