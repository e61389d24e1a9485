package format

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"iikae/data/message"
)

// Limits on XML, far above what translation tools and spreadsheets write.
const (
	maxDepth     = 100
	maxUnitNodes = 100_000
)

// A node is an element or, without a name, a run of text. Names have no prefix.
type node struct {
	name, text string
	attrs      []xml.Attr
	line       int
	parent     *node
	children   []*node
	span       // if the document has a tape
}

// attr is empty if the node or its attribute is missing.
func (n *node) attr(name string) string {
	if n != nil {
		for _, a := range n.attrs {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

// inherited is the attribute of the nearest enclosing element that has it.
func (n *node) inherited(name string) string {
	for ; n != nil; n = n.parent {
		if value := n.attr(name); value != "" {
			return value
		}
	}
	return ""
}

// all gives the children of one name. A nil node has none.
func (n *node) all(name string) (found []*node) {
	if n != nil {
		for _, c := range n.children {
			if c.name == name {
				found = append(found, c)
			}
		}
	}
	return found
}

func (n *node) child(name string) *node {
	if found := n.all(name); len(found) > 0 {
		return found[0]
	}
	return nil
}

// ownText leaves out the text of child elements.
func (n *node) ownText() string {
	var b strings.Builder
	for _, c := range n.all("") {
		b.WriteString(c.text)
	}
	return b.String()
}

// scanXML streams a document in UTF-8, and builds a tree only for each unit: an
// outermost element with one of the given names. A unit's ancestors have their
// attributes but no children. Nothing outside the document is ever fetched.
func (d *document) scanXML(r io.Reader, entities map[string]string, visit func(*node) error, units ...string) error {
	mended := newMarkupReader(r)
	x := xml.NewDecoder(mended)
	x.Entity = entities
	x.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	var current, unit *node
	depth, nodes := 0, 0
	for !d.exhausted() {
		if unit == nil {
			mended.inEntry = 0
		}
		line, _ := x.InputPos()
		token, err := x.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return d.badXML(err, line)
		}
		switch t := token.(type) {
		case xml.StartElement:
			current = &node{name: t.Name.Local, attrs: t.Attr, line: line, parent: current}
			d.tape.enter(current)
			if unit != nil {
				current.parent.children = append(current.parent.children, current)
				nodes++
			} else if slices.Contains(units, current.name) {
				unit, nodes = current, 0
			}
			depth++
			if depth > maxDepth {
				return d.failWith(line, message.New("its XML is nested deeper than the limit of %d", maxDepth),
					message.New(remedyExport))
			}
		case xml.CharData:
			if unit != nil {
				current.children = append(current.children, &node{text: decodeControls(string(t))})
				nodes++
			}
		case xml.EndElement:
			d.tape.leave(current)
			if current == unit {
				if err := visit(unit); err != nil {
					return err
				}
				unit = nil
			}
			current, depth = current.parent, depth-1
		}
		if nodes > maxUnitNodes {
			return d.fail(line, "one entry has more than the limit of 100,000 XML parts", remedyExport)
		}
	}
	return d.stopped()
}

func (d *document) badXML(err error, line int) error {
	var syntax *xml.SyntaxError
	var surrogate loneSurrogateError
	switch {
	case errors.Is(err, errEntryTooLarge):
		return d.fail(line, "one entry is larger than the limit of 64 MiB", remedyExport)
	case errors.As(err, &surrogate):
		return d.failWith(int(surrogate), message.New("a character reference is half of a surrogate pair"),
			message.New("correct that line, or %s", remedyExport))
	case !errors.As(err, &syntax) && d.rest != nil:
		return d.unreadable(err)
	case !errors.As(err, &syntax):
		return d.failWith(0, message.New("it is damaged: %v", archiveError(err)), message.New(remedyExport))
	case strings.HasPrefix(syntax.Msg, "unexpected EOF"):
		return d.fail(syntax.Line, "the file is cut short before its XML ends", remedyCopy)
	}
	return d.failWith(syntax.Line, message.New("its XML is not well formed (%.100s)", syntax.Msg),
		message.New("correct that line, or %s", remedyExport))
}

// forbiddenInXML reports a character that XML 1.0 cannot hold, even as a reference.
func forbiddenInXML(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}

var xmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\r", "&#13;")

// plainXML escapes text where no tag can stand.
func plainXML(s string) string { return escapeXML(s, "U+%04X") }

// escapeXML writes each forbidden character through a format that takes its code.
func escapeXML(s, forbidden string) string {
	s = xmlEscapes.Replace(strings.ToValidUTF8(s, "\uFFFD"))
	if !strings.ContainsFunc(s, forbiddenInXML) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		if forbiddenInXML(r) {
			fmt.Fprintf(&b, forbidden, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
