package say

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Errors, warnings and reports reach the app as finished English, made of
// clauses that ": ", "; " or ", " join. Some are stored that way. They are
// translated a clause at a time, and one that is not known stays English.

var clauses = Catalog{}

// RegisterClauses adds translations for Relay. In the English, %d stands for a
// number, %l for a language code and %s for any text; the Japanese has them back
// as ${1}, ${2} and so on. Call it from an init function.
func RegisterClauses(c Catalog) { maps.Copy(clauses, c) }

type clause struct {
	english  *regexp.Regexp
	japanese string
}

// patterns has the longest first, since a clause may hold a shorter one.
var patterns = sync.OnceValue(func() (all []clause) {
	slots := strings.NewReplacer("%d", `([\d,]*\d)`, "%s", `([^;]+?)`, "%l", `([a-z]{2,3})`,
		"rows", "rows?", "lines", "lines?", "cells", "cells?", "sheets", "sheets?")
	for _, english := range slices.SortedFunc(maps.Keys(clauses), func(a, b string) int { return cmp.Or(len(b)-len(a), cmp.Compare(a, b)) }) {
		pattern := strings.ReplaceAll(`^`+slots.Replace(regexp.QuoteMeta(english)), `^([^;]+?)`, `^([^;:,]+?)`) + `(?P<end>$|[:;,] | \()`
		all = append(all, clause{regexp.MustCompile(pattern), clauses[english]})
	}
	return all
})

var joint = regexp.MustCompile(`[:;,] | \(|$`)

// Rewording gives a printer that passes the Japanese of each clause through r. Names and other quoted text do not go through it.
func (p Printer) Rewording(r *strings.Replacer) Printer {
	p.reword = r
	return p
}

// Relay translates text that the project wrote in English.
func (p Printer) Relay(text string) string {
	if p.catalog == nil {
		return text
	}
	var out []byte
next:
	for text != "" {
		for _, c := range patterns() {
			if at := c.english.FindStringSubmatchIndex(text); at != nil {
				if p.reword != nil {
					c.japanese = p.reword.Replace(c.japanese)
				}
				out, text = c.english.ExpandString(out, c.japanese+"${end}", text, at), text[at[1]:]
				continue next
			}
		}
		end := joint.FindStringIndex(text)[1]
		out, text = append(out, text[:end]...), text[end:]
	}
	return string(out)
}
