package format

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"iikae/data/message"
)

var jsonStart = regexp.MustCompile(`^\s*(?:\[\s*)?(?:\{\s*"[^"\n]*"\s*:|\[\s*"(?:[^"\\\n]|\\.)*"\s*,\s*")`)

// jsonComment matches a comment line or a Markdown fence. No line of JSON starts so.
var jsonComment = regexp.MustCompile("(?m)^(?:#|//|```).*")

// isJSONL tells JSON from a table whose first sentence looks like it.
func isJSONL(d *document) bool {
	head := trim(jsonComment.ReplaceAllString(d.data[:min(len(d.data), 16<<10)], ""))
	first, _, _ := strings.Cut(head, "\n")
	return jsonStart.MatchString(head) && (!strings.Contains(first, "\t") || json.Valid([]byte(first)))
}

// readJSONL reads records as the rows of a table that their keys head. Records
// may be nested, be lists, span lines, or stand in one array.
func readJSONL(d *document, o Options) (Corpus, error) {
	var records strings.Builder
	for n, line := range d.lines() {
		if jsonComment.MatchString(line[:min(len(line), len("```"))]) {
			d.report.skip(SkipComment, n)
			line = ""
		}
		records.WriteString(line + "\n")
	}
	d.data = strings.TrimRight(records.String(), "\n")
	decoder := json.NewDecoder(strings.NewReader(d.data))
	decoder.UseNumber()
	t := jsonTable{document: d, decoder: decoder, columns: map[string]int{}, line: 1}
	rest, isArray := strings.CutPrefix(trim(d.data), "[")
	isArray = isArray && strings.IndexAny(trim(rest), "{[") == 0
	if isArray {
		_, _ = t.decoder.Token() // the bracket just seen
	}
	for t.decoder.More() {
		t.rows = append(t.rows, row{line: t.lineAhead()})
		if err := t.value(nil); err != nil {
			return Corpus{}, err
		}
	}
	if isArray {
		if _, err := t.decoder.Token(); err != nil {
			return Corpus{}, t.malformed(err)
		}
	}
	if _, err := t.decoder.Token(); !errors.Is(err, io.EOF) {
		return Corpus{}, t.malformed(err)
	}
	var l layout
	var err error
	sample := t.rows[:min(len(t.rows), sampleSize)]
	l.source, l.target, err = chooseColumns(d, t.header, sample, len(t.columns), o)
	if err != nil {
		return Corpus{}, err
	}
	c := Corpus{Source: l.source.Language, Target: l.target.Language, Report: d.report}
	c.Report.Format = JSONL
	c.Report.Source = l.source
	c.Report.Target = l.target
	for _, r := range t.rows {
		c.add(l.pair(r), r.line)
	}
	if len(c.Pairs) == 0 {
		return Corpus{}, c.Report.emptyError(d.name, "no pairs found",
			message.New("write each as %s", `{"ja": "...", "en": "..."}`))
	}
	return c, nil
}

type jsonTable struct {
	*document
	decoder      *json.Decoder
	columns      map[string]int // by path
	header       row
	rows         []row
	cells        int
	line, offset int
}

// lineAhead is the line of the next token.
func (t *jsonTable) lineAhead() int {
	next := len(t.data) - len(strings.TrimLeft(t.data[t.decoder.InputOffset():], ", \t\n"))
	if next > t.offset {
		t.line += strings.Count(t.data[t.offset:next], "\n")
		t.offset = next
	}
	return t.line
}

func (t *jsonTable) malformed(err error) error {
	atEnd := int(t.decoder.InputOffset()) >= len(strings.TrimRight(t.data, " \t\n"))
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || atEnd && err != nil {
		return t.fail(t.line, "the file is cut short in the middle of a JSON record", remedyCopy)
	}
	return t.failWith(t.line, message.New("the record is not valid JSON"),
		message.New("correct it, or name another format with %s", flagFormat))
}

// value reads one value into the last row.
func (t *jsonTable) value(path []string) error {
	token, err := t.decoder.Token()
	if err != nil {
		return t.malformed(err)
	}
	switch v := token.(type) {
	case string:
		return t.put(path, v)
	case json.Delim:
		if len(path) >= maxDepth {
			return t.fail(t.line, "its JSON is nested deeper than the limit of 100", "keep only the sentences")
		}
		for i := 0; t.decoder.More(); i++ {
			key := strconv.Itoa(i)
			if v == '{' {
				token, err = t.decoder.Token()
				if err != nil {
					return t.malformed(err)
				}
				key, _ = token.(string)
			}
			if v == '[' && len(path) > 0 { // a list inside a record is tokens or tags
				err = t.skip()
			} else {
				err = t.value(append(path, key[:min(len(key), 100)]))
			}
			if err != nil {
				return err
			}
		}
		if _, err := t.decoder.Token(); err != nil {
			return t.malformed(err)
		}
	}
	return nil
}

func (t *jsonTable) skip() error {
	if err := t.decoder.Decode(new(json.RawMessage)); err != nil {
		return t.malformed(err)
	}
	return nil
}

func (t *jsonTable) put(path []string, text string) error {
	name := strings.Join(path, " ")
	column, known := t.columns[name]
	if !known {
		column = len(t.columns)
		t.columns[name] = column
		if len(path) > 1 && parseLabel(path[len(path)-1]).language != "" {
			name = path[len(path)-1] // "translation": {"ja": ...}
		}
		t.header.cells = append(t.header.cells, name)
	}
	r := &t.rows[len(t.rows)-1]
	more := max(column+1-len(r.cells), 0)
	t.cells += more
	if column >= maxColumns || t.cells > maxSheetCells {
		return t.fail(t.line, "it holds more than the limit of 1,024 keys or 20 million values",
			"keep only the sentences, or split it and add the parts")
	}
	r.cells = append(r.cells, make([]string, more)...)
	r.cells[column] = strings.ReplaceAll(text, "\x00", "")
	return nil
}
