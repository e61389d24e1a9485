package format

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// An edit replaces a stretch of decoded text.
type edit struct {
	from, to int
	text     string
}

// inOrder sorts edits, and keeps one of those that several entries asked for.
func inOrder(edits []edit) []edit {
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(a.from-b.from, a.to-b.to) })
	return slices.Compact(edits)
}

// edited applies edits to text that starts at an offset.
func edited(text string, offset int, edits []edit) string {
	var b strings.Builder
	done := 0
	for _, e := range inOrder(edits) {
		b.WriteString(text[done : e.from-offset])
		b.WriteString(e.text)
		done = e.to - offset
	}
	return b.String() + text[done:]
}

// edited applies edits to a file in this encoding. The rest is copied, not encoded again,
// since a code page may have two codes for one character. A character that the encoding
// lacks becomes an XML reference.
func (e Encoding) edited(file []byte, edits []edit) ([]byte, error) {
	if e.decoder() == nil {
		return []byte(edited(string(file), 0, edits)), nil
	}
	decoder := e.decoder().NewDecoder()
	encoder := encoding.HTMLEscapeUnsupported(e.encoder(file))
	rest, decoded := file, 0
	takeUpTo := func(offset int) []byte {
		_, n, _ := decoder.Transform(make([]byte, offset-decoded), rest, true) // it stops where the room ends
		taken := rest[:n]
		rest, decoded = rest[n:], offset
		return taken
	}
	var out []byte
	for _, change := range inOrder(edits) {
		out = append(out, takeUpTo(change.from)...)
		if e == ISO2022JP { // the shift belongs to the text that is replaced
			out = bytes.TrimSuffix(out, []byte("\x1b$B"))
		}
		takeUpTo(change.to)
		text, err := encoder.String(e.withEncodableSigns(change.text))
		if err != nil {
			return nil, err
		}
		out = append(out, text...)
	}
	return append(out, rest...), nil
}

// encoder writes more text for a file, so it starts with no byte-order mark.
func (e Encoding) encoder(file []byte) *encoding.Encoder {
	switch {
	case e != UTF16LE && e != UTF16BE:
		return e.decoder().NewEncoder()
	case bytes.HasPrefix(file, []byte("\xfe\xff")), e == UTF16BE && !bytes.HasPrefix(file, []byte("\xff\xfe")):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder()
	}
	return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder()
}

func (e Encoding) canEncode(text string) bool {
	if e.decoder() == nil {
		return true
	}
	_, err := e.encoder(nil).String(e.withEncodableSigns(text))
	return err == nil
}

var attribute = regexp.MustCompile(`\s*([^\s=<>"']+)\s*=\s*(?:"[^"]*"|'[^']*')`)

// withAttribute sets an attribute in a start tag, or removes it if the value is empty.
func withAttribute(tag, name, value string) string {
	var written string
	if value != "" {
		written = " " + name + `="` + plainXML(value) + `"`
	}
	for _, m := range attribute.FindAllStringSubmatchIndex(tag, -1) {
		if tag[m[2]:m[3]] == name {
			return tag[:m[0]] + written + tag[m[1]:]
		}
	}
	end := len(strings.TrimRight(tag, "/>"+xmlSpace))
	return tag[:end] + written + tag[end:]
}
