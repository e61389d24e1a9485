package text

import "strings"

// MarkupKind is a kind of text that is not prose.
type MarkupKind uint8

// The kinds of markup.
const (
	Code        MarkupKind = iota // `x`, ``x``, :func:`x`, <code>x</code>, or a name between stars
	Address                       // a URL or a mail address
	Placeholder                   // {0}, %s, %(name)s, $name, %PRODUCTNAME
	HTMLTag                       // <b>, </b>, <br/>
	Entity                        // &amp;, &#38;
	Accelerator                   // the key of a menu item: (~S), (_S), (&S)
)

// MarkupSpan is one piece of markup.
type MarkupSpan struct {
	Span
	Kind MarkupKind
}

// FindMarkup lists the code, addresses, placeholders and tags of s, in order.
func FindMarkup(s string) []MarkupSpan {
	var found []MarkupSpan
	scanned := 0 // the end of the last piece
	for i := 0; i < len(s); i++ {
		if !opensMarkup[s[i]] {
			continue
		}
		if m, ok := markupAt(s, i, scanned); ok {
			found = append(found, m)
			scanned = m.End
			i = m.End - 1
		}
	}
	return found
}

var opensMarkup = func() (opens [256]bool) {
	for _, c := range []byte("`*<{%$&(:@.") {
		opens[c] = true
	}
	return opens
}()

// markupAt reads the markup that the mark at i belongs to. It may start before i, but not before from.
func markupAt(s string, i, from int) (MarkupSpan, bool) {
	rest := s[i:]
	start, length, kind := i, 0, Placeholder
	switch s[i] {
	case '`':
		start = from + roleStart(s[from:i])
		length, kind = backquotedLength(rest), Code
	case '*':
		if i == 0 || !isNameByte(s[i-1]) {
			length, kind = starredLength(rest), Code
		}
	case '<':
		length, kind = tagLength(rest)
	case '{':
		length = bracedLength(rest)
	case '%':
		length = percentLength(rest, i > 0 && isDigit(s[i-1]))
	case '$':
		length = dollarLength(rest)
	case '&':
		length, kind = entityLength(rest), Entity
	case '(':
		length, kind = acceleratorLength(rest), Accelerator
	default:
		start, length = addressAround(s[from:], i-from)
		start, kind = start+from, Address
	}
	return MarkupSpan{Span{start, i + length}, kind}, length > 0
}

func isDigit(c byte) bool    { return c >= '0' && c <= '9' }
func isUpper(c byte) bool    { return c >= 'A' && c <= 'Z' }
func isLetter(c byte) bool   { return isUpper(c) || c >= 'a' && c <= 'z' }
func isNameByte(c byte) bool { return isLetter(c) || isDigit(c) || c == '_' }

// skip gives the first place from i on whose byte is not of a class.
func skip(s string, i int, is func(byte) bool) int {
	for i < len(s) && is(s[i]) {
		i++
	}
	return i
}

// skipBack gives the start of the run of a class that ends at i.
func skipBack(s string, i int, is func(byte) bool) int {
	for i > 0 && is(s[i-1]) {
		i--
	}
	return i
}

func oneOf(set string) func(byte) bool {
	return func(c byte) bool { return strings.IndexByte(set, c) >= 0 }
}

// closedBy gives the length up to and with the byte at i if that is c, and else 0.
func closedBy(s string, i int, c byte) int {
	if i < len(s) && s[i] == c {
		return i + 1
	}
	return 0
}

// roleStart finds a reStructuredText role, such as :c:func:, at the end of s. Without one it gives len(s).
func roleStart(s string) int {
	start := skipBack(s, len(s), func(c byte) bool { return isNameByte(c) || c == ':' || c == '-' })
	colon := strings.IndexByte(s[start:], ':')
	if !strings.HasSuffix(s, ":") || start+colon >= len(s)-2 {
		return len(s)
	}
	return start + colon
}

// backquotedLength takes in the underscores that make a link of it.
func backquotedLength(s string) int {
	fence := s[:skip(s, 0, oneOf("`"))]
	inside := strings.Index(s[len(fence):], fence)
	if inside <= 0 {
		return 0
	}
	return skip(s, inside+2*len(fence), oneOf("`_"))
}

// starredLength reads *name* or **name**, as manuals write a parameter.
func starredLength(s string) int {
	fence := s[:skip(s, 0, oneOf("*"))]
	end := skip(s, len(fence), isNameByte)
	if len(fence) > 2 || end == len(fence) || !strings.HasPrefix(s[end:], fence) {
		return 0
	}
	return end + len(fence)
}

