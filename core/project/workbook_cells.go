package project

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/unicode/norm"

	"iikae/data/format"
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

var markOf = map[Status]string{Accepted: "accept", Rejected: "reject"}

// marks are written as folded gives them.
var marks = map[Status]string{
	Accepted: "accept accepted a ok okay yes y true 1 good keep o ○ ◯ 〇 ◎ ⭕ ✓ ✔ ✅ 採用 採 承認 可 良 はい まる マル 丸",
	Rejected: "reject rejected r ng no n false 0 bad x × ✕ ✖ ✗ ✘ ☓ ❌ 却下 不採用 不可 否 没 ボツ いいえ ばつ バツ",
	Pending:  "pending skip - ー ― — ? △ 保留 未定",
}

func checkWorkbookName(path string) error {
	if !slices.Contains([]string{".xlsx", ".csv", ".tsv"}, strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("%s: a queue is written as a table; end the name with .xlsx, .csv or .tsv", path)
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

func parseMark(cell string) (Status, bool) {
	if cell = folded(cell); cell == "" {
		return Pending, true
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

func parseWorkbookID(cell string) (ID, bool) {
	id, err := ParseID(strings.TrimPrefix(folded(cell), idPrefix))
	return id, err == nil
}

// markedRow is a row of a workbook. A column that was deleted reads as empty.
type markedRow struct {
	number                                      int
	id, original, paraphrase, translation, mark string
}

func (r markedRow) textID() ID { return idOf(store.Pair{Source: r.paraphrase, Target: r.translation}) }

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
		return column[decisionColumn] > 0 && (column[idColumn] > 0 || column[paraphraseColumn] > 0 && column[translationColumn] > 0)
	})
	if header < 0 {
		return nil, &InputError{
			File: path, Cause: "this is neither a project nor a table with columns named id and decision",
			Remedy: "write one with `iikae list -o FILE.xlsx`, and keep its first row",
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
		r := markedRow{row.Line, cell(idColumn), cell(originalColumn), cell(paraphraseColumn), cell(translationColumn), cell(decisionColumn)}
		_, hasID := parseWorkbookID(r.id)
		if hasID || i > header && r.id+r.paraphrase+r.mark != "" && folded(r.mark) != decisionColumn {
			rows = append(rows, r)
		}
	}
	return rows, nil
}

// survives reports whether cell is what a spreadsheet could have made of text
// without anyone editing it. Control characters and a guarding apostrophe come
// and go, and saving as Shift_JIS changes some signs and turns others into "?".
func survives(text, cell string) bool {
	if text == cell {
		return true
	}
	text, cell = shiftJISSigns.Replace(text), shiftJISSigns.Replace(cell)
	plain := func(s string, drop func(rune) bool) string {
		return strings.TrimLeft(strings.Map(func(r rune) rune {
			if unicode.IsControl(r) || r == unicode.ReplacementChar || drop(r) {
				return -1
			}
			return r
		}, s), "'")
	}
	encoder := japanese.ShiftJIS.NewEncoder()
	lost := func(r rune) bool {
		_, err := encoder.String(string(r))
		return err != nil
	}
	if strings.Count(cell, "?") > strings.Count(text, "?") && strings.ContainsFunc(text, lost) {
		return plain(text, func(r rune) bool { return r == '?' || lost(r) }) == plain(cell, func(r rune) bool { return r == '?' })
	}
	none := func(rune) bool { return false }
	return plain(text, none) == plain(cell, none)
}

var shiftJISSigns = strings.NewReplacer("〜", "～", "−", "－", "‖", "∥", "—", "―")

// shortened keeps a stray essay from filling a message.
func shortened(cell string) string {
	const most = 40
	if runes := []rune(cell); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return cell
}
