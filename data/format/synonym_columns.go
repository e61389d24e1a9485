package format

import (
	"iter"
	"regexp"
	"slices"
	"strings"
)

var synonymLabel = regexp.MustCompile(
	`(?i)^(?:(?:synonyms?|variants?|alternatives?|同義語|類義語|類語|言い換え|別表記)[ _]?\p{Nd}*|(?:語|語句|表現|表記)\p{Nd}+)$`)

// synonymHeader finds a first full row that labels columns. Labels are words
// too, so they must be of two kinds: 備考 beside メモ is a group.
func synonymHeader(sample []row) row {
	i := slices.IndexFunc(sample, func(r row) bool {
		return !isTitle(r, len(r.cells)) && !strings.HasPrefix(r.cell(0), "#")
	})
	if i < 0 {
		return row{}
	}
	var synonyms, words, others bool
	for column := range sample[i].cells {
		cell := sample[i].cell(column)
		role := parseLabel(cell).role
		synonyms = synonyms || synonymLabel.MatchString(cell)
		words, others = words || role == roleSource, others || role == roleOther
	}
	if synonyms && (words || others) || words && others {
		return sample[i]
	}
	return row{}
}

// rowID matches 12, G-012 and syn_3.
var rowID = regexp.MustCompile(`^(?:[A-Za-z]{1,5}[-_]?)?\p{Nd}+(?:[-.]\d+)*(?:\.|E\+\d+)?$`)

// listMarks part the words of a list that stands in one cell.
const listMarks = "、，,;；／|\n"

// synonymColumns finds the 0-based columns that hold no synonyms, and those that hold several in a cell.
func synonymColumns(header row, sample []row) (others, lists []int) {
	width := header.width()
	var body []row
	for _, r := range sample {
		if r.line > header.line && !isTitle(r, 0) && !strings.HasPrefix(r.cell(0), "sep=") {
			body = append(body, r)
			width = max(width, r.width())
		}
	}
	isList := func(cell string) bool { return len(listItems(cell)) > 1 }
	notID := func(cell string) bool { return cell != "" && !rowID.MatchString(cell) }
	for column := range width {
		cells := cellsOf(body, column)
		heading := header.cell(column)
		// Numbers can be synonyms too, but not in every row of a column, or most rows of the first.
		allIDs := !slices.Contains(cells, "") && !slices.ContainsFunc(cells, notID)
		areIDs := width > 2 && (allIDs || column == 0 && mostly(cells, rowID.MatchString))
		// One word beside its list. A phrase with a comma in it has its like in the first column.
		besideWords := column > 0 && column == width-1 && slices.ContainsFunc(cells, isList) &&
			!slices.ContainsFunc(cellsOf(body, column-1), isList) && (width == 2 || slices.Contains(others, column-2))
		switch {
		case parseLabel(heading).role == roleOther, areIDs:
			others = append(others, column)
		case synonymLabel.MatchString(heading), besideWords:
			lists = append(lists, column)
		}
	}
	if len(body) > 0 && len(lists) > 0 && lists[0] == 1 && !slices.ContainsFunc(cellsOf(body, 0), notID) {
		others = append(others, 0)
	}
	return others, lists
}

func listItems(cell string) []string {
	return strings.FieldsFunc(trim(cell), func(r rune) bool { return strings.ContainsRune(listMarks, r) })
}

// splitLists gives a row's words, with those of its lists one by one.
func splitLists(cells []string, lists []int) (words []string) {
	for column, cell := range cells {
		if items := listItems(cell); slices.Contains(lists, column) && len(items) > 1 && len(words) < maxColumns {
			words = append(words, items...)
		} else if !isErrorValue(trim(cell)) {
			words = append(words, cell)
		}
	}
	return words
}

// hasWordPerRow reports a table of two columns in which the rows of a group repeat its id.
func hasWordPerRow(header row, sample []row) bool {
	var ids []string
	for _, r := range sample {
		if r.line > header.line && r.width() > 1 {
			if r.width() > 2 {
				return false
			}
			ids = append(ids, r.cell(0))
		}
	}
	return mostly(ids, rowID.MatchString) && len(slices.Compact(slices.Sorted(slices.Values(ids)))) < len(ids)
}

// joinByID makes one row of all that start with the same id. Other rows pass as they are.
func joinByID(rows iter.Seq[row]) iter.Seq[row] {
	return func(yield func(row) bool) {
		var groups []row
		index := map[string]int{}
		for r := range rows {
			id := r.cell(0)
			if !rowID.MatchString(id) {
				if !yield(r) {
					return
				}
				continue
			}
			if _, seen := index[id]; !seen || len(groups[index[id]].cells) > maxColumns {
				index[id] = len(groups)
				groups = append(groups, row{line: r.line, cells: []string{id}})
			}
			group := &groups[index[id]]
			group.cells = append(group.cells, r.cells[1:]...)
		}
		slices.Values(groups)(yield)
	}
}
