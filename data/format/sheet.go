package format

import (
	"context"
	"iter"
)

// Sheet is a table as it stands, with no guess about its columns.
type Sheet struct {
	Rows   []SheetRow // titles and header too, but no blank rows
	Report Report
}

// SheetRow is one row's cleaned cells. All rows of a Sheet have the same number.
type SheetRow struct {
	Line  int // in a workbook, the row's number
	Cells []string
}

// ReadSheet reads the cells of an xlsx, CSV or TSV file, hidden rows included.
func ReadSheet(in Input, o Options) (Sheet, error) {
	if err := allowFormat(in.Name, "a table", o.Format, TSV, CSV, XLSX, ODS); err != nil {
		return Sheet{}, err
	}
	d, err := openText(context.Background(), in, o, MaxSize)
	if err != nil {
		return Sheet{}, err
	}
	return fromDelimited(d, o, "the cells of a row", func(rows iter.Seq[row]) (Sheet, error) {
		s := Sheet{Report: d.report}
		width, filled := 0, 0
		for r := range rows {
			if n := r.width(); n > 0 {
				width = max(width, n)
				filled++
			}
		}
		if width*filled > maxSheetCells {
			return Sheet{}, d.fail(0, "it holds more than the limit of 10 million cells", remedySplit)
		}
		for r := range rows {
			if r.width() == 0 {
				s.Report.skip(SkipBlank, r.line)
				continue
			}
			cells := make([]string, width)
			for column := range cells {
				cells[column] = r.cell(column)
			}
			s.Rows = append(s.Rows, SheetRow{r.line, cells})
		}
		return s, nil
	})
}
