// Package say prints messages in the user's language. A message is known by
// its English format string, and each package keeps the Japanese for its own
// messages in a catalog.go.
package say

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// Language is a language that messages exist in.
type Language string

// The languages.
const (
	English  Language = "en"
	Japanese Language = "ja"
)

// Catalog maps English format strings to Japanese ones.
type Catalog map[string]string

var japanese = Catalog{}

// Register adds a package's messages. Call it from an init function.
func Register(c Catalog) { maps.Copy(japanese, c) }

// Detect gives the language of the locale that getenv reads.
func Detect(getenv func(string) string) Language {
	if strings.HasPrefix(cmp.Or(getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LANG")), "ja") {
		return Japanese
	}
	return English
}

// Printer formats messages in one language.
type Printer struct {
	catalog Catalog
	numbers *message.Printer
	reword  *strings.Replacer
}

// New gives the printer for a language.
func New(l Language) Printer {
	// Both languages group digits alike.
	p := Printer{numbers: message.NewPrinter(language.English)}
	if l == Japanese {
		p.catalog = japanese
	}
	return p
}

// F formats a message as fmt.Sprintf does, with the digits of numbers grouped and errors relayed.
func (p Printer) F(format string, args ...any) string {
	args = slices.Clone(args)
	for i, arg := range args {
		if err, ok := arg.(error); ok {
			args[i] = p.Relay(err.Error())
		}
	}
	return p.numbers.Sprintf(cmp.Or(p.catalog[format], format), args...)
}

// N formats a message about n things. Japanese has no plural, so only many is in the catalog.
func (p Printer) N(many, one string, n int) string {
	if n == 1 && p.catalog == nil {
		return p.F(one, n)
	}
	return p.F(many, n)
}
