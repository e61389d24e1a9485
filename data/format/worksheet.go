package format

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"iikae/data/message"
)

// A worksheet is the rows of one sheet that have text, in order.
type worksheet struct {
	filled []row
	width  int
	hidden int // rows, which are read like the rest: a filter hides them too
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
		if !yield(row{r.line, cells}) {
			return
		}
	}
}

func (w *workbook) sheet(entry sheetEntry) (*worksheet, error) {
	s := &worksheet{}
	line := 0
	err := w.scan(entry.part, func(n *node) error {
		if n.name == "mergeCell" {
			s.merge(n.attr("ref"))
			return nil
		}
		stated, _ := strconv.Atoi(n.attr("r"))
		line = max(line+1, stated)
		if line > maxSheetRows {
			return w.fail(0, "a sheet has more than the limit of 1,048,576 rows", remedySplit)
		}
		cells, err := w.rowCells(n)
		if len(cells) > 0 {
			s.filled = append(s.filled, row{line, cells})
			s.width = max(s.width, len(cells))
			if hidden, _ := strconv.ParseBool(n.attr("hidden")); hidden {
				s.hidden++
			}
		}
		return err
	}, "row", "mergeCell")
	if err != nil {
		return nil, err
	}
	return s, w.addUsage(s.width*len(s.filled)/8, 0) // padding costs time but no memory
}

func (w *workbook) rowCells(n *node) (cells []string, err error) {
	column, size := 0, 0
	for _, c := range n.all("c") {
		stated, _ := cellAddress(c.attr("r"))
		column = max(column+1, stated)
		text, ok := w.cellText(c)
		switch {
		case !ok:
			cause := message.New("the workbook is damaged: the text of cell %s is missing", c.attr("r"))
			return nil, w.failWith(0, cause, message.New(remedyExport))
		case trim(text) == "":
		case column > maxColumns:
			return nil, w.fail(0, "a sheet has text past the limit of 1,024 columns",
				"delete the columns that are not needed")
		default:
			cells = append(cells, make([]string, column-1-len(cells))...)
			cells = append(cells, text)
			size += len(text)
		}
	}
	return cells, w.addUsage(len(cells), size)
}

// cellText gives a formula's saved result, and nothing for an error value.
func (w *workbook) cellText(c *node) (text string, ok bool) {
	value := c.child("v").ownText()
	switch kind := c.attr("t"); {
	case c.child("is") != nil:
		return richText(c.child("is")), true
	case value == "" || kind == "e":
		return "", true
	case kind == "s":
		i, err := strconv.Atoi(trim(value))
		if err != nil || i < 0 || i >= len(w.shared) {
			return "", false
		}
		return w.shared[i], true
	case kind == "b":
		return strings.ToUpper(strconv.FormatBool(value == "1")), true
	case kind == "" || kind == "n":
		if f, err := strconv.ParseFloat(value, 64); err == nil && !isDigits(value) {
			return strconv.FormatFloat(f, 'G', 15, 64), true // the digits that Excel shows
		}
	}
	return unescapeCell(value), true
}

// merge empties the cells that a merge along one row covers, as under a title.
func (s *worksheet) merge(ref string) {
	from, to, _ := strings.Cut(ref, ":")
	first, line := cellAddress(from)
	last, _ := cellAddress(to)
	i, found := slices.BinarySearchFunc(s.filled, line, func(r row, line int) int { return r.line - line })
	if found {
		if cells := s.filled[i].cells; first < min(last, len(cells)) {
			clear(cells[first:min(last, len(cells))])
		}
	}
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

// richText joins the runs of a string. Furigana (rPh) is not among them.
func richText(n *node) string {
	var b strings.Builder
	b.WriteString(n.child("t").ownText())
	for _, run := range n.all("r") {
		b.WriteString(run.child("t").ownText())
	}
	return unescapeCell(b.String())
}

// cellEscapes is how a workbook spells what XML cannot: a UTF-16 unit as _x000D_.
var cellEscapes = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

func unescapeCell(s string) string {
	if !strings.Contains(s, "_x") {
		return s
	}
	return cellEscapes.ReplaceAllStringFunc(s, func(run string) string {
		var units []uint16
		for ; run != ""; run = run[len("_x0000_"):] {
			if u, _ := strconv.ParseUint(run[2:6], 16, 16); u != 0 {
				units = append(units, uint16(u))
			}
		}
		return string(utf16.Decode(units))
	})
}
