package format

import (
	"cmp"
	"context"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"iikae/data/message"

	"golang.org/x/text/unicode/norm"
)

// Count is how often a sequence of one to three words was seen.
type Count struct {
	Words []string
	N     uint64
}

// Text is monolingual material: either Sentences or Counts, never neither.
type Text struct {
	Sentences []string
	Counts    []Count
	Report    Report
}

const maxCountWords = 3

// ReadText reads a sentence a line, or ready counts.
func ReadText(ctx context.Context, in Input, o Options) (Text, error) {
	if err := allowFormat(in.Name, "written or colloquial text", o.Format, Plain, Counts, XLSX, ODS); err != nil {
		return Text{}, err
	}
	d, err := openText(ctx, in, o, MaxSize)
	if err != nil {
		return Text{}, err
	}
	return outcome(d, func() (Text, error) { return readText(d, o) })
}

func readText(d *document, o Options) (Text, error) {
	if err := d.refuseStructured(o, "a sentence a line"); err != nil {
		return Text{}, err
	}
	if o.Format != Plain {
		if separator := countSeparator(d, o); separator != 0 {
			return readCounts(d, separator, o)
		}
	}
	return readSentences(d, o)
}

func readSentences(d *document, o Options) (Text, error) {
	s := d.split('\t', o)
	t := Text{Sentences: make([]string, 0, d.capacity()), Report: d.report}
	t.Report.Format, t.Report.Separator = Plain, 0
	column := sentenceColumn(d, s, o)
	for r := range s.rows {
		sentence := r.cell(max(column, 0))
		if column < 0 {
			sentence = Clean(strings.Join(r.cells, " "))
		}
		atTop := len(t.Sentences) == 0 && t.Report.HeaderLine == 0
		switch {
		case sentence == "":
			t.Report.skip(SkipBlank, r.line)
		case atTop && column >= 0 && o.Header == HeaderGuess && parseLabel(sentence) != label{}:
			t.Report.HeaderLine = r.line
		case o.Header == HeaderYes && t.Report.HeaderLine == 0:
			t.Report.HeaderLine = r.line
		case tooLong(sentence):
			t.Report.skip(SkipTooLong, r.line)
		default:
			t.Sentences = append(t.Sentences, sentence)
		}
	}
	if s.unclosed > 0 {
		return Text{}, d.unclosedQuote(s)
	}
	if len(t.Sentences) == 0 {
		return Text{}, t.Report.emptyError(d.name, "no sentences found",
			message.New("give a text file with one sentence on each line"))
	}
	return t, nil
}

// sentenceColumn is the 0-based column that --columns names or, in a workbook,
// the one with most text, Japanese before any other. It is -1 for whole lines.
func sentenceColumn(d *document, s *splitter, o Options) int {
	if len(o.Columns) > 0 {
		return max(o.Columns[0], 1) - 1
	}
	best, most := -1, 0
	if d.sheetWidth == 0 {
		return best
	}
	sample := sampleRows(s.rows)
	for i := range d.sheetWidth {
		c := profileColumn(i, nil, sample)
		score := min(c.text, c.distinct)
		if c.guess.language == cmp.Or(o.Source, Japanese) {
			score *= 2
		}
		if score > most {
			best, most = i, score
		}
	}
	return best
}

// number is looser than parseCount, so that a table of unusable counts is
// reported as such instead of being read as sentences.
var number = regexp.MustCompile(`^[" ]*-?\p{Nd}[\p{Nd}\p{Zs},.']*(?:[eE][-+]?\d+)?"?$`)

// countSeparator finds the mark before the number that ends most lines, or 0.
func countSeparator(d *document, o Options) rune {
	candidates := []rune{'\t', ';', ','}
	if o.Separator != 0 {
		candidates = []rune{o.Separator}
	}
	for _, separator := range candidates {
		endsInNumber := func(line string) bool {
			i := strings.LastIndex(line, string(separator))
			return i > 0 && number.MatchString(line[i+len(string(separator)):])
		}
		if d.share(endsInNumber) > 0.5 {
			return separator
		}
	}
	if o.Format == Counts {
		return candidates[0]
	}
	return 0
}

// totalLabels are also words, so a row is a total only if its count is the sum.
var totalLabels = []string{"total", "totals", "grand total", "sum", "合計", "総計", "計"}

func readCounts(d *document, separator rune, o Options) (Text, error) {
	s := d.split(separator, o)
	t := Text{Counts: make([]Count, 0, d.capacity()), Report: d.report}
	t.Report.Format = Counts
	var sum uint64
	for r := range s.rows {
		width := r.width()
		if width == 0 {
			t.Report.skip(SkipBlank, r.line)
			continue
		}
		n, ok := parseCount(r.cells[width-1])
		phrase := Clean(strings.Join(r.cells[:width-1], " "))
		words := strings.FieldsFunc(phrase, func(r rune) bool { return r == ' ' })
		atTop := len(t.Counts) == 0 && t.Report.HeaderLine == 0 && len(words) > 0
		endsInLabel := !ok && strings.ContainsFunc(r.cells[width-1], unicode.IsLetter)
		switch {
		case atTop && (o.Header == HeaderYes || o.Header == HeaderGuess && endsInLabel):
			t.Report.HeaderLine = r.line
		case !ok || n == 0 || len(words) == 0:
			t.Report.skip(SkipBadCount, r.line)
		case n == sum && slices.Contains(totalLabels, strings.ToLower(strings.TrimRight(phrase, ":："))):
			t.Report.skip(SkipTotal, r.line)
		case len(words) > maxCountWords:
			t.Report.skip(SkipTooManyWords, r.line)
		case tooLong(phrase):
			t.Report.skip(SkipTooLong, r.line)
		default:
			t.Counts = append(t.Counts, Count{words, n})
		}
		if ok {
			sum += n
		}
	}
	if s.unclosed > 0 {
		return Text{}, d.unclosedQuote(s)
	}
	if len(t.Counts) == 0 {
		return Text{}, t.Report.emptyError(d.name, "no counts found", message.New(
			"write one to three words, a tab and a count on each line, or set %s to text for sentences", flagFormat))
	}
	return t, nil
}

// parseCount reads a whole number, also as a spreadsheet shows it: 1,234, 12.0,
// 1.2E+03 or in full-width digits. 1.234 is ambiguous and is not a count.
func parseCount(s string) (uint64, bool) {
	if !isDigits(s) {
		s = norm.NFKC.String(trim(s))
		if f, err := strconv.ParseFloat(s, 64); err == nil && strings.ContainsAny(s, "eE") {
			return uint64(f), f >= 0 && f < 1<<63 && f == math.Trunc(f)
		}
		s = strings.TrimSuffix(strings.TrimSuffix(s, ".00"), ".0")
		groups := strings.Split(strings.ReplaceAll(s, " ", ","), ",")
		if slices.ContainsFunc(groups[1:], func(g string) bool { return len(g) != 3 }) {
			return 0, false
		}
		s = strings.Join(groups, "")
	}
	n, err := strconv.ParseUint(s, 10, 64)
	return n, err == nil
}
