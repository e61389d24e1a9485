package format

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// openAsMemory opens a memory, or makes one of the known pairs of an XLIFF or PO file.
func (m *memoryWriter) openAsMemory(k Kept) (*document, error) {
	d, err := k.open()
	if err != nil || k.Format == TMX {
		return d, err
	}
	var units strings.Builder
	if k.Format == PO {
		err = d.scanMessages(func(e poEntry, u unit, _ []string) { units.WriteString(m.messageUnit(e, u)) })
	} else {
		err = d.scanXLIFF(func(tool dialect, s xliffSegment) { units.WriteString(m.segmentUnit(tool, s)) })
	}
	made := &document{budget: d.budget, name: d.name, tape: &tape{}}
	made.rest = io.TeeReader(strings.NewReader(units.String()), made.tape)
	return made, err
}

func note(text string) string { return "<note>" + plainXML(text) + "</note>" }

// messageUnit makes notes of an entry's comments, and properties of its context, references and flags.
func (m *memoryWriter) messageUnit(e poEntry, u unit) string {
	found, ok := u.match(m.Source, m.Target, m.knows)
	if !ok {
		return ""
	}
	var annotations []string
	if context := e.text("msgctxt"); context != "" {
		annotations = append(annotations, property{"x-context", context}.String())
	}
	for _, comment := range e.comments {
		text := trim(comment[min(len(comment), len("#.")):])
		switch {
		case text == "", strings.HasPrefix(comment, "#|"):
		case strings.HasPrefix(comment, "#:"):
			annotations = append(annotations, property{"x-reference", text}.String())
		case strings.HasPrefix(comment, "#,"):
			annotations = append(annotations, property{"x-flags", text}.String())
		default:
			annotations = append(annotations, note(trim(strings.TrimLeft(comment, "#."))))
		}
	}
	return newUnit("", annotations, m.languageTags(), [2]string{escapeTMX(found.Source), escapeTMX(found.Target)})
}

// segmentUnit carries over a segment's id, notes, region codes and inline tags.
func (m *memoryWriter) segmentUnit(tool dialect, s xliffSegment) string {
	u := tool.xliffUnit(s)
	found, ok := u.match(m.Source, m.Target, m.knows)
	if !ok {
		return ""
	}
	languages := m.languageTags()
	segments := [2]string{escapeTMX(found.Source), escapeTMX(found.Target)}
	nodes := [2]*node{s.source, s.target}
	converter := tagConverter{dialect: tool, numbers: map[string]int{}}
	var tagged [2]string
	for side, variant := range found.variants {
		languages[side] = withRegion(s.languageTag(variant), languages[side])
		tagged[side] = converter.content(nodes[variant])
	}
	if readsAs(tagged, found.Pair) {
		segments = tagged
	}
	var annotations []string
	for _, n := range append(s.unit.all("note"), s.unit.child("notes").all("note")...) {
		annotations = append(annotations, note(n.ownText()))
	}
	if name := cmp.Or(s.unit.attr("resname"), s.unit.attr("name")); name != "" {
		annotations = append(annotations, property{"x-context", name}.String())
	}
	if file := s.unit.inherited("original"); file != "" {
		annotations = append(annotations, property{"x-reference", file}.String())
	}
	id := s.unit.attr("id")
	if part := cmp.Or(s.at.attr("mid"), s.at.attr("id")); s.at != s.unit && part != "" {
		id += "/" + part
	}
	text := newUnit(id, annotations, languages, segments)
	start := firstToken(text)
	return withAttribute(start, "srclang", languages[slices.Index(found.variants[:], 0)]) + text[len(start):]
}

// withRegion prefers a file's own tag for a language.
func withRegion(tag, language string) string {
	if taggedLanguage(tag).Primary() == taggedLanguage(language).Primary() {
		return cmp.Or(tag, language)
	}
	return language
}

// readsAs reports that two segments of TMX give a pair. Some tools' tags have no such form.
func readsAs(segments [2]string, p Pair) bool {
	if !strings.Contains(segments[0]+segments[1], "<") {
		return segments == [2]string{escapeTMX(p.Source), escapeTMX(p.Target)}
	}
	same := false
	d := &document{budget: &budget{ctx: context.Background()}, data: newUnit("", nil, [2]string{}, segments)}
	err := d.scanMarkup(func(tu *node) error {
		sides := dialect{}.tmxUnit(tu).variants
		same = pairOf(sides[0].segment, sides[1].segment) == p
		return nil
	}, "tu")
	return same && err == nil
}

// A tagConverter turns XLIFF's inline tags into those of TMX, numbered alike on both sides.
type tagConverter struct {
	dialect
	numbers map[string]int
}

func (c tagConverter) number(id string) int {
	if n, err := strconv.Atoi(id); err == nil && n >= 0 && n < firstMadeNumber {
		return n
	}
	if c.numbers[id] == 0 {
		c.numbers[id] = firstMadeNumber + len(c.numbers)
	}
	return c.numbers[id]
}

// firstMadeNumber starts the numbers of tags whose ids are not small numbers themselves.
const firstMadeNumber = 1000

func (c tagConverter) content(n *node) string {
	var b strings.Builder
	for _, tag := range n.children {
		id, code := c.number(pairID(tag)), plainXML(c.code(tag))
		begin := func() {
			start := fmt.Sprintf(`<bpt i="%d" x="%[1]d">`, id)
			start = withAttribute(start, "type", cmp.Or(tag.attr("ctype"), tag.attr("subType")))
			b.WriteString(start + code + "</bpt>")
		}
		switch tag.name {
		case "":
			b.WriteString(escapeTMX(tag.text))
		case "g", "pc":
			begin()
			end := plainXML(c.codes[cmp.Or(tag.attr("dataRefEnd"), endOf+tag.attr("id"))])
			fmt.Fprintf(&b, `%s<ept i="%d">%s</ept>`, c.content(tag), id, end)
		case "bpt", "bx", "sc":
			begin()
		case "ept", "ex", "ec":
			fmt.Fprintf(&b, `<ept i="%d">%s</ept>`, id, code)
		case "ph", "x":
			code = cmp.Or(code, plainXML(cmp.Or(tag.attr("equiv-text"), tag.attr("equiv"), c.codes[tag.attr("id")])))
			fmt.Fprintf(&b, `<ph x="%d">%s</ph>`, id, code)
		case "it":
			position := map[string]string{"open": "begin", "close": "end"}[tag.attr("pos")]
			b.WriteString(withAttribute("<it>", "pos", position) + code + "</it>")
		default:
			b.WriteString(c.content(tag))
		}
	}
	return b.String()
}
