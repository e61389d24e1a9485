package format

import (
	"iter"
	"slices"

	"iikae/data/message"
)

// A layout is where the pairs are in a table.
type layout struct {
	header         row // zero without one
	start          int // the line of the first row below titles and header
	width          int
	source, target Place
}

// readTable takes pairs from rows of cells, whatever file they came from. It
// passes over rows twice: a sample to find the layout, then all of them.
func readTable(d *document, rows iter.Seq[row], o Options) (Corpus, error) {
	l, err := findLayout(d, sampleRows(rows), o)
	if err != nil {
		return Corpus{}, err
	}
	c := Corpus{Source: l.source.Language, Target: l.target.Language, Report: d.report}
	c.Pairs = make([]Pair, 0, d.capacity())
	c.Report.HeaderLine = l.header.line
	c.Report.Source = l.source
	c.Report.Target = l.target
	labels := l.pair(l.header)
	for r := range rows {
		switch p, width := l.pair(r), r.width(); {
		case width == 0:
			c.Report.skip(SkipBlank, r.line)
		case r.line == l.header.line:
		case r.line < l.start:
			c.Report.skip(SkipTitle, r.line)
		case p.Source == "" || p.Target == "":
			c.Report.skip(SkipOneSide, r.line)
		case p == labels:
			c.Report.skip(SkipHeader, r.line)
		case width > l.width && (c.Report.Format == CSV || !l.fitsScripts(p)):
			// A separator inside a sentence has shifted the cells.
			c.Report.skip(SkipExtraCells, r.line)
		default:
			if c.add(p, r.line) && width > l.width {
				c.Report.WideRows++
			}
		}
	}
	if len(c.Pairs) == 0 {
		return Corpus{}, c.Report.emptyError(d.name, "no pairs found",
			message.New("check %s, %s and %s", flagColumns, flagSeparator, flagHeader))
	}
	return c, nil
}

func (l layout) pair(r row) Pair {
	return Pair{r.cell(l.source.Column - 1), r.cell(l.target.Column - 1)}
}

func (l layout) fitsScripts(p Pair) bool {
	return hasJapanese(p.Source) == (l.source.Language.script() == "Hani") &&
		hasJapanese(p.Target) == (l.target.Language.script() == "Hani")
}

func findLayout(d *document, sample []row, o Options) (layout, error) {
	var l layout
	l.width, _ = usualWidth(sample)
	first := slices.IndexFunc(sample, func(r row) bool { return !isTitle(r, l.width) })
	if first < 0 {
		return l, d.failWith(0, message.New("no row has both a text and a translation"),
			message.New("add the translations, or name the separator with %s", flagSeparator))
	}
	header := -1
	if o.Header != HeaderNo {
		header = findLabelledHeader(sample)
		if header < 0 && (o.Header == HeaderYes || unlikeItsColumns(sample[first], sample[first+1:])) {
			header = first
		}
	}
	body := sample[first:]
	if header >= 0 {
		l.header, body = sample[header], sample[header+1:]
		l.width = max(l.width, l.header.width())
	}
	if len(body) == 0 {
		return l, d.failWith(l.header.line, message.New("there is a header but no pairs below it"),
			message.New("add rows, or set %s to no if this row is a pair", flagHeader))
	}
	l.start = body[0].line
	if len(o.Columns) > 0 {
		// A column that only some rows reach can still be asked for.
		for _, r := range body {
			l.width = max(l.width, min(len(r.cells), slices.Max(o.Columns)))
		}
	}
	var err error
	l.source, l.target, err = chooseColumns(d, l.header, body, l.width, o)
	return l, err
}

// isTitle reports that a row at the top of a table is not yet part of it: it
// has one cell of text, or is a comment of another width.
func isTitle(r row, width int) bool {
	filled := 0
	for column := range r.cells {
		if r.cell(column) != "" {
			filled++
		}
	}
	first := r.cell(0)
	return filled < 2 || len(r.cells) != width && first != "" && first[0] == '#'
}
