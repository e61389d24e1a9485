package format

import (
	"cmp"
	"slices"

	"iikae/data/message"
)

// A layout is where the pairs are in a table.
type layout struct {
	headers        []row // none, one or two
	headings       []heading
	start          int // the line of the first row below titles and header
	width          int
	source, target Place
	// A revision is the 1-based column that replaces a side wherever it has text, or 0.
	sourceRevision, targetRevision int
}

func (l layout) newCorpus(d *document) Corpus {
	c := Corpus{Source: l.source.Language, Target: l.target.Language, Report: d.report}
	if len(l.headers) > 0 {
		c.Report.HeaderLine = l.headers[0].line
	}
	c.Report.Source = l.source
	c.Report.Target = l.target
	c.Report.RevisedColumn = cmp.Or(l.targetRevision, l.sourceRevision)
	return c
}

func (l layout) pair(r row) Pair {
	side := func(column, revision int) string {
		if revision > 0 && r.cell(revision-1) != "" && !isErrorValue(r.cell(revision-1)) {
			column = revision
		}
		return r.cell(column - 1)
	}
	return Pair{side(l.source.Column, l.sourceRevision), side(l.target.Column, l.targetRevision)}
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
			message.New("add the translations, or name the separator with %s", flagSeparator)).because(SkipNothing)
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
		l.headers = sample[header : header+1]
		if continuesHeader(sample[header], sample[header+1:]) {
			l.headers = sample[header : header+2]
		}
		body = sample[header+len(l.headers):]
		l.headings = headingsOf(l.headers...)
		l.width = max(l.width, len(l.headings))
	}
	if len(body) == 0 {
		return l, d.failWith(sample[header].line, message.New("there is a header but no pairs below it"),
			message.New("add rows, or set %s to no if this row is a pair", flagHeader)).because(SkipNothing)
	}
	l.start = body[0].line
	if len(o.Columns) > 0 {
		// A column that only some rows reach can still be asked for.
		for _, r := range body {
			l.width = max(l.width, min(len(r.cells), slices.Max(o.Columns)))
		}
	}
	err := l.chooseColumns(d, body, o)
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
