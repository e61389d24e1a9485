package qa

import (
	"cmp"
	"strings"
	"unicode"

	"iikae/core/text"
)

// pieceKind divides markup by what a translator may do with it.
type pieceKind uint8

const (
	placeholder pieceKind = iota
	tag
	accelerator
	address
	literal   // ``x``
	reference // :func:`x`, or a link with a title
	emphasis  // *x*, which may be a parameter or a stressed word
	wording   // markup around words that are translated, such as :dfn:`x`
)

// piece is markup with the part of it that a translation must keep.
type piece struct {
	text.Span
	kind   pieceKind
	name   string
	titled bool // it has words besides the name
}

func (s *side) pieces() []piece {
	pieces := make([]piece, 0, len(s.markup))
	for _, m := range s.markup {
		p := piece{Span: m.Span, name: s.at(m.Span)}
		switch m.Kind {
		case text.Entity:
			continue
		case text.Placeholder:
			p.name = withoutPosition(p.name)
		case text.HTMLTag:
			p.kind, p.name = tag, tagName(p.name)
			p.titled = p.End-p.Start > len(p.name)+1
		case text.Accelerator:
			p.kind = accelerator
		case text.Address:
			p.kind, p.name = address, addressName(p.name)
		case text.Code:
			p.readCode()
		}
		pieces = append(pieces, p)
	}
	return pieces
}

// withoutPosition makes %s of %2$s, as a translator numbers arguments to reorder them.
func withoutPosition(name string) string {
	position, verb, found := strings.Cut(name[1:], "$")
	if name[0] == '%' && found && text.All(position, unicode.IsDigit) {
		return "%" + verb
	}
	return name
}

// isPositional reports a placeholder that takes the next argument, and so cannot be repeated or left out.
func isPositional(name string) bool {
	return name == "{}" || name[0] == '%' && len(name) <= len("%.2f") && unicode.IsLower(rune(name[len(name)-1]))
}

// tagName gives "<a" or "</a". Attributes are left out, as some are translated.
func tagName(s string) string {
	return strings.ToLower(s[:2+strings.IndexAny(s[2:], " />")])
}

var elements = setOf(`a b i u s p em strong span div br hr img li ul ol td tr th table h1 h2 h3 h4 sub sup pre font
	small big g x ph bpt ept`)

func isElement(name string) bool { return name[1] == '/' || elements[name[1:]] }

func addressName(s string) string {
	s = strings.TrimPrefix(strings.TrimPrefix(squeeze(s), "https://"), "http://")
	return strings.TrimRight(s, "/")
}

// translatedRoles hold words of the sentence, and not a name.
var translatedRoles = setOf(":dfn: :guilabel: :menuselection: :abbr: :emphasis: :strong: :sub: :sup:")

// readCode finds the name in a piece of Markdown, reStructuredText or HTML.
func (p *piece) readCode() {
	s := p.name
	switch s[0] {
	case '*':
		p.kind, p.name = emphasis, strings.Trim(s, "*")
		return
	case '<':
		inside := s[strings.IndexByte(s, '>')+1:]
		p.kind, p.name = literal, codeName(inside[:max(0, strings.LastIndexByte(inside, '<'))])
		return
	}
	role, inside, _ := strings.Cut(s, "`")
	isLink := strings.HasSuffix(s, "`_") || strings.HasSuffix(s, "`__")
	inside = strings.Trim(inside[:strings.LastIndexByte(inside, '`')], "`")
	if role == "" && !isLink || strings.HasPrefix(s, "``") {
		p.kind, p.name = literal, codeName(inside)
		return
	}
	p.kind = reference
	if open := strings.LastIndexByte(inside, '<'); open >= 0 && strings.HasSuffix(inside, ">") {
		inside, p.titled = strings.TrimSuffix(inside[open+1:len(inside)-1], "_"), true
	}
	p.name = codeName(strings.TrimLeft(inside, "~!"))
	switch {
	case strings.Contains(inside, "://"):
		p.kind, p.name = address, addressName(inside)
	case translatedRoles[role], isLink && !p.titled && strings.ContainsFunc(inside, isJapanese):
		p.kind = wording
	}
}

// codeName makes one name of f, f() and .f(), and of a string in either quotes.
func codeName(s string) string {
	name, isCall := strings.CutSuffix(strings.ReplaceAll(s, " ", ""), "()")
	if isCall {
		name = strings.TrimPrefix(name, ".")
	}
	return cmp.Or(strings.ReplaceAll(name, `"`, "'"), s)
}

// squeeze folds s and takes out its spaces.
func squeeze(s string) string { return strings.ReplaceAll(text.Fold(s), " ", "") }
