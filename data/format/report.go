package format

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// Report says how an input was read and what was left out.
type Report struct {
	Format     Format
	Encoding   Encoding // of the source file, when there are two
	Gzip       bool
	Separator  rune  // 0 unless the format has one
	Quoted     bool  // spreadsheet quoting was undone
	HeaderLine int   // 0 without a header
	Source     Place // zero unless the input has two sides
	Target     Place
	WideRows   int // kept rows that had text past the table's last column
	Skipped    []Skip

	// Of a workbook:
	Sheets, UnreadSheets []string
	HiddenRows           int // read like the rest
}

// Place is where one side of the pairs was found: a 1-based column or a file.
type Place struct {
	Language Language
	Column   int
	File     string
	Encoding Encoding // of File
}

// String describes the layout in one line. It leaves out Skipped.
func (r Report) String() string {
	parts := []string{cmp.Or(r.Format.codec().title, string(r.Format))}
	add := func(when bool, s string) {
		if when {
			parts = append(parts, s)
		}
	}
	add(r.Gzip, "gzip")
	add(len(r.Sheets) > 0, sheetNames(r.Sheets))
	add(r.Encoding != "", string(r.Encoding))
	add(r.Target.Encoding != "" && r.Target.Encoding != r.Encoding, string(r.Target.Encoding))
	usual := r.Separator == 0 || r.Separator == '\t' && r.Format != CSV || r.Separator == ',' && r.Format == CSV
	add(!usual, cmp.Or(separatorNames[r.Separator], string(r.Separator))+"-separated")
	add(r.Quoted && r.Format != CSV, "spreadsheet quoting")
	add(r.HeaderLine > 0, fmt.Sprintf("header on line %d", r.HeaderLine))
	for _, p := range []Place{r.Source, r.Target} {
		add(p.Column > 0, fmt.Sprintf("%s in column %d", p.Language, p.Column))
		add(p.File != "", fmt.Sprintf("%s in %s", p.Language, p.File))
	}
	add(r.WideRows > 0, "extra cells ignored in "+plural(r.WideRows, "row"))
	add(r.Source.Language != "" && r.Source.Column == 0 && r.Source.File == "", fmt.Sprintf("%s to %s", r.Source.Language, r.Target.Language))
	add(r.HiddenRows > 0, plural(r.HiddenRows, "hidden row")+" included")
	add(len(r.UnreadSheets) > 0, sheetNames(r.UnreadSheets)+" not read (see --sheet)")
	return strings.Join(parts, ", ")
}

func sheetNames(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = `"` + Clean(name) + `"`
	}
	if len(names) == 1 {
		return "sheet " + quoted[0]
	}
	return "sheets " + strings.Join(quoted, " ")
}

// SkipReason says why a row was left out, in words for the user.
type SkipReason string

// The reasons.
const (
	SkipBlank             SkipReason = "blank"
	SkipTitle             SkipReason = "title above the table"
	SkipHeader            SkipReason = "header repeated"
	SkipComment           SkipReason = "comment"
	SkipOneSide           SkipReason = "one side is empty"
	SkipExtraCells        SkipReason = "more cells than the table has columns"
	SkipTooLong           SkipReason = "longer than 2,000 characters"
	SkipTooManyWords      SkipReason = "more than three words"
	SkipBadCount          SkipReason = "not words followed by a count above zero"
	SkipLoneWord          SkipReason = "a word without a synonym"
	SkipMalformed         SkipReason = "not an entry of this format"
	SkipUnchanged         SkipReason = "the paraphrase is its original"
	SkipNoTranslation     SkipReason = "no translation, and the corpus lacks the original"
	SkipUntranslated      SkipReason = "not translated"
	SkipUnconfirmed       SkipReason = "fuzzy or not confirmed"
	SkipNotForTranslation SkipReason = "not for translation"
	SkipObsolete          SkipReason = "obsolete"
	SkipTotal             SkipReason = "the total of the rows above"
	SkipNoGloss           SkipReason = "no translation, only notes"
)

// Skip counts the rows left out for one reason.
type Skip struct {
	Reason SkipReason
	Count  int
	Lines  []int  // the first few
	Sheet  string // when several were read
}

const linesPerSkip = 5

// String reads like "2 rows skipped: one side is empty (lines 4, 9)".
func (s Skip) String() string {
	var lines []string
	for _, n := range s.Lines {
		lines = append(lines, strconv.Itoa(n))
	}
	if s.Count > len(s.Lines) {
		lines = append(lines, "...")
	}
	noun := "lines"
	if s.Count == 1 {
		noun = "line"
	}
	if s.Sheet != "" {
		noun = sheetNames([]string{s.Sheet}) + ", " + noun
	}
	return fmt.Sprintf("%s skipped: %s (%s %s)", plural(s.Count, "row"), s.Reason, noun, strings.Join(lines, ", "))
}

func (r *Report) skip(reason SkipReason, line int) {
	for i := range r.Skipped {
		if s := &r.Skipped[i]; s.Reason == reason {
			s.Count++
			if len(s.Lines) < linesPerSkip {
				s.Lines = append(s.Lines, line)
			}
			return
		}
	}
	r.Skipped = append(r.Skipped, Skip{Reason: reason, Count: 1, Lines: []int{line}})
}

// nothingIn refuses a file that gave no items, and says where its rows went.
func (r *Report) nothingIn(file, items, remedy string) *Error {
	e := &Error{File: file, Cause: "no " + items + " found", Remedy: remedy}
	for _, s := range r.Skipped {
		if s.Reason != SkipBlank {
			e.Cause += ", " + s.String()
		}
	}
	return e
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
