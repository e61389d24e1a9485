package format

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"iikae/data/message"
)

// A memoryHead is what stands before the units of a memory.
type memoryHead struct {
	root, header string // the start tag of the one, and all of the other
	source       string // the header's srclang
	namespaces   map[string]string
}

var errHeadRead = errors.New("the head has been read")

// head leaves root and header empty if the memory has no header.
func (k Kept) head() (h memoryHead, err error) {
	d, err := k.open()
	if err != nil {
		return h, err
	}
	entities, err := d.entities()
	if err != nil {
		return h, err
	}
	err = d.scanMarkup(func(n *node) error {
		if n.name == "header" && n.parent != nil && strings.HasPrefix(d.tape.startTag(n.parent), "<tmx") {
			h.root = d.portable(d.tape.startTag(n.parent), entities)
			h.header = d.portable(d.tape.outer(n), entities)
			h.source = n.attr("srclang")
			h.namespaces = prefixesAt(n.parent)
		}
		return errHeadRead
	}, "header", "tu")
	if errors.Is(err, errHeadRead) {
		return h, nil
	}
	return h, err
}

// prefixesAt gives the namespaces that are declared at an element or above it, by prefix.
func prefixesAt(n *node) map[string]string {
	if n == nil {
		return map[string]string{}
	}
	prefixes := prefixesAt(n.parent)
	for _, a := range n.attrs {
		if a.Name.Space == "xmlns" {
			prefixes[a.Name.Local] = a.Value
		}
	}
	return prefixes
}

// writeHead writes that of the first memory, since a file has only one.
func (m *memoryWriter) writeHead(memories []Kept) (warnings []message.Message, err error) {
	lost := 0
	for _, k := range memories {
		head, err := k.head()
		switch {
		case err != nil:
			return nil, err
		case m.head.header == "":
			m.head = head
		case head.header != "" && head.header != m.head.header:
			lost++
			if !strings.EqualFold(head.source, m.head.source) {
				start := firstToken(m.head.header)
				m.head.header = withAttribute(start, "srclang", "*all*") + m.head.header[len(start):]
			}
		}
	}
	if lost > 0 {
		warnings = append(warnings, message.New("a TMX file has one header, so only the first memory's was kept; "+
			"`iikae export --copy-of NAME` writes a memory on its own"))
	}
	if len(memories) > 1 {
		m.firstFile = map[[16]byte]int{}
	}
	own := `<header creationtool="iikae" creationtoolversion="1" segtype="sentence" o-tmf="iikae" adminlang="en" ` +
		`srclang="` + plainXML(string(cmp.Or(m.Source, Undetermined))) + `" datatype="plaintext"/>`
	fmt.Fprintf(m.out, "%s%s\n%s\n<body>", xml.Header, cmp.Or(m.head.root, `<tmx version="1.4">`),
		cmp.Or(m.head.header, own))
	return warnings, nil
}

// withPrefixes declares on a unit the namespaces that it uses and that the written root lacks.
func (m *memoryWriter) withPrefixes(unit string, tu *node) string {
	prefixes := prefixesAt(tu)
	for _, prefix := range slices.Sorted(maps.Keys(prefixes)) {
		if m.head.namespaces[prefix] != prefixes[prefix] && strings.Contains(unit, prefix+":") {
			start := firstToken(unit)
			unit = withAttribute(start, "xmlns:"+prefix, prefixes[prefix]) + unit[len(start):]
		}
	}
	return unit
}
