package format

import (
	"context"
	"iter"
	"slices"

	"iikae/data/message"
)

// Candidate is a paraphrase made elsewhere. The translation may be empty.
type Candidate struct{ Original, Paraphrase, Translation string }

// Candidates holds at least one row.
type Candidates struct {
	Rows   []Candidate
	Report Report
}

// ReadCandidates reads rows or records of an original, its paraphrases and an optional
// translation. One without a translation is kept only if inCorpus knows its original.
func ReadCandidates(ctx context.Context, in Input, o Options, inCorpus func(original string) bool) (Candidates, error) {
	if err := allowFormat(in.Name, "candidates", o.Format, TSV, CSV, XLSX, ODS, JSONL); err != nil {
		return Candidates{}, err
	}
	d, err := openText(ctx, in, o, MaxSize)
	if err != nil {
		return Candidates{}, err
	}
	return outcome(d, func() (Candidates, error) { return readCandidates(d, o, inCorpus) })
}

func readCandidates(d *document, o Options, inCorpus func(string) bool) (Candidates, error) {
	if o.Format == JSONL || o.Format == "" && isJSONL(d) {
		tables, err := findRecords(d)
		if err != nil {
			return Candidates{}, err
		}
		d.report.Format = JSONL
		records := largestTable(tables)
		l := findCandidateColumns(records.header, records.rows[:min(len(records.rows), sampleSize)], o)
		return l.read(d, slices.Values(records.rows), inCorpus)
	}
	if err := d.refuseStructured(o, "a table of paraphrases"); err != nil {
		return Candidates{}, err
	}
	return fromDelimited(d, o, "an original and its paraphrase", func(rows iter.Seq[row]) (Candidates, error) {
		return findCandidateLayout(sampleRows(rows), o).read(d, rows, inCorpus)
	})
}

func (l candidateLayout) read(d *document, rows iter.Seq[row], inCorpus func(string) bool) (Candidates, error) {
	if len(l.paraphrases) == 0 {
		return Candidates{}, d.failWith(l.start, message.New("no row has both an original and a paraphrase"),
			message.New("name their columns, and the translation's, with %s", flagColumns))
	}
	c := Candidates{Report: d.report}
	c.Report.HeaderLine = l.header
	for r := range rows {
		candidates := l.candidates(r)
		switch {
		case r.width() == 0:
			c.Report.skip(SkipBlank, r.line)
		case r.line == l.header:
		case r.line < l.start:
			c.Report.skip(SkipTitle, r.line)
		case len(candidates) == 0:
			c.Report.skip(SkipOneSide, r.line)
		default:
			for _, one := range candidates {
				c.add(one, r.line, inCorpus)
				d.spend(0, len(one.Original)+len(one.Paraphrase)+len(one.Translation))
			}
			if c.Report.Format != JSONL { // whose records are counted already
				d.spend(1, 0)
			}
			d.spend(len(candidates)-1, 0)
		}
		if d.exhausted() {
			break
		}
	}
	if len(c.Rows) == 0 {
		return Candidates{}, c.Report.emptyError(d.name, "no candidates found",
			message.New("give original, paraphrase and translation, or name them with %s", flagColumns))
	}
	return c, nil
}

// candidates gives one for each paraphrase in a row that has its original.
func (l candidateLayout) candidates(r row) (found []Candidate) {
	one := Candidate{Original: r.cell(l.original)}
	if l.translation >= 0 {
		one.Translation = r.cell(l.translation)
	}
	for _, column := range l.paraphrases {
		one.Paraphrase = r.cell(column)
		if one.Original != "" && one.Paraphrase != "" {
			found = append(found, one)
		}
	}
	return found
}

func (c *Candidates) add(one Candidate, line int, inCorpus func(string) bool) {
	cells := []string{one.Original, one.Paraphrase, one.Translation}
	switch {
	case slices.ContainsFunc(cells, tooLong):
		c.Report.skip(SkipTooLong, line)
	case slices.ContainsFunc(cells, isErrorValue):
		c.Report.skip(SkipErrorValue, line)
	case one.Original == one.Paraphrase:
		c.Report.skip(SkipUnchanged, line)
	case one.Translation == "" && !inCorpus(one.Original):
		c.Report.skip(SkipNoTranslation, line)
	default:
		c.Rows = append(c.Rows, one)
	}
}
