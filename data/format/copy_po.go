package format

import (
	"strings"
	"unicode/utf8"
)

// scanMessages visits the units of a kept catalogue, each with the keywords that hold its translation.
func (d *document) scanMessages(visit func(e poEntry, u unit, keywords []string)) error {
	d.data = strings.TrimSuffix(withLineFeeds(d.data), "\x1a")
	c := catalogue{document: d}
	return scanPO(d, func(e poEntry) {
		c.eachUnit(e, func(u unit, keywords ...string) { visit(e, u, keywords) })
	})
}

// withLineFeeds changes only a text whose lines end in CR alone, and keeps every offset.
func withLineFeeds(text string) string {
	if strings.Count(text, "\r") > 2*strings.Count(text, "\n") {
		return strings.ReplaceAll(text, "\r", "\n")
	}
	return text
}

// poLines is a catalogue as it is spelled.
type poLines struct {
	text   string
	starts []int // of each line from the first, and then the end
}

func newPOLines(text string) poLines {
	p := poLines{text: text, starts: []int{0}}
	for line := range strings.Lines(withLineFeeds(text)) {
		p.starts = append(p.starts, p.starts[len(p.starts)-1]+len(line))
	}
	p.starts[0] = len(text) - len(strings.TrimLeft(text, "\uFEFF"))
	return p
}

// span is that of some lines without the last one's end.
func (p poLines) span(lines lineRange) (from, to int) {
	from = p.starts[lines.first-1]
	return from, from + len(strings.TrimRight(p.text[from:p.starts[lines.last]], "\r\n\x1a"))
}

func (p poLines) lineEnd(line int) string {
	_, to := p.span(lineRange{line, line})
	return p.text[to:p.starts[line]]
}

func (c *Copier) editPO(d *document) (edits []edit, err error) {
	file := newPOLines(d.tape.held.String())
	err = d.scanMessages(func(e poEntry, u unit, keywords []string) {
		switch r := c.revise(u); {
		case r.dropped:
			edits = append(edits, file.markFuzzy(e))
		case r.translation == "":
		case !d.report.Encoding.canEncode(r.translation):
			c.unencodable++
		default:
			c.Corrected++
			for _, keyword := range keywords {
				edits = append(edits, file.reword(e, keyword, r.translation))
			}
		}
	})
	return edits, err
}

func (p poLines) markFuzzy(e poEntry) edit {
	if e.flagsLine == 0 {
		at := p.starts[e.line-1]
		return edit{at, at, "#, fuzzy" + p.lineEnd(e.line)}
	}
	at := p.starts[e.flagsLine-1]
	at += strings.Index(p.text[at:], "#,") + len("#,")
	return edit{at, at, " fuzzy,"}
}

// reword keeps the line breaks and margins of the old text, which msgfmt checks against the msgid.
func (p poLines) reword(e poEntry, keyword, text string) edit {
	t := trace{escape: func(s string) string { return s }}
	t.run(e.text(keyword), e.text(keyword))
	text = spelling(retag(cleaned(t.pieces, nil), nil, text, t.escape))
	lines := e.lines[keyword]
	from, to := p.span(lines)
	written := keyword + ` "` + poEscapes.Replace(text) + `"`
	if lines.last > lines.first {
		written = keyword + ` ""`
		for _, line := range wrapPO(text) {
			written += p.lineEnd(lines.first) + `"` + line + `"`
		}
	}
	return edit{from, to, written}
}

var poEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`, "\r", `\r`,
	"\a", `\a`, "\b", `\b`, "\f", `\f`, "\v", `\v`)

// wrapPO escapes a text, and breaks it at gettext's width: after a line break, a space or Japanese.
func wrapPO(text string) (lines []string) {
	const room = 79 - len(`""`)
	var line string
	width := 0
	for text != "" {
		word := firstUnbroken(text)
		text = text[len(word):]
		escaped := poEscapes.Replace(word)
		if line != "" && width+columnsOf(escaped) > room {
			lines = append(lines, line)
			line, width = "", 0
		}
		line += escaped
		width += columnsOf(escaped)
		if strings.HasSuffix(word, "\n") || text == "" {
			lines = append(lines, line)
			line, width = "", 0
		}
	}
	return lines
}

func firstUnbroken(text string) string {
	for i, r := range text {
		end := i + utf8.RuneLen(r)
		next, _ := utf8.DecodeRuneInString(text[end:])
		if r == '\n' || (r == ' ' || isUnspaced(r)) && !strings.ContainsRune("\n、。）」』ー", next) {
			return text[:end]
		}
	}
	return text
}

func columnsOf(text string) (columns int) {
	for _, r := range text {
		columns++
		if isUnspaced(r) {
			columns++
		}
	}
	return columns
}
