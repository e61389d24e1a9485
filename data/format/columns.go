package format

import (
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
	label    label
	text     int // cells that hold words
	filled   int
	distinct int
}

// notText matches ids, keys, dates, addresses and credits.
var notText = regexp.MustCompile(`^(?:[\w.:/#+-]*(?:[0-9_]|\w\.\w)[\w.:/#+-]*|[\d年月日時分秒:/ -]*\d[\d年月日時分秒:/ APM-]*|` +
	`https?://\S+|\S+@\S+|CC[- ]?(?:BY|0).*|.*Attribution: .*)$`)

func profileColumn(index int, header row, body []row) column {
	c := column{index: index, label: parseLabel(header.cell(index))}
	var texts []string
	seen := map[string]bool{}
	for _, r := range body {
		cell := r.cell(index)
		if cell == "" {
			continue
		}
		c.filled++
		seen[cell] = true
		cell = cell[:min(len(cell), MaxSentence)]
		if strings.ContainsFunc(cell, unicode.IsLetter) && !notText.MatchString(cell) {
			texts = append(texts, cell)
		}
	}
	c.text = len(texts)
	c.distinct = len(seen)
	c.guess = detectLanguage(texts).named(c.label.language)
	return c
}

// chooseColumns finds the source and target columns and their languages.
func chooseColumns(d *document, header row, body []row, width int, o Options) (source, target Place, err error) {
	var first, second column
	var dir direction
	if len(o.Columns) > 0 {
		areTwo := len(o.Columns) == 2 && o.Columns[0] != o.Columns[1]
		if !areTwo || slices.Min(o.Columns) < 1 || slices.Max(o.Columns) > width {
			return source, target, d.failWith(0, message.New("%s must name two of its %d columns", flagColumns, width),
				message.New("give the source's and the target's number, such as 2,1"))
		}
		first = profileColumn(o.Columns[0]-1, header, body)
		second = profileColumn(o.Columns[1]-1, header, body)
		dir = fixedDirection(first.guess, second.guess, o)
	} else {
		columns := make([]column, width)
		for i := range columns {
			columns[i] = profileColumn(i, header, body)
		}
		first, second, err = selectPairColumns(d, columns, o)
		if err != nil {
			return source, target, err
		}
		if first.label.role == roleTarget || second.label.role == roleSource {
			first, second = second, first
		}
		dir, err = orient(d.name, first.guess, second.guess, o)
		if err != nil {
			return source, target, err
		}
	}
	if dir.swapped {
		first, second = second, first
	}
	source = Place{Language: dir.source, Column: first.index + 1}
	target = Place{Language: dir.target, Column: second.index + 1}
	return source, target, nil
}

// selectPairColumns narrows the columns to the two that hold the pairs. Each test in
// turn is applied only if it leaves at least two.
func selectPairColumns(d *document, columns []column, o Options) (first, second column, err error) {
	columns = slices.DeleteFunc(columns, func(c column) bool {
		return c.filled == 0 || c.label.language == "" && (c.text == 0 || c.text*2 < c.filled)
	})
	if len(columns) < 2 {
		return first, second, d.failWith(0,
			message.New("fewer than two columns hold text, so there are no translations"),
			message.New("add the translations, or name the columns with %s and the separator with %s",
				flagColumns, flagSeparator))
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
	narrow(func(c column) bool { return c.label.language != "" || c.label.role > roleText })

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
	narrow(func(c column) bool { return c.guess.sure })
	if len(columns) > 2 {
		var found []message.Message
		for _, c := range columns[:min(len(columns), 8)] {
			found = append(found, message.New("%d is %s", c.index+1, c.guess.language))
		}
		return first, second, d.failWith(0,
			message.New("%d columns hold text (%s)", len(columns), message.Join(", ", found...)),
			message.New("choose the source and the target with %s, such as %d,%d",
				flagColumns, columns[0].index+1, columns[1].index+1))
	}
	return columns[0], columns[1], nil
}
