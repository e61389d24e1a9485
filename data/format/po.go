package format

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"iikae/data/message"
)

var (
	poStart   = regexp.MustCompile(`^(?:msgid|msgctxt|domain)\s*"`)
	poKeyword = regexp.MustCompile(`^(?:msgctxt|msgid(?:_plural)?|msgstr(?:\[\d{1,2}\])?|domain)`)
	poEscape  = regexp.MustCompile(`\\(?:[0-7]{1,3}|x[0-9A-Fa-f]{1,2}|.)`)
)

func isPO(d *document) bool {
	for _, line := range d.lines() {
		line = trim(line)
		if line != "" && line[0] != '#' {
			return poStart.MatchString(line)
		}
	}
	return false
}

// A poEntry is one message of a gettext catalogue.
type poEntry struct {
	line       int
	skip       SkipReason
	fields     map[string][]string // the quoted pieces after each keyword
	translated bool                // a msgstr has been met

	lines     map[string]lineRange // of each keyword with its pieces
	comments  []string
	flagsLine int
}

type lineRange struct{ first, last int }

func newPOEntry() poEntry {
	return poEntry{fields: map[string][]string{}, lines: map[string]lineRange{}}
}

func (e poEntry) text(keyword string) string { return strings.Join(e.fields[keyword], "") }

func readPO(d *document, o Options) (Corpus, error) {
	c := catalogue{document: d}
	if err := scanPO(d, c.add); err != nil {
		return Corpus{}, err
	}
	return c.pairs(PO, o)
}

// scanPO visits each entry. An obsolete one has no fields.
func scanPO(d *document, visit func(poEntry)) error {
	e, keyword := newPOEntry(), ""
	finish := func() {
		if e.translated {
			visit(e)
			e, keyword = newPOEntry(), ""
		}
	}
	for n, line := range d.lines() {
		line = trim(line)
		if line == "" {
			continue
		}
		if line[0] == '#' {
			finish()
			if isObsoleteEntry(line) {
				visit(poEntry{line: n, skip: SkipObsolete})
				e.skip, e.comments, e.flagsLine = "", nil, 0
			} else if !strings.HasPrefix(line, "#~") {
				e.addComment(n, line)
			}
			continue
		}
		var word string
		if line[0] != '"' {
			word = poKeyword.FindString(line)
		}
		if word == "domain" {
			continue
		}
		if word == "msgid" || word == "msgctxt" {
			finish()
		}
		text, problem := poStrings(line[len(word):])
		isTranslation := strings.HasPrefix(word, "msgstr")
		keyword = cmp.Or(word, keyword)
		switch {
		case problem != "":
			return d.fail(n, problem, "correct that line, or copy the file again")
		case keyword == "", e.fields[word] != nil, isTranslation && e.fields["msgid"] == nil:
			return d.fail(n, "an entry lacks its msgid or msgstr", "correct the entry; msgfmt -c checks a catalogue")
		}
		e.fields[keyword] = append(e.fields[keyword], text)
		e.lines[keyword] = lineRange{cmp.Or(e.lines[keyword].first, n), n}
		e.line = cmp.Or(e.line, n)
		e.translated = e.translated || isTranslation
	}
	finish()
	if e.line > 0 {
		return d.fail(e.line, "the last entry has no msgstr, so the file is cut short", remedyCopy)
	}
	return nil
}

func (e *poEntry) addComment(n int, line string) {
	e.comments = append(e.comments, line)
	if strings.HasPrefix(line, "#,") {
		e.flagsLine = n
		if strings.Contains(line, "fuzzy") {
			e.skip = SkipUnconfirmed
		}
	}
}

func isObsoleteEntry(comment string) bool {
	rest, found := strings.CutPrefix(comment, "#~")
	return found && strings.HasPrefix(trim(rest), "msgid ")
}

// poStrings joins the C strings on a line.
func poStrings(line string) (text string, problem message.Format) {
	var b strings.Builder
	for line = trim(line); ; {
		if !strings.HasPrefix(line, `"`) {
			return "", "a quoted string is missing, so the file is cut short or damaged"
		}
		end := 1
		for ; end < len(line) && line[end] != '"'; end++ {
			if line[end] == '\\' {
				end++
			}
		}
		if end >= len(line) {
			return "", "a string is never closed, so the file may be cut short"
		}
		b.WriteString(line[1:end])
		line = trim(line[end+1:])
		if line == "" || line[0] == '#' {
			break
		}
	}
	text = b.String()
	if strings.Contains(text, `\`) {
		text = poEscape.ReplaceAllStringFunc(text, poUnescape)
	}
	if !utf8.ValidString(text) || strings.Contains(text, "\x00") {
		return "", "its numeric escapes are not UTF-8 text"
	}
	return text, ""
}

func poUnescape(escape string) string {
	if i := strings.IndexByte(`ntrabfv"'?\`, escape[1]); i >= 0 {
		return "\n\t\r\a\b\f\v\"'?\\"[i : i+1]
	}
	if code, err := strconv.ParseUint("0"+escape[1:], 0, 8); err == nil { // octal, or hexadecimal after x
		return string([]byte{byte(code)})
	}
	return escape
}
