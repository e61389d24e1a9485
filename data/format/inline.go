package format

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A segment is a sentence whose placeholders have no numbers yet.
type segment struct {
	texts []string // before, between and after the placeholders
	keys  []string // what identifies each placeholder in both languages
}

func plainSegment(text string) segment { return segment{texts: []string{text}} }

func (s segment) blank() bool {
	return !slices.ContainsFunc(s.texts, func(t string) bool { return trim(t) != "" })
}

// indentation is a line break that only lays the XML out.
var indentation = regexp.MustCompile(`[ \t]*\n[ \t]+`)

// readSegment flattens the inline markup of TMX and of XLIFF 1 and 2, whose
// element names do not clash.
func readSegment(n *node) segment {
	r := segmentReader{preserve: n.inherited("space") == "preserve"}
	r.children(n)
	return segment{append(r.texts, r.text.String()), r.keys}
}

type segmentReader struct {
	segment
	text     strings.Builder
	preserve bool
	seen     map[string]int // placeholders without an id, by their code
}

func (r *segmentReader) children(n *node) {
	if n == nil {
		return
	}
	closed := map[string]bool{}
	for _, tag := range n.all("ut") {
		if name, closes := nativeTag(tag.ownText()); closes {
			closed[name] = true
		}
	}
	for _, c := range n.children {
		switch c.name {
		case "":
			text := decodeControls(c.text)
			if !r.preserve && strings.Contains(text, "\n") {
				text = indentation.ReplaceAllString(text, " ")
			}
			r.text.WriteString(text)
		case "bpt", "ept", "it", "bx", "ex", "sc", "ec", "sm", "em", "sub", "note", "prop":
			// Halves of a formatting pair hold only native code and sub-flows.
		case "ut": // early TMX does not say which of its tags are paired
			if name, _ := nativeTag(c.ownText()); !closed[name] {
				r.placeholder(c)
			}
		case "cp":
			r.character(c.attr("hex"))
		case "ph", "x":
			if hex, found := strings.CutPrefix(c.attr("type"), characterType); !found || !r.character(hex) {
				r.placeholder(c)
			}
		default:
			if c.attr("mtype") != "x-sdl-deleted" && c.attr("tctype") != "del" { // tracked deletions
				r.children(c)
			}
		}
	}
}

// nativeTag names an HTML tag or an RTF group, and says whether code closes it.
func nativeTag(code string) (name string, closes bool) {
	code = trim(code)
	if code == "}" || strings.HasPrefix(code, `{\`) {
		return "{", code == "}"
	}
	code, closes = strings.CutPrefix(code, "</")
	name, _, _ = strings.Cut(strings.Trim(code, "<>"), " ")
	return strings.ToLower(name), closes
}

func (r *segmentReader) character(hex string) bool {
	code, err := strconv.ParseInt(hex, 16, 32)
	if err == nil && code != 0 && utf8.ValidRune(rune(code)) {
		r.text.WriteRune(rune(code))
	}
	return err == nil
}

func (r *segmentReader) placeholder(n *node) {
	key := cmp.Or(n.attr("x"), n.attr("copyOf"), n.attr("id"))
	if key == "" {
		if r.seen == nil {
			r.seen = map[string]int{}
		}
		code := n.ownText()
		r.seen[code]++
		key = code + "\x00" + strconv.Itoa(r.seen[code])
	}
	r.texts = append(r.texts, r.text.String())
	r.keys = append(r.keys, key)
	r.text.Reset()
}

// pairOf writes placeholders as {1}, {2}, the same one alike on both sides: in
// the order of their ids if those are numbers, else as the source has them.
func pairOf(source, target segment) Pair {
	if len(source.keys)+len(target.keys) == 0 {
		return Pair{Clean(source.texts[0]), Clean(target.texts[0])}
	}
	keys := slices.Clone(source.keys)
	if !slices.ContainsFunc(keys, func(key string) bool { return !isDigits(key) }) {
		slices.SortFunc(keys, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	}
	written := strings.Join(slices.Concat(source.texts, target.texts), "")
	marks, last := map[string]string{}, 0
	next := func() string {
		for { // past any that the text already spells out
			last++
			if mark := "{" + strconv.Itoa(last) + "}"; !strings.Contains(written, mark) {
				return mark
			}
		}
	}
	var unmatched []string
	for _, key := range keys {
		if marks[key] == "" {
			marks[key] = next()
			if !slices.Contains(target.keys, key) {
				unmatched = append(unmatched, marks[key])
			}
		}
	}
	for _, key := range target.keys {
		switch {
		case marks[key] != "":
		case len(unmatched) > 0: // the two sides name it differently
			marks[key], unmatched = unmatched[0], unmatched[1:]
		default:
			marks[key] = next()
		}
	}
	return Pair{source.with(marks), target.with(marks)}
}

func (s segment) with(marks map[string]string) string {
	var b strings.Builder
	for i, key := range s.keys {
		b.WriteString(s.texts[i] + marks[key])
	}
	return Clean(b.String() + s.texts[len(s.keys)])
}

// tooLong is a cheap test that spares pairOf the work on a huge segment.
func (s segment) tooLong() bool {
	size := len("{1}") * len(s.keys) * utf8.UTFMax
	for _, t := range s.texts {
		size += len(trim(t))
	}
	return size > 3*MaxSentence*utf8.UTFMax // composing shrinks text by at most three
}
