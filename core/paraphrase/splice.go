package paraphrase

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/text"
)

// splice replaces a span of s. Where words are spaced, it mends the spaces
// around the replacement and keeps a sentence's opening capital.
func splice(a text.Analyser, s string, span text.Span, with string) string {
	before, after := s[:span.Start], s[span.End:]
	if !a.Spaced() {
		return before + with + after
	}
	if span.Start == span.End || with == "" {
		before, after = strings.TrimRight(before, " "), strings.TrimLeft(after, " ")
		if before == "" && with != "" && startsUpper(s) && !strings.HasPrefix(after, "I ") && !strings.HasPrefix(after, "I'") {
			after = mapFirst(after, unicode.ToLower)
		}
	}
	out := before
	for _, part := range [...]string{with, after} {
		if !strings.HasSuffix(out, " ") && !strings.HasPrefix(part, " ") && a.SpaceBetween(out, part) && !quoted(out, part) {
			out += " "
		} else if strings.HasSuffix(out, " ") && part != "" && !a.SpaceBetween("a", part) {
			out = strings.TrimRight(out, " ")
		}
		out += part
	}
	if span.Start == 0 && startsUpper(s) {
		out = mapFirst(out, unicode.ToUpper)
	}
	return out
}

// quoted reports a straight quotation mark that was written against the replacement.
func quoted(left, right string) bool {
	return strings.HasSuffix(left, `"`) || strings.HasPrefix(right, `"`)
}

func startsUpper(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(r)
}

func mapFirst(s string, f func(rune) rune) string {
	if s == "" {
		return s
	}
	r, size := utf8.DecodeRuneInString(s)
	return string(f(r)) + s[size:]
}

var untouchable = regexp.MustCompile(
	`(?:https?://|www\.)[!-~]+|[\w.+-]+@[\w.-]+|\{[^{}]*\}|<[^<>]+>|%(?:\d+\$|\(\w+\))?[-\d.]*[a-zA-Z@]|\$\w+|&#?\w+;`)

// protected finds the URLs, mail addresses, tags and placeholders of s.
func protected(s string) []text.Span {
	if !strings.ContainsAny(s, "/@{<%$&") && !strings.Contains(s, "www.") {
		return nil
	}
	var spans []text.Span
	for _, m := range untouchable.FindAllStringIndex(s, -1) {
		spans = append(spans, text.Span{Start: m[0], End: m[1]})
	}
	return spans
}
