package format

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"iikae/data/message"
)

// readTable takes pairs from rows of cells, whatever file they came from. It
// passes over rows twice: a sample to find the layout, then all of them.
func readTable(d *document, rows iter.Seq[row], o Options) (Corpus, error) {
	l, err := findLayout(d, sampleRows(rows), o)
	if err != nil {
		return Corpus{}, err
	}
	t := tableReader{Corpus: l.newCorpus(d), layout: l}
	t.Pairs = make([]Pair, 0, d.capacity())
	t.Origins = make([]Origin, 0, cap(t.Pairs))
	for _, header := range l.headers {
		t.labels = append(t.labels, l.pair(header))
	}
	for r := range rows {
		if d.exhausted() {
			break
		}
		before := len(t.Pairs)
		t.read(r)
		d.spend(len(t.Pairs)-before, 0)
	}
	t.endRun()
	switch {
	case t.unclear > 0 && len(o.Columns) == 0:
		return Corpus{}, d.failWith(t.unclear,
			message.New("a merged cell stands beside several sentences, and may translate each or all of them"),
			message.New("unmerge it, or give %s to leave such rows out", flagColumns))
	case len(t.Pairs) == 0:
		return Corpus{}, t.Report.emptyError(d.name, "no pairs found",
			message.New("check %s, %s and %s", flagColumns, flagSeparator, flagHeader))
	}
	return t.Corpus, nil
}

type tableReader struct {
	Corpus
	layout
	labels   []Pair // what the header rows have in the two columns
	lastKept bool   // the last row with text gave the last pair
	run      mergedRun
	unclear  int // the first line of a run that gave no pairs
}

func (t *tableReader) read(r row) {
	p, width := t.pair(r), r.width()
	if width == 0 {
		t.Report.skip(SkipBlank, r.line)
		return
	}
	sourceMerged := slices.Contains(r.merged, t.source.Column-1)
	targetMerged := slices.Contains(r.merged, t.target.Column-1)
	if t.lastKept && sourceMerged != targetMerged && (p.Source == "") != (p.Target == "") {
		t.run.extend(t.Pairs[len(t.Pairs)-1], p, r.line)
		return
	}
	t.endRun()
	t.lastKept = false
	switch {
	case slices.ContainsFunc(t.headers, func(header row) bool { return header.line == r.line }):
	case r.line < t.start:
		t.Report.skip(SkipTitle, r.line)
	case p.Source == "" || p.Target == "":
		t.Report.skip(SkipOneSide, r.line)
	case isErrorValue(p.Source) || isErrorValue(p.Target):
		t.Report.skip(SkipErrorValue, r.line)
	case isRule(p.Source) && isRule(p.Target):
		t.Report.skip(SkipBlank, r.line)
	case slices.Contains(t.labels, p):
		t.Report.skip(SkipHeader, r.line)
	case width > t.width && (t.Report.Format == CSV || !t.fitsScripts(p)):
		// A separator inside a sentence has shifted the cells.
		t.Report.skip(SkipExtraCells, r.line)
	default:
		t.lastKept = t.add(p, r.line)
		if t.lastKept && width > t.width {
			t.Report.WideRows++
		}
	}
}

// isRule reports a line drawn across a cell, as under the header of a Markdown table.
func isRule(cell string) bool { return len(cell) >= 3 && strings.Trim(cell, "-=:") == "" }

// endRun replaces the pair of a merged cell's first row by what all its rows give.
func (t *tableReader) endRun() {
	if t.run.parts == nil {
		return
	}
	last := len(t.Pairs) - 1
	lines := append([]int{t.Origins[last].Line}, t.run.lines...)
	t.Pairs = t.Pairs[:last]
	t.Origins = t.Origins[:last]
	pairs := t.run.pairs()
	t.run = mergedRun{}
	if len(pairs) == 0 {
		t.unclear = cmp.Or(t.unclear, lines[0])
		for _, line := range lines {
			t.Report.skip(SkipMerged, line)
		}
		return
	}
	t.Report.MergedCells++
	for i, p := range pairs {
		t.add(p, lines[i])
	}
}
