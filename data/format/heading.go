package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// A heading is what stands above one column, in a header of one row or two.
type heading struct {
	text  string
	label label
}

// headingsOf reads a header. Of two rows, the upper also heads the empty cells to its right.
func headingsOf(rows ...row) []heading {
	width := 0
	for _, r := range rows {
		width = max(width, r.width())
	}
	headings := make([]heading, width)
	var group string
	for column := range headings {
		own := rows[len(rows)-1].cell(column)
		l := parseLabel(own)
		if len(rows) > 1 {
			upper := rows[0].cell(column)
			if upper != "" || own == "" {
				group = upper
			}
			shared := parseLabel(group)
			l = label{cmp.Or(l.language, shared.language), max(l.role, shared.role)}
		}
		headings[column] = heading{trim(group + " " + own), l}
	}
	return headings
}

var bracketed = regexp.MustCompile(`^[(（][^()（）]*[)）]$`)

// continuesHeader reports that the first of the rows below a header is its second row.
func continuesHeader(header row, below []row) bool {
	if len(below) < 2 {
		return false
	}
	next := below[0]
	labels := map[label]bool{}
	var grouped, latin, unbracketed bool
	for column := range next.cells {
		cell := next.cell(column)
		l := parseLabel(cell)
		switch {
		case cell == "":
			continue
		case !couldBeLabel(cell) || isDigits(cell):
			return false
		case l != label{} && !areLanguageTags(cellsOf(below, column)):
			labels[l] = true
		}
		unbracketed = unbracketed || !bracketed.MatchString(cell)
		latin = latin || !hasJapanese(cell)
		grouped = grouped || column > 0 && column < header.width() && header.cell(column) == ""
	}
	if len(labels) >= 2 || grouped && (len(labels) > 0 || aboveSentences(next, below[1:])) {
		return true
	}
	// Instructions: in brackets, or in Japanese above a column in another language.
	return !unbracketed && aboveSentences(next, below[1:]) || !latin && unlikeItsColumns(next, below[1:])
}

// aboveSentences reports that a row has a mere word in two columns where sentences follow.
func aboveSentences(r row, below []row) bool {
	columns := 0
	for column := range r.cells {
		cells := cellsOf(below, column)
		sentences := slices.DeleteFunc(cells, func(cell string) bool { return !endsSentence(cell) })
		if r.cell(column) != "" && len(sentences)*2 > len(below) {
			columns++
		}
	}
	return columns >= 2
}

func cellsOf(rows []row, column int) []string {
	cells := make([]string, len(rows))
	for i, r := range rows {
		cells[i] = r.cell(column)
	}
	return cells
}

var languageTag = regexp.MustCompile(`^([A-Za-z]{2,3})(?:[-_][A-Za-z0-9]{2,4})?$`)

// areLanguageTags reports that nearly all cells have the shape of a tag, and most name a common language.
func areLanguageTags(cells []string) bool {
	var filled, shaped, known int
	for _, cell := range cells {
		if cell != "" {
			filled++
		}
		if m := languageTag.FindStringSubmatch(cell); m != nil {
			shaped++
			if languageNames[strings.ToLower(m[1])] != "" {
				known++
			}
		}
	}
	return shaped*4 >= filled*3 && known*2 > filled
}