// codeElements hold code, so they are one piece with what is in them.
var codeElements = []string{"code", "kbd", "samp", "tt", "var"}

func tagLength(s string) (int, MarkupKind) {
	end := 1 + strings.IndexAny(s[1:], "<>")
	if end < 2 || s[end] != '>' || !isNameByte(s[1]) && s[1] != '/' && s[1] != '!' {
		return 0, HTMLTag
	}
	name := s[1:skip(s, 1, isNameByte)]
	if isDigit(s[1]) && strings.TrimSuffix(s[1:end], "/") != name { // x <5 and y> 2, unlike <1> or <1/>
		return 0, HTMLTag
	}
	for _, element := range codeElements {
		if name != element {
			continue
		}
		closing := "</" + element + ">"
		if at := strings.Index(s, closing); at >= 0 {
			return at + len(closing), Code
		}
	}
	return end + 1, HTMLTag
}

// bracedLength reads {name} or {{name}}.
func bracedLength(s string) int {
	depth := skip(s, 0, oneOf("{"))
	inside := strings.IndexAny(s[depth:], "{}")
	if inside < 0 || !strings.HasPrefix(s[depth+inside:], strings.Repeat("}", depth)) {
		return 0
	}
	return 2*depth + inside
}

// percentLength reads %s, %1$s, %(name)s, %.2f, %1, %NAME and %NAME%.
func percentLength(s string, afterNumber bool) int {
	if name := skip(s, 1, func(c byte) bool { return isUpper(c) || c == '_' }); name > 2 && !afterNumber {
		name = skip(s, name, isDigit)
		return max(name, closedBy(s, name, '%'))
	}
	position := skip(s, 1, isDigit)
	verb := max(1, closedBy(s, position, '$'))
	if strings.HasPrefix(s, "%(") {
		verb = max(1, closedBy(s, skip(s, 2, isNameByte), ')'))
	}
	verb = skip(s, verb, oneOf("-+#.0123456789"))
	verb = skip(s, verb, oneOf("lz"))
	isVerb := verb < len(s) && (isLetter(s[verb]) || s[verb] == '@')
	startsWord := verb+1 < len(s) && isLetter(s[verb+1])
	switch {
	case isVerb && !startsWord && !afterNumber:
		return verb + 1
	case position > 1 && !afterNumber:
		return position
	}
	return 0
}

// dollarLength reads $name, $name$, ${name} and $(name). $5 is a price.
func dollarLength(s string) int {
	switch {
	case strings.HasPrefix(s, "${"):
		return closedBy(s, skip(s, 2, isNameByte), '}')
	case strings.HasPrefix(s, "$("):
		return closedBy(s, skip(s, 2, isNameByte), ')')
	case len(s) > 1 && isLetter(s[1]):
		end := skip(s, 1, isNameByte)
		return max(end, closedBy(s, end, '$'))
	}
	return 0
}

func entityLength(s string) int {
	start := max(1, closedBy(s, 1, '#'))
	end := skip(s, start, isNameByte)
	if end-start < 2 {
		return 0
	}
	return closedBy(s, end, ';')
}

func acceleratorLength(s string) int {
	if len(s) >= len("(~S)") && oneOf("~_&")(s[1]) && isNameByte(s[2]) {
		return closedBy(s, 3, ')')
	}
	return 0
}

// addressAround finds the address whose "://", "www." or "@" has its mark at i.
// The length counts from i, and is 0 if there is none.
func addressAround(s string, i int) (start, length int) {
	inAddress := func(c byte) bool { return c > ' ' && c < 0x7F && !oneOf("<>\"`")(c) }
	inDomain := func(c byte) bool { return isNameByte(c) || c == '.' || c == '-' }
	switch {
	case strings.HasPrefix(s[i:], "://"), s[i] == '.' && strings.HasSuffix(s[:i], "www"):
		start = skipBack(s, i, isLetter)
	case s[i] == '@':
		start = skipBack(s, i, func(c byte) bool { return inDomain(c) || c == '+' })
		inAddress = inDomain
	default:
		return i, 0
	}
	rest := strings.TrimRight(s[i:skip(s, i+1, inAddress)], ".,;:!?')]")
	hasHost := strings.Trim(rest, ":/@.") != "" && (s[i] != '@' || strings.Contains(rest, "."))
	if start == i || !hasHost {
		return i, 0
	}
	return start, len(rest)
}
