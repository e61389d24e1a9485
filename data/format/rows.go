package format

import (
	"iter"
	"slices"
	"strings"
	"unicode"
)

// A row is one record of a table, with the line on which it starts.
type row struct {
	line  int
	cells []string
	// merged lists the columns in which the cell of a row above reaches down to this one.
	merged []int
}

// cell is the cleaned text of a 0-based column, empty past the row's end.
func (r row) cell(column int) string {
	if column >= len(r.cells) {
		return ""
	}
	return Clean(r.cells[column])
}

// width counts cells up to the last one that has text.
func (r row) width() int {
	n := len(r.cells)
	for n > 0 && trim(r.cells[n-1]) == "" {
		n--
	}
	return n
}

// sampleRows copies the first rows that are not blank.
func sampleRows(rows iter.Seq[row]) []row {
	var sample []row
	for r := range rows {
		if r.width() > 0 {
			sample = append(sample, row{line: r.line, cells: slices.Clone(r.cells)})
		}
		if len(sample) == sampleSize {
			break
		}
	}
	return sample
}

// usualWidth is the commonest number of cells among rows that have several,
// and how many rows have it.
func usualWidth(sample []row) (width, rows int) {
	counts := map[int]int{}
	for _, r := range sample {
		n := len(r.cells)
		counts[n]++
		if n > 1 && (counts[n] > rows || counts[n] == rows && n < width) {
			width, rows = n, counts[n]
		}
	}
	return width, rows
}

// maxColumns bounds the work on one row. The last cell takes whatever is left.
const maxColumns = 1024

// A splitter cuts delimited text into rows. Unlike encoding/csv it can take
// quotes as text, does not copy cells, and tells how quotes were used.
type splitter struct {
	budget    *budget // ends the rows early, if it is set
	text      string
	separator string
	quoted    bool
	// doubtful takes two quotes for text if whole rows of pairs lie between them.
	doubtful bool

	// What the last pass over the rows met:
	unclosed int                            // the first line with a quoted cell that never ends
	observe  func(cell string, quoted bool) // if set, sees every cell
}

// rows yields every row, blank ones too. The cells slice is reused.
func (s *splitter) rows(yield func(row) bool) {
	s.unclosed = 0
	var cells []string
	for n, rest := 1, s.text; rest != "" && (s.budget == nil || !s.budget.exhausted()); n++ {
		start := n
		cells = cells[:0]
		var line string
		line, _, _ = strings.Cut(rest, "\n")
		for more := true; more; {
			cell, size, quoted := s.quotedCell(rest, n)
			if quoted {
				n += strings.Count(cell, "\n")
				if size > len(line) {
					line, _, _ = strings.Cut(rest[size:], "\n")
				} else {
					line = line[size:]
				}
			} else {
				cell = line
				if len(cells) < maxColumns {
					cell, _, _ = strings.Cut(line, s.separator)
				}
				size = len(cell)
				line = line[len(cell):]
			}
			if s.observe != nil {
				s.observe(cell, quoted)
			}
			cells = append(cells, cell)
			rest = rest[size:]
			line, more = strings.CutPrefix(line, s.separator)
			if more {
				rest = rest[len(s.separator):]
			}
		}
		rest = strings.TrimPrefix(rest, "\n")
		if !yield(row{line: start, cells: cells}) {
			return
		}
	}
}

// quotedCell reads a well-formed quoted cell at the start of rest, with any
// spaces around it, and gives the number of bytes it took.
func (s *splitter) quotedCell(rest string, line int) (cell string, size int, ok bool) {
	if !s.quoted {
		return "", 0, false
	}
	padding := " "
	if s.separator == " " {
		padding = ""
	}
	body, ok := strings.CutPrefix(strings.TrimLeft(rest, padding), `"`)
	if !ok {
		return "", 0, false
	}
	for end := 0; ; end += 2 {
		i := strings.IndexByte(body[end:], '"')
		if i < 0 {
			break
		}
		end += i
		if strings.HasPrefix(body[end:], `""`) {
			continue
		}
		after := strings.TrimLeft(body[end+1:], padding)
		if after == "" || after[0] == '\n' || strings.HasPrefix(after, s.separator) {
			if s.doubtful && swallowsRows(body[:end], s.separator) {
				return "", 0, false
			}
			return strings.ReplaceAll(body[:end], `""`, `"`), len(rest) - len(after), true
		}
		if !strings.Contains(body[:end], "\n") {
			return "", 0, false // a sentence that opens with a quotation
		}
		break
	}
	if s.unclosed == 0 {
		s.unclosed = line
	}
	return "", 0, false
}

// swallowsRows reports that the lines of a supposed cell are rows of pairs. Its
// first or its last line may be only a part of one.
func swallowsRows(cell, separator string) bool {
	if !strings.Contains(cell, "\n") || strings.Contains(cell, `""`) {
		return false
	}
	lines, rows := 0, 0
	for line := range strings.Lines(cell) {
		var japanese, other bool
		for part := range strings.SplitSeq(line, separator) {
			part = trim(part)
			japanese = japanese || hasJapanese(part)
			other = other || !hasJapanese(part) && isPhrase(part) && strings.ContainsFunc(part, unicode.IsLower)
		}
		lines++
		if japanese && other {
			rows++
		}
	}
	return rows >= lines-1
}
