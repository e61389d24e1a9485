package format

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// indentation is a line break that only lays the XML out.
var indentation = regexp.MustCompile(`[ \t]*\n[ \t]+`)

// readSegment flattens the inline markup of TMX and of XLIFF 1 and 2, whose
// element names do not clash.
func (d dialect) readSegment(n *node) segment { return d.traceSegment(n, nil) }

// rewordSegment gives a segment each new text in turn, and keeps its tags. The trace is empty.
func (d dialect) rewordSegment(t trace, n, otherSide *node, marks map[string]string, texts ...string) edit {
	own, other := t, t
	d.traceSegment(n, &own)
	d.traceSegment(otherSide, &other)
	pieces, spare := cleaned(own.pieces, marks), cleaned(other.pieces, marks)
	for _, text := range texts {
		pieces = retag(pieces, spare, text, t.escape)
	}
	return edit{n.inner, n.innerEnd, spelling(pieces)}
}

func (d dialect) traceSegment(n *node, t *trace) segment {
	r := segmentReader{dialect: d, trace: t, preserve: n.inherited("space") == "preserve"}
	r.children(n)
	return r.finish()
}

type segmentReader struct {
	dialect
	segment
	text     styledText
	trace    *trace
	preserve bool
	open     []openTag      // those with an effect
	seen     map[string]int // placeholders without an id, by their code
}

type openTag struct {
	id     string // that the closing tag repeats
	effect effect
}

func (r *segmentReader) finish() segment { return segment{append(r.texts, r.text.take()), r.keys} }

func (r *segmentReader) children(n *node) {
	if n == nil {
		return
	}
	var closed []string // by tags that do not say that they are paired
	for _, c := range n.children {
		if c.name != "ut" && c.name != "ph" {
			continue
		}
		if name, closes := nativeTag(r.code(c)); closes && len(closed) < maxDepth {
			closed = append(closed, name)
		}
	}
	for _, c := range n.children {
		switch c.name {
		case "":
			r.characters(c.text)
		case "bpt", "bx", "sc":
			r.begin(pairID(c), r.effectOf(c))
			r.trace.element(opening, c, "")
		case "ept", "ex", "ec":
			r.end(pairID(c))
			r.trace.element(closing, c, "")
		case "it", "sm", "em", "sub", "note", "prop":
			// These hold only native code, sub-flows and remarks.
			r.trace.element(loneKind(c), c, "")
		case "ut", "ph", "x":
			r.standalone(c, closed)
		case "cp":
			text, _ := codePoint(c.attr("hex"))
			r.trace.element(character, c, r.write(text))
		default:
			outer := slices.Clone(r.open)
			r.begin("", r.effectOf(c))
			r.trace.tag(opening, c)
			r.children(c)
			r.trace.tag(closing, c)
			if r.effectOf(c) != noEffect {
				r.open = outer
			}
		}
	}
}

// loneKind is that of a tag whose other half may be in another segment.
func loneKind(tag *node) pieceKind {
	switch position := tag.attr("pos"); {
	case tag.name == "sm", position == "begin", position == "open":
		return opening
	case tag.name == "em", position == "end", position == "close":
		return closing
	}
	return unpaired
}

// write adds text under the open tags, and gives what it is read as.
func (r *segmentReader) write(text string) string {
	before := r.text.text.Len()
	r.text.write(text, r.effect())
	return r.text.text.String()[before:]
}

func (r *segmentReader) writeRun(text string) { r.trace.run(text, r.write(text)) }

func pairID(tag *node) string {
	return cmp.Or(tag.attr("i"), tag.attr("rid"), tag.attr("startRef"), tag.attr("id"))
}

func (r *segmentReader) begin(id string, e effect) {
	if e != noEffect && len(r.open) < maxDepth {
		r.open = append(r.open, openTag{id, e})
	}
}

func (r *segmentReader) end(id string) {
	r.open = slices.DeleteFunc(r.open, func(t openTag) bool { return t.id == id })
}

func (r *segmentReader) effect() (e effect) {
	for _, tag := range r.open {
		e = max(e, tag.effect)
	}
	return e
}

// standalone reads a placeholder, a protected character, or half of a pair that does not say so.
func (r *segmentReader) standalone(tag *node, closed []string) {
	if hex, found := strings.CutPrefix(tag.attr("type"), characterType); found {
		if text, ok := codePoint(hex); ok {
			r.trace.element(character, tag, r.write(text))
			return
		}
	}
	if text, ok := r.character(tag); ok {
		r.trace.element(character, tag, r.write(text))
		return
	}
	code := r.code(tag)
	name, closes := nativeTag(code)
	isFormatting := tag.name == "ut" || name == "ruby" || name == "rb" || effectOfName(name) != noEffect
	switch {
	case !isFormatting || !slices.Contains(closed, name):
		r.trace.element(unpaired, tag, "")
		r.placeholder(cmp.Or(tag.attr("x"), tag.attr("copyOf"), tag.attr("id")), code)
	case closes:
		r.trace.element(closing, tag, "")
		r.end(name)
	default:
		r.trace.element(opening, tag, "")
		r.begin(name, effectOfCode(code))
	}
}

// characters reads a run of text, with the tags that the tool writes as text.
func (r *segmentReader) characters(text string) {
	if !r.preserve && strings.Contains(text, "\n") {
		text = indentation.ReplaceAllString(text, "\n")
	}
	done := 0
	if r.textTags != nil {
		for _, m := range r.textTags.FindAllStringSubmatchIndex(text, MaxSentence) {
			r.writeRun(text[done:m[0]])
			tag := text[m[0]:m[1]]
			done = m[1]
			switch {
			case m[3] > m[2]:
				r.trace.textTag(opening, tag)
				r.begin(text[m[2]:m[3]], effectOfName(text[m[2]:m[3]]))
			case m[5] > m[4]:
				r.trace.textTag(closing, tag)
				r.end(text[m[4]:m[5]])
			case m[7] > m[6]:
				r.trace.textTag(unpaired, tag)
				r.placeholder(text[m[6]:m[7]], "")
			default: // where two segments were joined
				r.trace.textCharacter(tag, r.write("\n"))
			}
		}
	}
	r.writeRun(text[done:])
}

func codePoint(hex string) (text string, ok bool) {
	code, err := strconv.ParseInt(hex, 16, 32)
	if err == nil && code != 0 && utf8.ValidRune(rune(code)) {
		text = string(rune(code))
	}
	return text, err == nil
}

// placeholder is known in both languages by its key or, without one, by its code.
func (r *segmentReader) placeholder(key, code string) {
	if r.effect() == omitted {
		return
	}
	if key == "" {
		if r.seen == nil {
			r.seen = map[string]int{}
		}
		r.seen[code]++
		key = code + "\x00" + strconv.Itoa(r.seen[code])
	}
	r.texts = append(r.texts, r.text.take())
	r.keys = append(r.keys, key)
	r.trace.identify(key)
}
