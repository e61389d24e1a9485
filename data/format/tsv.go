package format

import (
	"bufio"
	"fmt"
	"io"
	"strings"
)

// writeTSV writes text exactly, without quoting. It warns of what a spreadsheet
// would take for a formula, and of breaks, which TSV cannot hold.
func writeTSV(w io.Writer, t Table) ([]string, error) {
	out := bufio.NewWriter(w)
	var formulas, breaks tally
	line := 0
	writeRow := func(cells []string) {
		line++
		for i, cell := range cells {
			if !isPlain(cell) {
				if flat := breaksToSpaces.Replace(cell); flat != cell {
					breaks.note(line)
					cells[i] = flat
				}
			}
			if startsFormula(cell) {
				formulas.note(line)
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
	var warnings []string
	if formulas.cells > 0 {
		warnings = append(warnings, fmt.Sprintf("%s starting with =, +, - or @ (first on line %d): a spreadsheet may run such text as a formula, so import the columns as text",
			plural(formulas.cells, "cell"), formulas.first))
	}
	if breaks.cells > 0 {
		warnings = append(warnings, fmt.Sprintf("%s with a tab or line break (first on line %d): each was written as a space",
			plural(breaks.cells, "cell"), breaks.first))
	}
	return warnings, out.Flush()
}

func startsFormula(cell string) bool { return cell != "" && strings.IndexByte("=+-@", cell[0]) >= 0 }

// A tally counts the cells that a warning is about.
type tally struct{ cells, first int }

func (t *tally) note(line int) {
	if t.cells++; t.cells == 1 {
		t.first = line
	}
}
