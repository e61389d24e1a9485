package format

import (
	"iter"
	"strings"
	"unicode"

	"iikae/data/message"
)

// readDelimited reads a corpus from TSV or CSV.
func readDelimited(d *document, o Options) (Corpus, error) {
	read := func(rows iter.Seq[row]) (Corpus, error) { return readTable(d, rows, o) }
	return fromDelimited(d, o, "a text and its translation", read)
}

// fromDelimited cuts a decoded document into rows for read. wanted says, for
// errors, what a row should hold.
func fromDelimited[T any](
	d *document, o Options, wanted message.Format, read func(iter.Seq[row]) (T, error),
) (none T, _ error) {
	text := trim(d.data)
	if text == "" {
		return none, d.failWith(0, message.New("the file is empty"),
			message.New("give a file with %s on each line", wanted)).because(SkipNothing)
	}
	if strings.HasPrefix(text, "<?xml") || strings.HasPrefix(text, "<!DOCTYPE") {
		return none, d.fail(1, "it is XML that is cut short, or of a kind that cannot be read here",
			"export it as TMX, XLIFF, xlsx or tab-separated text").because(SkipOtherKind)
	}
	separator := o.Separator
	if d.sheetWidth > 1 {
		separator = '\t'
	} else if separator == 0 && d.sheetWidth == 0 {
		separator = guessSeparator(d, o.Format)
	}
	if separator == 0 {
		line := lineAt(d.data, strings.Index(d.data, text))
		return none, d.failWith(line, message.New("there is only one column"),
			message.New("put a tab between %s, name another separator with %s, or give a corpus as two files",
				wanted, flagSeparator)).because(SkipOtherKind)
	}
	s := d.split(separator, o)
	rows := iter.Seq[row](s.rows)
	switch {
	case d.sheetWidth > 0:
	case separator == '\t':
		d.report.Format = TSV
	default:
		d.report.Format = CSV
		rows = withoutApostrophes(rows)
	}
	c, err := read(rows)
	if s.unclosed > 0 {
		return none, d.unclosedQuote(s)
	}
	return c, err
}

func (d *document) unclosedQuote(s *splitter) *Error {
	return d.failWith(s.unclosed, message.New("a quoted cell is never closed, so the file may be cut short"),
		message.New("export it again or close the quote; if quotes are text here, set %s to no", flagQuotes))
}

// split prepares to read the document as rows, and reports how.
func (d *document) split(separator rune, o Options) *splitter {
	s := &splitter{budget: d.budget, text: d.data, separator: string(separator), doubtful: o.Quotes == QuotesGuess}
	switch {
	case d.sheetWidth > 0:
	case o.Quotes != QuotesGuess:
		s.quoted = o.Quotes == QuotesYes
	case o.Format == CSV, separator == ',', separator == ';':
		s.quoted = true
	default:
		s.quoted = quotedThroughout(d, s.separator)
	}
	d.report.Separator = separator
	d.report.Quoted = s.quoted && strings.Contains(d.data, `"`)
	return s
}

// guessSeparator picks the separator that cuts most rows alike, or 0. Tabs are
// rare in prose and count for more; a mark followed by a space is probably
// punctuation and counts for less.
func guessSeparator(d *document, f Format) rune {
	if f == TSV {
		return '\t'
	}
	best, bestScore := rune(0), 0
	for _, separator := range "\t,;|" {
		s := splitter{budget: d.budget, text: d.data, separator: string(separator), quoted: separator != '\t'}
		sample := sampleRows(s.rows)
		width, alike := usualWidth(sample)
		if separator != '\t' && alike*3 < len(sample) {
			continue
		}
		score := 0
		for _, r := range sample {
			switch {
			case len(r.cells) < 2:
			case separator == '\t':
				score += 5
			case len(r.cells) != width:
			case strings.HasPrefix(r.cells[width-1], " "):
				score++
			default:
				score += 3
			}
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

// quotedThroughout reports whether a spreadsheet wrote the file's quotes. It
// leaves none loose, and quotes either every text cell or just those that need
// it. Excel, known by its line ends, also quotes every cell with a comma.
func quotedThroughout(d *document, separator string) bool {
	if !strings.Contains(d.data, `"`) {
		return false
	}
	var loose, bareText, bareComma, needed, comma, needless bool
	s := splitter{budget: d.budget, text: d.data, separator: separator, quoted: true}
	s.observe = func(cell string, quoted bool) {
		switch {
		case !quoted:
			loose = loose || strings.Contains(cell, `"`)
			bareText = bareText || strings.ContainsFunc(cell, unicode.IsLetter)
			bareComma = bareComma || strings.Contains(cell, ",")
		case strings.Contains(cell, "\n") && strings.Contains(cell, separator):
			loose = true // two unrelated quotes, with whole rows between them
		case strings.ContainsAny(cell, "\"\n\r"+separator):
			needed = true
		case strings.Contains(cell, ","):
			comma = true
		default:
			needless = true
		}
	}
	for range s.rows {
		if loose {
			return false
		}
	}
	return !bareText || !needless && (needed || comma && !bareComma && d.crlf)
}
