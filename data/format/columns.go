package format

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"iikae/data/message"
)

// A column is what a sample says about one column of a table.
type column struct {
	index    int // 0-based
	guess    guess
	heading  string
	label    label
	stage    maturity
	cells    []string // one for each row of the sample
	text     int      // cells that hold words
	size     int      // their bytes
	filled   int
	distinct int
}

// notText matches ids, keys, dates, addresses and credits.
var notText = regexp.MustCompile(`^(?:[\w.:/#+-]*(?:[0-9_]|\w\.\w)[\w.:/#+-]*|[\d年月日時分秒:/ -]*\d[\d年月日時分秒:/ APM-]*|` +
	`https?://\S+|\S+@\S+|CC[- ]?(?:BY|0).*|.*Attribution: .*)$`)

func profileColumn(index int, headings []heading, body []row) column {
	c := column{index: index, cells: cellsOf(body, index)}
	if index < len(headings) {
		c.heading = headings[index].text
		c.label = headings[index].label
		c.stage = stageOf(c.heading)
	}
	areTags := areLanguageTags(c.cells)
	if areTags {
		c.label = label{role: roleOther}
	}
	var texts []string
	seen := map[string]bool{}
	for _, cell := range c.cells {
		if cell == "" || isErrorValue(cell) {
			continue
		}
		c.filled++
		seen[cell] = true
		cell = cell[:min(len(cell), MaxSentence)]
		if !areTags && strings.ContainsFunc(cell, unicode.IsLetter) && !notText.MatchString(cell) {
			texts = appendText(texts, cell)
			c.size += len(cell)
		}
	}
	c.text = len(texts)
	c.distinct = len(seen)
	c.guess = detectLanguage(texts).named(c.label.language)
	return c
}

// chooseColumns finds the source and target columns and their languages.
func (l *layout) chooseColumns(d *document, body []row, o Options) error {
	if len(o.Columns) > 0 {
		return l.takeColumns(d, body, o)
	}
	var columns []column
	for i := range l.width {
		c := profileColumn(i, l.headings, body)
		if c.filled > 0 && (c.label.language != "" || c.text > 0 && c.text*2 >= c.filled) {
			columns = append(columns, c)
		}
	}
	first, second, err := selectPairColumns(d, withoutVersions(slices.Clone(columns)), o)
	if err != nil {
		return err
	}
	if first.label.role == roleTarget || second.label.role == roleSource {
		first, second = second, first
	}
	firstGuess, secondGuess := guessColumns(first, second)
	dir, err := orient(d.name, firstGuess, secondGuess, o)
	if err != nil {
		return err
	}
	if dir.swapped {
		first, second = second, first
	}
	l.source = Place{Language: dir.source, Column: first.index + 1}
	l.target = Place{Language: dir.target, Column: second.index + 1}
	var sourceErr, targetErr error
	l.sourceRevision, sourceErr = findRevision(d, first, second, columns)
	l.targetRevision, targetErr = findRevision(d, second, first, columns)
	return cmp.Or(targetErr, sourceErr, checkUnused(d, first, second, columns))
}

// guessColumns tells the languages of two columns again if some rows run the other way.
func guessColumns(first, second column) (guess, guess) {
	var sample []Pair
	sides := map[int]bool{}
	for i, cell := range first.cells {
		p := Pair{cell, second.cells[i]}
		sample = append(sample, p)
		sides[japaneseSide(p)] = true
	}
	if !sides[1] || !sides[-1] {
		return first.guess, second.guess
	}
	a, b := guessSides(sample)
	return a.named(first.label.language), b.named(second.label.language)
}

// takeColumns takes those that --columns names.
func (l *layout) takeColumns(d *document, body []row, o Options) error {
	areTwo := len(o.Columns) == 2 && o.Columns[0] != o.Columns[1]
	if !areTwo || slices.Min(o.Columns) < 1 || slices.Max(o.Columns) > l.width {
		return d.failWith(0, message.New("%s must name two of its %d columns", flagColumns, l.width),
			message.New("give the source's and the target's number, such as 2,1"))
	}
	source := profileColumn(o.Columns[0]-1, l.headings, body)
	target := profileColumn(o.Columns[1]-1, l.headings, body)
	dir := fixedDirection(source.guess, target.guess, o)
	l.source = Place{Language: dir.source, Column: o.Columns[0]}
	l.target = Place{Language: dir.target, Column: o.Columns[1]}
	return nil
}

// selectPairColumns narrows the columns of text to the two that hold the pairs. Each
// test in turn is applied only if it leaves at least two.
func selectPairColumns(d *document, columns []column, o Options) (first, second column, err error) {
	if len(columns) < 2 {
		return first, second, d.failWith(0,
			message.New("fewer than two columns hold text, so there are no translations"),
			message.New("add the translations, or name the columns with %s and the separator with %s",
				flagColumns, flagSeparator)).because(SkipOtherKind)
	}
	narrow := func(keep func(column) bool) {
		kept := slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return !keep(c) })
		if len(kept) >= 2 {
			columns = kept
		}
	}
	has := func(l Language) bool {
		return slices.ContainsFunc(columns, func(c column) bool { return c.guess.language == l })
	}
	narrow(func(c column) bool { return c.label.role != roleOther })
	narrow(func(c column) bool {
		return c.label.language != "" || c.label.role > roleText || c.stage != stageUnsaid
	})

	// The languages asked for, made up to two with Japanese, then English.
	var languages []Language
	for _, l := range []Language{o.Source, o.Target, Japanese, English} {
		eligible := has(l) || l == o.Source || l == o.Target
		if len(languages) < 2 && l != "" && !slices.Contains(languages, l) && eligible {
			languages = append(languages, l)
		}
	}
	most := slices.MaxFunc(columns, func(a, b column) int { return a.distinct - b.distinct }).distinct
	narrow(func(c column) bool { return c.distinct*2 > most || c.label.language != "" }) // not tags or sparse notes
	if len(languages) == 2 && has(languages[0]) && has(languages[1]) {
		narrow(func(c column) bool { return slices.Contains(languages, c.guess.language) })
	}
	narrow(func(c column) bool { return c.label.language != "" })
	narrow(func(c column) bool { return c.label.role > roleText })
	narrow(func(c column) bool { return c.distinct*2 > c.filled }) // not the speakers under a language's heading
	narrow(func(c column) bool { return c.guess.sure })
	if len(columns) > 2 {
		var found []message.Message
		for _, c := range columns[:min(len(columns), 8)] {
			found = append(found, message.New("%d is %s", c.index+1, c.guess.language))
		}
		return first, second, d.failWith(0,
			message.New("%d columns hold text (%s)", len(columns), message.Join(", ", found...)),
			chooseWithColumns(columns[0], columns[1]))
	}
	return columns[0], columns[1], nil
}
