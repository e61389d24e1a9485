package format

import (
	"iter"
	"slices"
	"strings"
	"unicode"

	"iikae/data/message"
)

// Candidate is a paraphrase made elsewhere. The translation may be empty.
type Candidate struct{ Original, Paraphrase, Translation string }

// Candidates holds at least one row.
type Candidates struct {
	Rows   []Candidate
	Report Report
}

// ReadCandidates reads rows of original, paraphrase and optional translation.
// A row without a translation is kept only if inCorpus knows its original.
func ReadCandidates(in Input, o Options, inCorpus func(original string) bool) (Candidates, error) {
	if err := allowFormat(in.Name, "candidates", o.Format, TSV, CSV, XLSX); err != nil {
		return Candidates{}, err
	}
	d, err := openText(in, o)
	if err != nil {
		return Candidates{}, err
	}
	return fromDelimited(d, o, "an original and its paraphrase", func(rows iter.Seq[row]) (Candidates, error) {
		return candidateTable(d, rows, o, inCorpus)
	})
}

// candidateLabels are the headings of the three columns.
var candidateLabels = [3][]string{
	{"original", "source", "before", "原文", "元の文", "変更前"},
	{"paraphrase", "candidate", "rewording", "after", "言い換え", "言い換え文", "換言", "候補", "変更後"},
	{"translation", "target", "english", "en", "訳", "訳文", "英訳", "英語"},
}

func candidateTable(d *document, rows iter.Seq[row], o Options, inCorpus func(string) bool) (Candidates, error) {
	columns, header, start := candidateLayout(sampleRows(rows), o)
	if len(columns) < 2 {
		return Candidates{}, d.failWith(start, message.New("no row has both an original and a paraphrase"),
			message.New("name their columns, and the translation's, with %s", flagColumns))
	}
	c := Candidates{Report: d.report}
	c.Report.HeaderLine = header
	for r := range rows {
		one := Candidate{Original: r.cell(columns[0]), Paraphrase: r.cell(columns[1])}
		if len(columns) > 2 {
			one.Translation = r.cell(columns[2])
		}
		switch {
		case r.width() == 0:
			c.Report.skip(SkipBlank, r.line)
		case r.line == header:
		case r.line < start:
			c.Report.skip(SkipTitle, r.line)
		case one.Original == "" || one.Paraphrase == "":
			c.Report.skip(SkipOneSide, r.line)
		case tooLong(one.Original) || tooLong(one.Paraphrase) || tooLong(one.Translation):
			c.Report.skip(SkipTooLong, r.line)
		case one.Original == one.Paraphrase:
			c.Report.skip(SkipUnchanged, r.line)
		case one.Translation == "" && !inCorpus(one.Original):
			c.Report.skip(SkipNoTranslation, r.line)
		default:
			c.Rows = append(c.Rows, one)
		}
	}
	if len(c.Rows) == 0 {
		return Candidates{}, c.Report.emptyError(d.name, "no candidates found",
			message.New("give original, paraphrase and translation, or name them with %s", flagColumns))
	}
	return c, nil
}

// candidateLayout finds the 0-based columns of original, paraphrase and
// translation, the line of the header if there is one, and that of the first row.
func candidateLayout(sample []row, o Options) (columns []int, header, start int) {
	width, _ := usualWidth(sample)
	first := slices.IndexFunc(sample, func(r row) bool { return !isTitle(r, width) })
	if first < 0 {
		return nil, 0, 0
	}
	body := sample[first:]
	for _, labels := range candidateLabels {
		column := slices.IndexFunc(body[0].cells, func(cell string) bool {
			return slices.Contains(labels, strings.ToLower(Clean(cell)))
		})
		if column < 0 || o.Header == HeaderNo {
			break
		}
		columns = append(columns, column)
	}
	start = body[0].line
	if len(columns) >= 2 || o.Header == HeaderYes || o.Header == HeaderGuess && unlikeItsColumns(body[0], body[1:]) {
		header, body = start, body[1:]
	}
	if len(o.Columns) > 0 {
		columns = nil
		for _, column := range o.Columns {
			columns = append(columns, max(column, 1)-1)
		}
	} else if len(columns) < 2 {
		columns = sentenceColumns(body)
	}
	return columns, header, start
}

// sentenceColumns picks the first three columns of text. If one is in another
// script than the other two, it is the translation wherever it stands.
func sentenceColumns(body []row) (columns []int) {
	mostly := func(column int, is func(string) bool) bool {
		balance := 0
		for _, r := range body {
			if cell := r.cell(column); is(cell) {
				balance++
			} else if cell != "" {
				balance--
			}
		}
		return balance > 0
	}
	isText := func(cell string) bool {
		isPhrase := strings.Contains(cell, " ") || endsSentence(cell)
		return hasJapanese(cell) || isPhrase && strings.ContainsFunc(cell, unicode.IsLetter)
	}
	width := 0
	for _, r := range body {
		width = max(width, r.width())
	}
	for column := 0; column < width && len(columns) < 3; column++ {
		if mostly(column, isText) {
			columns = append(columns, column)
		}
	}
	if len(columns) < 2 {
		return nil
	}
	japanese := func(i int) bool { return mostly(columns[i], hasJapanese) }
	switch {
	case japanese(0) == japanese(1):
		return columns
	case len(columns) == 2:
		return nil // that is a corpus
	case japanese(0) == japanese(2):
		return []int{columns[0], columns[2], columns[1]}
	}
	return []int{columns[1], columns[2], columns[0]}
}
