package format

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"iikae/data/message"
)

// readXLSX reads every visible sheet that has pairs, each by its own layout.
// The sheet with most pairs settles the languages, so a cover sheet cannot.
func readXLSX(d *document, o Options) (Corpus, error) {
	w, entries, err := openSheets(d, o)
	if err != nil {
		return Corpus{}, err
	}
	var found []Corpus
	var refusal *Error
	mostRefused := 0
	for _, entry := range entries {
		s, err := w.sheet(entry)
		if err != nil {
			return Corpus{}, err
		}
		c, err := readTable(&document{budget: d.budget, name: d.name, report: d.report}, s.rows, o)
		if e, ok := errors.AsType[*Error](err); ok {
			if len(s.filled) > mostRefused {
				e.Cause = message.New("on sheet %q, %s", entry.name, e.Cause)
				refusal = e
				mostRefused = len(s.filled)
			}
			continue
		}
		for i := range c.Origins {
			c.Origins[i].Sheet = entry.name
		}
		c.Report.StruckCells = s.struck
		c.Report.Sheets = []string{entry.name}
		c.Report.HiddenRows = s.hidden
		found = append(found, c)
	}
	if len(found) == 0 {
		return Corpus{}, cmp.Or(refusal, w.emptyError())
	}
	main := slices.MaxFunc(found, func(a, b Corpus) int { return len(a.Pairs) - len(b.Pairs) })
	if refusal != nil && mostRefused > 10*len(main.Pairs) {
		refusal.Remedy = message.New("%s; or choose another sheet with %s", refusal.Remedy, flagSheet)
		return Corpus{}, refusal // what could be read is only a cover sheet
	}
	all := joinSheets(main, found)
	all.Report.UnreadSheets = w.unread(all.Report.Sheets)
	return all, nil
}

// joinSheets joins the sheets that are in the languages of the main one.
func joinSheets(main Corpus, sheets []Corpus) Corpus {
	if len(sheets) == 1 {
		return main
	}
	all := Corpus{Source: main.Source, Target: main.Target, Report: Report{Format: main.Report.Format}}
	for _, c := range sheets {
		if c.Source == main.Target && c.Target == main.Source && c.Source != c.Target {
			for i, p := range c.Pairs {
				c.Pairs[i] = p.reversed()
			}
		} else if c.Source != main.Source || c.Target != main.Target {
			continue
		}
		all.Pairs = append(all.Pairs, c.Pairs...)
		all.Origins = append(all.Origins, c.Origins...)
		r := &all.Report
		r.Sheets = append(r.Sheets, c.Report.Sheets...)
		r.addCounts(c.Report)
		r.RevisedColumn = cmp.Or(r.RevisedColumn, c.Report.RevisedColumn)
		for _, skip := range c.Report.Skipped {
			skip.Sheet = c.Report.Sheets[0]
			r.Skipped = append(r.Skipped, skip)
		}
	}
	if len(all.Report.Sheets) == 1 {
		return main
	}
	all.Report.Source, all.Report.Target = Place{Language: main.Source}, Place{Language: main.Target}
	return all
}

func openSheets(d *document, o Options) (*workbook, []sheetEntry, error) {
	if !isWorkbook(d) {
		if err := d.refuseBinary(); err != nil {
			return nil, nil, err
		}
		return nil, nil, d.failWith(0, message.New("it is not an xlsx workbook"),
			message.New("set %s to auto", flagFormat))
	}
	w, err := openWorkbook(d)
	if err != nil {
		return nil, nil, err
	}
	entries, err := w.chosen(o.Sheet)
	return w, entries, err
}

func (w *workbook) emptyError() *Error {
	return w.failWith(0, message.New("the workbook is empty"),
		message.New("fill in a sheet, or name a hidden one with %s", flagSheet)).because(SkipNothing)
}

// flattenSheet turns a workbook into the tab-separated text of one sheet, a row
// a line: the sheet that an export made, or else the one with most rows. A
// merged cell is repeated in each of its rows.
func (d *document) flattenSheet(o Options, limit int64) error {
	w, entries, err := openSheets(d, o)
	if err != nil {
		return err
	}
	best, name := &worksheet{}, ""
	for _, entry := range entries {
		s, err := w.sheet(entry)
		if err != nil {
			return err
		}
		isBetter := entry.name == exportedSheet || len(s.filled) > len(best.filled)
		if len(s.filled) > 0 && name != exportedSheet && isBetter {
			best, name = s, entry.name
		}
	}
	if len(best.filled) == 0 {
		return w.emptyError()
	}
	var b strings.Builder
	b.WriteString(strings.Repeat("\n", best.filled[0].line-1))
	above := make([]string, best.width)
	for r := range best.rows {
		for column, cell := range r.cells {
			if column > 0 {
				b.WriteByte('\t')
			}
			if !slices.Contains(r.merged, column) {
				above[column] = Clean(strings.ReplaceAll(trim(cell), "\n", cmp.Or(o.cellBreak, "\n")))
			}
			b.WriteString(above[column])
		}
		if int64(b.Len()) > limit {
			return d.unreadable(sizeError(limit))
		}
		b.WriteByte('\n')
	}
	d.data = b.String()
	d.sheetWidth = best.width
	d.report.Sheets = []string{name}
	d.report.UnreadSheets = w.unread([]string{name})
	d.report.HiddenRows = best.hidden
	d.report.StruckCells = best.struck
	return nil
}
