package format

import (
	"encoding/csv"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"iikae/data/message"
)

// writeCSV writes what Excel opens by a double click: UTF-8 with a byte-order
// mark, CRLF and a header.
func writeCSV(w io.Writer, t Table) ([]message.Message, error) {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return nil, err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	_ = out.Write(t.header()) // Error reports the first failure
	for _, r := range t.Rows {
		cells := t.cells(r)
		for i, cell := range cells {
			if needsApostrophe(cell) {
				cells[i] = "'" + cell
			}
		}
		_ = out.Write(cells)
	}
	out.Flush()
	return nil, out.Error()
}

// needsApostrophe reports a cell that a spreadsheet could run; Japanese Excel
// runs the full-width signs too. One that only looks neutralised gets another
// apostrophe, so that reading can always take one away.
func needsApostrophe(cell string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(cell, "' \t\r\n"))
	return strings.ContainsRune("=+-@＝＋－＠", first)
}

// withoutApostrophes undoes the neutralising of writeCSV.
func withoutApostrophes(rows iter.Seq[row]) iter.Seq[row] {
	return func(yield func(row) bool) {
		for r := range rows {
			for i, cell := range r.cells {
				if rest, found := strings.CutPrefix(strings.TrimLeft(cell, " "), "'"); found && needsApostrophe(rest) {
					r.cells[i] = rest
				}
			}
			if !yield(r) {
				return
			}
		}
	}
}
