package format

import (
	"errors"
	"strings"
)

// portable makes a part of a document fit to stand in another. It spells out entities,
// and mends what tools write although XML forbids it. Anything else stays as it is.
func (d *document) portable(part string, entities map[string]string) string {
	part = d.report.Encoding.withOwnSigns(part)
	if !strings.Contains(part, "&") && !strings.ContainsFunc(part, forbiddenInXML) {
		return part
	}
	var b strings.Builder
	var open []string
	for part != "" {
		token := firstToken(part)
		part = part[len(token):]
		escape := plainXML
		if last := len(open) - 1; last >= 0 && !isTag(token) && (open[last] == "seg" || open[last] == "hi") {
			escape = escapeTMX
		}
		switch {
		case strings.HasPrefix(token, "</"):
			open = open[:max(len(open)-1, 0)]
		case isTag(token) && !strings.HasSuffix(token, "/>"):
			open = append(open, token[1:max(strings.IndexAny(token, xmlSpace+">"), 1)])
		}
		switch {
		case token[0] != '<' || isTag(token):
			b.WriteString(withoutForbidden(spelledOut(token, entities), escape))
		case strings.HasPrefix(token, cdataStart):
			b.WriteString(withoutForbidden(token, func(s string) string { return cdataEnd + escape(s) + cdataStart }))
		default:
			b.WriteString(withoutForbidden(token, plainXML))
		}
	}
	return b.String()
}

func spelledOut(text string, entities map[string]string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	if mended, bad := mendReferences(text); bad < 0 {
		text = mended
	}
	return entityReference.ReplaceAllStringFunc(text, func(reference string) string {
		name := reference[1 : len(reference)-1]
		value, known := entities[name]
		if !known || strings.Contains(" amp lt gt quot apos ", " "+name+" ") {
			return reference
		}
		return strings.ReplaceAll(xmlEscapes.Replace(value), "'", "&apos;")
	})
}

func withoutForbidden(text string, escape func(string) string) string {
	if !strings.ContainsFunc(text, forbiddenInXML) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if forbiddenInXML(r) {
			b.WriteString(escape(string(r)))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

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
