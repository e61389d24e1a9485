package format

import (
	"strconv"
	"strings"

	"iikae/data/message"
)

// Report says how an input was read and what was left out.
type Report struct {
	Format        Format
	Encoding      Encoding // of the source file, when there are two
	Compression   Compression
	Separator     rune  // 0 unless the format has one
	Quoted        bool  // spreadsheet quoting was undone
	HeaderLine    int   // 0 without a header
	Source        Place // zero unless the input has two sides
	Target        Place
	WideRows      int // kept rows that had text past the table's last column
	TurnedRows    int // kept rows that ran the other way
	RevisedColumn int // 1-based: where it has text, that was taken in place of the draft
	Skipped       []Skip

	// Of a workbook:
	Sheets, UnreadSheets []string
	HiddenRows           int // read like the rest
	StruckCells          int // whose struck-through text was left out
	MergedCells          int // that reach over several rows of the other side

	Bundle *BundleReport // nil unless the input is a folder or an archive
}

// Place is where one side of the pairs was found: a 1-based column or a file.
type Place struct {
	Language Language
	Column   int
	File     string
	Encoding Encoding // of File
}

// Message describes the layout in one line. It leaves out Skipped.
func (r Report) Message() message.Message {
	parts := []message.Message{r.Format.title()}
	if r.Bundle != nil {
		parts[0] = r.Bundle.Message()
	}
	add := func(when bool, part message.Message) {
		if when {
			parts = append(parts, part)
		}
	}
	add(r.Compression != "", message.Verbatim(string(r.Compression)))
	add(len(r.Sheets) > 0, sheetNames(r.Sheets))
	add(r.Encoding != "", message.Verbatim(string(r.Encoding)))
	add(r.Target.Encoding != r.Encoding, message.Verbatim(string(r.Target.Encoding)))
	add(!r.hasUsualSeparator(), separatedBy(r.Separator))
	add(r.Quoted && r.Format != CSV, message.New("spreadsheet quoting"))
	add(r.HeaderLine > 0, message.New("header on line %d", r.HeaderLine))
	for _, p := range []Place{r.Source, r.Target} {
		add(p.Column > 0, message.New("%s in column %d", p.Language, p.Column))
		add(p.File != "", message.New("%s in %s", p.Language, p.File))
	}
	add(r.WideRows > 0, message.Plural("extra cells ignored in %d rows", "extra cells ignored in %d row", r.WideRows))
	languagesOnly := r.Source.Language != "" && r.Source.Column == 0 && r.Source.File == ""
	add(languagesOnly, message.New("%s to %s", r.Source.Language, r.Target.Language))
	add(r.RevisedColumn > 0, message.New("revisions from column %d", r.RevisedColumn))
	add(r.TurnedRows > 0, message.Plural("%d reversed rows turned round", "%d reversed row turned round", r.TurnedRows))
	add(r.MergedCells > 0,
		message.Plural("%d merged cells read with their rows", "%d merged cell read with its rows", r.MergedCells))
	add(r.StruckCells > 0, message.Plural("struck-through text left out of %d cells",
		"struck-through text left out of %d cell", r.StruckCells))
	add(r.HiddenRows > 0, message.Plural("%d hidden rows included", "%d hidden row included", r.HiddenRows))
	add(len(r.UnreadSheets) > 0, message.New("%s not read (see %s)", sheetNames(r.UnreadSheets), flagSheet))
	return message.Join(", ", parts...)
}

// String is Message in English.
func (r Report) String() string { return r.Message().String() }

func (r Report) hasUsualSeparator() bool {
	if r.Format == CSV {
		return r.Separator == 0 || r.Separator == ','
	}
	return r.Separator == 0 || r.Separator == '\t'
}

func separatedBy(separator rune) message.Message {
	switch separator {
	case '\t':
		return message.New("tab-separated")
	case ',':
		return message.New("comma-separated")
	case ';':
		return message.New("semicolon-separated")
	case '|':
		return message.New("pipe-separated")
	case ' ':
		return message.New("space-separated")
	}
	return message.New("%s-separated", string(separator))
}

func sheetNames(names []string) message.Message {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = `"` + Clean(name) + `"`
	}
	if len(names) == 1 {
		return message.New("sheet %s", quoted[0])
	}
	return message.New("sheets %s", strings.Join(quoted, " "))
}

// SkipReason says why a row was left out, in words for the user.
type SkipReason = message.Format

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
	SkipErrorValue        SkipReason = "a spreadsheet's error value"
	SkipMerged            SkipReason = "a merged cell that could pair in two ways"
)

// The reasons for leaving out one file among many.
const (
	SkipNothing        SkipReason = "nothing translated or confirmed"
	SkipOtherKind      SkipReason = "another kind of file"
	SkipOtherLanguages SkipReason = "other languages"
)

// Skip counts the rows left out for one reason.
type Skip struct {
	Reason SkipReason
	Count  int
	Lines  []int  // the first few
	Sheet  string // when several were read
	File   string // of the lines, in a folder or an archive
	Files  int    // how many files had such rows
}

const linesPerSkip = 5

// Message reads like "2 rows skipped: one side is empty (lines 4, 9)".
func (s Skip) Message() message.Message {
	var numbers []string
	for _, n := range s.Lines {
		numbers = append(numbers, strconv.Itoa(n))
	}
	if s.Count > len(s.Lines) {
		numbers = append(numbers, "...")
	}
	lines := strings.Join(numbers, ", ")
	where := message.New("lines %s", lines)
	if s.Count == 1 {
		where = message.New("line %s", lines)
	}
	if s.Sheet != "" {
		where = message.Join(", ", sheetNames([]string{s.Sheet}), where)
	}
	if s.Files > 1 {
		where = message.New("in %d files", message.Count(s.Files))
	} else if s.File != "" {
		where = message.Join(", ", message.Verbatim(s.File), where)
	}
	return message.Plural("%d rows skipped: %s (%s)", "%d row skipped: %s (%s)",
		message.Count(s.Count), s.Reason, where)
}

// String is Message in English.
func (s Skip) String() string { return s.Message().String() }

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

// emptyError refuses a file that gave no items, and says where its rows went.
func (r *Report) emptyError(file string, cause message.Format, remedy message.Message) *Error {
	causes := []message.Message{message.New(cause)}
	for _, s := range r.Skipped {
		if s.Reason != SkipBlank {
			causes = append(causes, s.Message())
		}
	}
	return &Error{File: file, Cause: message.Join(", ", causes...), Remedy: remedy, Skip: SkipNothing}
}

// addCounts adds the rows and cells that another part of the same input counted.
func (r *Report) addCounts(part Report) {
	r.WideRows += part.WideRows
	r.TurnedRows += part.TurnedRows
	r.HiddenRows += part.HiddenRows
	r.StruckCells += part.StruckCells
	r.MergedCells += part.MergedCells
}
