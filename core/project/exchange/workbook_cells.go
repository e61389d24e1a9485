package exchange

import (
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"iikae/core/project/review"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// The columns that are read back from a workbook.
const (
	originalColumn    = "original"
	paraphraseColumn  = "paraphrase"
	translationColumn = "translation"
	decisionColumn    = "decision"
	idColumn          = "id"
)

// idPrefix keeps a spreadsheet from reading an id such as 0123456789e1 as a number.
const idPrefix = "id-"

var markOf = map[review.Status]string{review.Accepted: "accept", review.Rejected: "reject"}

// marks are written as folded gives them.
var marks = map[review.Status]string{
	review.Accepted: "accept accepted a ok okay yes y true 1 good keep o " +
		"○ ◯ 〇 ◎ ⭕ ✓ ✔ ✅ 採用 採 承認 可 良 はい まる マル 丸",
	review.Rejected: "reject rejected r ng no n false 0 bad x " +
		"× ✕ ✖ ✗ ✘ ☓ ❌ 却下 不採用 不可 否 没 ボツ いいえ ばつ バツ",
	review.Pending: "pending skip - ー ― — ? △ 保留 未定",
}

func checkWorkbookName(path string) error {
	if !slices.Contains([]string{".xlsx", ".csv", ".tsv"}, strings.ToLower(filepath.Ext(path))) {
		return message.Errorf("%s: a queue is written as a table; end the name with .xlsx, .csv or .tsv", path)
	}
	return nil
}

// folded drops differences of width and case, and an emoji's variation selector.
func folded(cell string) string {
	return strings.Trim(strings.ToLower(norm.NFKC.String(cell)), " '.。!\ufe0e\ufe0f")
}

// columnName reads a header cell. The writer labels a table's first two columns
// with their side, as in "target (paraphrase)".
func columnName(cell string) string {
	cell = folded(cell)
	for _, side := range []string{"source (", "target ("} {
		if name, ok := strings.CutPrefix(cell, side); ok {
			return strings.TrimSuffix(name, ")")
		}
	}
	return cell
}

func parseMark(cell string) (review.Status, bool) {
	if cell = folded(cell); cell == "" {
		return review.Pending, true
	}
	for status, words := range marks {
		for word := range strings.FieldsSeq(words) {
			if word == cell {
				return status, true
			}
		}
	}
	return "", false
}

func parseWorkbookID(cell string) (review.ID, bool) {
	id, err := review.ParseID(strings.TrimPrefix(folded(cell), idPrefix))
	return id, err == nil
}

// markedRow is a row of a workbook. A column that was deleted reads as empty.
type markedRow struct {
	number                                      int
	id, original, paraphrase, translation, mark string
}

func (r markedRow) textID() review.ID {
	return store.Pair{Source: r.paraphrase, Target: r.translation}.ID()
}

// intact reports whether the sentences are the ones that the id was made from.
func (r markedRow) intact() bool {
	id, ok := parseWorkbookID(r.id)
	return ok && id == r.textID()
}

// markedRows finds the header, wherever it and its columns have been moved, and
// reads the rows around it. Sorting can leave the header below some of them.
func markedRows(path string, sheet []format.SheetRow) ([]markedRow, error) {
	column := map[string]int{}
	header := slices.IndexFunc(sheet, func(row format.SheetRow) bool {
		clear(column)
		for i, cell := range slices.Backward(row.Cells) {
			column[columnName(cell)] = i + 1
		}
		hasSentences := column[paraphraseColumn] > 0 && column[translationColumn] > 0
		return column[decisionColumn] > 0 && (column[idColumn] > 0 || hasSentences)
	})
	if header < 0 {
		return nil, &format.Error{
			File:   path,
			Cause:  message.New("this is neither a project nor a table with columns named id and decision"),
			Remedy: message.New("write one with `iikae list -o FILE.xlsx`, and keep its first row"),
		}
	}
	var rows []markedRow
	for i, row := range sheet {
		cell := func(name string) string {
			if at := column[name]; at > 0 {
				return row.Cells[at-1]
			}
			return ""
		}
		r := markedRow{
			number:      row.Line,
			id:          cell(idColumn),
			original:    cell(originalColumn),
			paraphrase:  cell(paraphraseColumn),
			translation: cell(translationColumn),
			mark:        cell(decisionColumn),
		}
		_, hasID := parseWorkbookID(r.id)
		filled := r.id+r.paraphrase+r.mark != ""
		repeatsHeader := folded(r.mark) == decisionColumn
		if hasID || i > header && filled && !repeatsHeader {
			rows = append(rows, r)
		}
	}
	return rows, nil
}

// shortened keeps a stray essay from filling a message.
func shortened(cell string) string {
	const most = 40
	if runes := []rune(cell); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return cell
}
