package format

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
)

// declaration matches the encoding that an XML declaration or a PO header names.
var declaration = regexp.MustCompile(
	`\A\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)|[\r\n]"Content-Type:[^"]*charset=([\w.:-]+)`)

// declaredEncoding is what a file says of itself, or "" where the bytes know
// better: editors save a file in Unicode and leave its declaration behind.
func declaredEncoding(data string) Encoding {
	if strings.HasPrefix(data, "\xef\xbb\xbf") || utf8.ValidString(data) {
		return ""
	}
	return legacyDeclaration(data)
}

func declaresLegacyEncoding(data string) bool { return legacyDeclaration(data) != "" }

func legacyDeclaration(data string) Encoding {
	m := declaration.FindStringSubmatch(data[:min(len(data), 16<<10)])
	if m == nil {
		return ""
	}
	e, err := ParseEncoding(m[1] + m[2])
	if err != nil || strings.HasPrefix(string(e), "UTF-") {
		return ""
	}
	return e
}

// decoder is nil for UTF-8.
func (e Encoding) decoder() encoding.Encoding {
	if known, ok := decoders[e]; ok || e == UTF8 {
		return known
	}
	other, _ := htmlindex.Get(string(e))
	return other
}

// registeredEncoding knows the other names in the WHATWG Encoding Standard.
func registeredEncoding(label string) (Encoding, bool) {
	found, err := htmlindex.Get(label)
	if err != nil || found == encoding.Replacement {
		return "", false
	}
	name, err := htmlindex.Name(found)
	return Encoding(strings.ToUpper(name)), err == nil
}
