package format

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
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

// maxJSONValues is the most values in one top-level value, which is held as a tree.
const maxJSONValues = 4_000_000

// A jsonValue is a string, an object, an array or, with no kind, anything else.
type jsonValue struct {
	key, text string // key is empty in an array
	children  []*jsonValue
	line      int32
	kind      jsonKind
}

type jsonKind byte

const (
	jsonString jsonKind = '"'
	jsonObject jsonKind = '{'
	jsonArray  jsonKind = '['
)

// holdsOnly reports that v has children, and that all are of one kind or null.
func (v *jsonValue) holdsOnly(kind jsonKind) bool {
	found := false
	for _, c := range v.children {
		if c.kind != kind && c.kind != 0 {
			return false
		}
		found = found || c.kind == kind
	}
	return found
}

type jsonParser struct {
	*document
	decoder              *json.Decoder
	line, offset, values int
}

// scanJSON visits each top-level value, and says whether it is the only one.
func scanJSON(d *document, visit func(v *jsonValue, alone bool) error) error {
	d.dropJSONComments()
	p := jsonParser{document: d, decoder: json.NewDecoder(strings.NewReader(d.data)), line: 1}
	p.decoder.UseNumber()
	for first := true; p.decoder.More(); first = false {
		p.values = 0
		v, err := p.value(0)
		if err != nil {
			return err
		}
		if err := visit(v, first && !p.decoder.More()); err != nil {
			return err
		}
	}
	if _, err := p.decoder.Token(); !errors.Is(err, io.EOF) {
		return p.malformed(err)
	}
	return nil
}

func (d *document) dropJSONComments() {
	var kept strings.Builder
	done, offset := 0, 0
	for n, line := range d.lines() {
		if strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```") {
			d.report.skip(SkipComment, n)
			kept.WriteString(d.data[done:offset])
			done = offset + len(line)
		}
		offset += len(line) + 1
	}
	d.data = strings.TrimRight(kept.String()+d.data[done:], "\n")
}

// lineAhead is the line of the next token.
func (p *jsonParser) lineAhead() int {
	next := len(p.data) - len(strings.TrimLeft(p.data[p.decoder.InputOffset():], ",: \t\n"))
	if next > p.offset {
		p.line += strings.Count(p.data[p.offset:next], "\n")
		p.offset = next
	}
	return p.line
}

func (p *jsonParser) malformed(err error) error {
	atEnd := int(p.decoder.InputOffset()) >= len(strings.TrimRight(p.data, " \t\n"))
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) || atEnd && err != nil {
		return p.fail(p.line, "the file is cut short in the middle of a JSON record", remedyCopy)
	}
	return p.failWith(p.line, message.New("the record is not valid JSON"),
		message.New("correct it, or name another format with %s", flagFormat))
}

func (p *jsonParser) value(depth int) (*jsonValue, error) {
	p.values++
	switch {
	case p.exhausted():
		return nil, p.stopped()
	case p.values > maxJSONValues:
		return nil, p.fail(0, "one JSON value holds more than the limit of 4 million others",
			"write a record a line, or split it and add the parts")
	}
	v := &jsonValue{line: int32(p.lineAhead())}
	token, err := p.decoder.Token()
	if err != nil {
		return nil, p.malformed(err)
	}
	switch t := token.(type) {
	case string:
		v.kind = jsonString
		v.text = strings.ReplaceAll(t, "\x00", "")
	case json.Delim:
		v.kind = jsonKind(t)
		err = p.children(v, depth+1)
	}
	return v, err
}

func (p *jsonParser) children(v *jsonValue, depth int) error {
	if depth > maxDepth {
		return p.fail(p.line, "its JSON is nested deeper than the limit of 100", "keep only the sentences")
	}
	for p.decoder.More() {
		var key string
		if v.kind == jsonObject {
			token, err := p.decoder.Token()
			if err != nil {
				return p.malformed(err)
			}
			key, _ = token.(string)
		}
		child, err := p.value(depth)
		if err != nil {
			return err
		}
		child.key = strings.ReplaceAll(key, "\x00", "")
		v.children = append(v.children, child)
	}
	if _, err := p.decoder.Token(); err != nil {
		return p.malformed(err)
	}
	return nil
}
