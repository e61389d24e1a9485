package format

import (
	"slices"

	"iikae/data/message"
)

// readJSONL reads records as the rows of a table that their keys head. The records with most
// text settle which keys hold the pairs, and those elsewhere that have the same keys join them.
func readJSONL(d *document, o Options) (Corpus, error) {
	tables, err := findRecords(d)
	if err != nil {
		return Corpus{}, err
	}
	main := largestTable(tables)
	sample := main.rows[:min(len(main.rows), sampleSize)]
	l := layout{headings: headingsOf(main.header), width: len(main.columns)}
	if err := l.chooseColumns(d, sample, o); err != nil {
		return Corpus{}, err
	}
	c := l.newCorpus(d)
	c.Report.Format = JSONL
	for _, t := range tables {
		own := l
		own.source.Column = t.columnLike(main, l.source.Column)
		own.target.Column = t.columnLike(main, l.target.Column)
		own.sourceRevision = t.columnLike(main, l.sourceRevision)
		own.targetRevision = t.columnLike(main, l.targetRevision)
		for _, r := range t.rows {
			if own.source.Column > 0 && own.target.Column > 0 && !d.exhausted() {
				c.add(own.pair(r), r.line)
			}
		}
	}
	if len(c.Pairs) == 0 {
		return Corpus{}, c.Report.emptyError(d.name, "no pairs found",
			message.New("write each as %s", `{"ja": "...", "en": "..."}`))
	}
	return c, nil
}

func largestTable(tables []*jsonTable) *jsonTable {
	if len(tables) == 0 {
		return &jsonTable{}
	}
	return slices.MaxFunc(tables, func(a, b *jsonTable) int { return a.size - b.size })
}

// columnLike is the 1-based column that has the key of another table's column, or 0.
func (t *jsonTable) columnLike(other *jsonTable, column int) int {
	if t == other || column == 0 {
		return column
	}
	return slices.Index(t.header.cells, other.header.cells[column-1]) + 1
}
