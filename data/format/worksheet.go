package format

import (
	"slices"
	"strconv"
	"strings"

	"iikae/data/message"
)

// A worksheet is the rows of one sheet that have text, in order.
type worksheet struct {
	filled []row
	width  int
	hidden int // rows, which are read like the rest: a filter hides them too
	struck int // cells that lost struck-through text
}

// rows yields every row at full width, with the blank ones between them. The
// cells slice is reused.
func (s *worksheet) rows(yield func(row) bool) {
	cells := make([]string, s.width)
	for i, r := range s.filled {
		for line := s.filled[max(i-1, 0)].line + 1; line < r.line; line++ {
			if !yield(row{line: line}) {
				return
			}
		}
		clear(cells[copy(cells, r.cells):])
		if !yield(row{r.line, cells, r.merged}) {
			return
		}
	}
}

func (s *worksheet) addRow(line int, cells []string, hidden bool) {
	s.filled = append(s.filled, row{line: line, cells: cells})
	s.width = max(s.width, len(cells))
	if hidden {
		s.hidden++
	}
}

func (w *workbook) sheet(entry sheetEntry) (*worksheet, error) {
	if entry.read != nil {
		return entry.read, nil
	}
	s := &worksheet{}
	line := 0
	err := w.scan(entry.part, func(n *node) error {
		if n.name == "mergeCell" {
			return w.addUsage(s.merge(parseRange(n.attr("ref"))), 0)
		}
		stated, _ := strconv.Atoi(n.attr("r"))
		line = max(line+1, stated)
		if line > maxSheetRows {
			return w.tooLong()
		}
		cells, err := w.rowCells(s, n)
		if len(cells) > 0 {
			hidden, _ := strconv.ParseBool(n.attr("hidden"))
			s.addRow(line, cells, hidden)
		}
		return err
	}, "row", "mergeCell")
	if err != nil {
		return nil, err
	}
	return s, w.addPadding(s)
}

// addPadding counts the empty cells that fill a sheet's rows out, which cost time but no memory.
func (w *workbook) addPadding(s *worksheet) error { return w.addUsage(s.width*len(s.filled)/8, 0) }

func (w *workbook) tooLong() *Error {
	return w.fail(0, "a sheet has more than the limit of 1,048,576 rows", remedySplit)
}

func (w *workbook) tooWide() *Error {
	return w.fail(0, "a sheet has text past the limit of 1,024 columns", "delete the columns that are not needed")
}

func (w *workbook) rowCells(s *worksheet, n *node) (cells []string, err error) {
	column, size := 0, 0
	for _, c := range n.all("c") {
		stated, _ := cellAddress(c.attr("r"))
		column = max(column+1, stated)
		text, struck, ok := w.cellText(c)
		if struck {
			s.struck++
		}
		switch {
		case !ok:
			cause := message.New("the workbook is damaged: the text of cell %s is missing", c.attr("r"))
			return nil, w.failWith(0, cause, message.New(remedyExport))
		case trim(text) == "":
		case column > maxColumns:
			return nil, w.tooWide()
		default:
			cells = append(cells, make([]string, column-1-len(cells))...)
			cells = append(cells, text)
			size += len(text)
		}
	}
	return cells, w.addUsage(len(cells), size)
}

// A cellRange counts from 1, and includes its last column and line.
type cellRange struct{ firstColumn, firstLine, lastColumn, lastLine int }

func parseRange(ref string) (r cellRange) {
	from, to, _ := strings.Cut(ref, ":")
	r.firstColumn, r.firstLine = cellAddress(from)
	r.lastColumn, r.lastLine = cellAddress(to)
	return r
}

// merge empties the cells that a merged cell covers, and marks the rows that it
// reaches down to. It returns the number of rows that it went through.
func (s *worksheet) merge(area cellRange) (rows int) {
	start, _ := slices.BinarySearchFunc(s.filled, area.firstLine, func(r row, line int) int { return r.line - line })
	for i := start; area.firstColumn > 0 && i < len(s.filled) && s.filled[i].line <= area.lastLine; i++ {
		r := &s.filled[i]
		first := area.firstColumn
		if r.line > area.firstLine {
			first--
			if i > start {
				r.merged = append(r.merged, first)
			}
		}
		if last := min(area.lastColumn, len(r.cells)); first < last {
			clear(r.cells[first:last])
		}
		rows++
	}
	return rows
}

// cellAddress reads B7 as column 2, line 7. What is missing is 0.
func cellAddress(ref string) (column, line int) {
	i := 0
	for ; i < min(len(ref), 3) && isASCIILetter(ref[i]); i++ {
		column = column*26 + int(ref[i]|0x20-'a') + 1
	}
	line, _ = strconv.Atoi(ref[i:])
	return column, line
}
