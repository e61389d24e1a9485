package format

import "strings"

// A span is where an element stands in a tape: its start tag, its content and its end tag.
type span struct{ start, inner, innerEnd, end int }

// A tape holds XML as it is spelled, while the parser reads a mended version of it.
// The two meet the same tags in the same order, which gives each element its span.
type tape struct {
	held strings.Builder
	base int // the offset of what is held
	next int // where the search for the next tag begins
}

func (t *tape) Write(p []byte) (int, error) { return t.held.Write(p) }

func (t *tape) text(from, to int) string { return t.held.String()[from-t.base : to-t.base] }

func (t *tape) outer(n *node) string    { return t.text(n.start, n.end) }
func (t *tape) startTag(n *node) string { return t.text(n.start, n.inner) }
func (t *tape) endTag(n *node) string   { return t.text(n.innerEnd, n.end) }

// release says that nothing before an offset is needed again.
func (t *tape) release(offset int) {
	if done := offset - t.base; done > t.held.Len()/2 {
		rest := t.held.String()[done:]
		t.held.Reset()
		t.held.WriteString(rest)
		t.base = offset
	}
}

// enter and leave follow the parser. A nil tape does nothing.
func (t *tape) enter(n *node) {
	if t != nil {
		n.start, n.inner = t.nextTag()
	}
}

func (t *tape) leave(n *node) {
	switch {
	case t == nil:
	case t.next == n.inner && strings.HasSuffix(t.text(max(n.start, t.base), n.inner), "/>"):
		n.innerEnd, n.end = n.inner, n.inner
	default:
		n.innerEnd, n.end = t.nextTag()
	}
}

func (t *tape) nextTag() (start, end int) {
	for {
		start = t.next
		token := firstToken(t.held.String()[start-t.base:])
		t.next += len(token)
		if token == "" || isTag(token) {
			return start, t.next
		}
	}
}

func isTag(token string) bool {
	return len(token) > 1 && token[0] == '<' && token[1] != '!' && token[1] != '?'
}

const cdataStart, cdataEnd = "<![CDATA[", "]]>"

// firstToken gives the text, tag, comment, CDATA section or declaration that XML starts with.
func firstToken(s string) string {
	if !strings.HasPrefix(s, "<") {
		text, _, _ := strings.Cut(s, "<")
		return text
	}
	for _, marks := range [][2]string{{"<!--", "-->"}, {cdataStart, cdataEnd}, {"<?", "?>"}} {
		if rest, found := strings.CutPrefix(s, marks[0]); found {
			_, after, _ := strings.Cut(rest, marks[1])
			return s[:len(s)-len(after)]
		}
	}
	var quote byte
	depth := 0 // a DOCTYPE has declarations within it
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case strings.HasPrefix(s[i:], "<!--"):
			i += len(firstToken(s[i:])) - 1
		case c == '<':
			depth++
		case c == '>' && depth == 1:
			return s[:i+1]
		case c == '>':
			depth--
		}
	}
	return s
}
