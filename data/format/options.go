package format

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Options overrides guesses, one for each field. The zero value guesses all.
type Options struct {
	Format         Format
	Encoding       Encoding
	Separator      rune
	Header         Header
	Quotes         Quotes
	Sheet          string // a workbook's, by name or number
	Columns        []int  // 1-based: source, target
	Source, Target Language
}

// Header says whether the first full row of a table names its columns.
type Header uint8

// The values of --header.
const (
	HeaderGuess Header = iota
	HeaderYes
	HeaderNo
)

// Quotes says whether a quote that opens a cell is spreadsheet quoting or text.
type Quotes uint8

// The values of --quotes.
const (
	QuotesGuess Quotes = iota
	QuotesYes
	QuotesNo
)

// ParseHeader reads the value of --header.
func ParseHeader(s string) (Header, error) { return parseAnswer(s, "header", HeaderYes, HeaderNo) }

// ParseQuotes reads the value of --quotes.
func ParseQuotes(s string) (Quotes, error) { return parseAnswer(s, "quotes", QuotesYes, QuotesNo) }

func parseAnswer[T ~uint8](s, question string, yes, no T) (T, error) {
	switch flagValue(s) {
	case "":
		return 0, nil
	case "yes", "y", "true":
		return yes, nil
	case "no", "n", "false", "none":
		return no, nil
	}
	return 0, fmt.Errorf("unknown %s setting %q: use yes, no or guess", question, s)
}

var separatorNames = map[rune]string{'\t': "tab", ',': "comma", ';': "semicolon", '|': "pipe", ' ': "space"}

// ParseSeparator reads the value of --separator: a name or one character.
// Zero means guess.
func ParseSeparator(s string) (rune, error) {
	r, size := utf8.DecodeRuneInString(s)
	if size == len(s) && r != utf8.RuneError && !strings.ContainsRune("\"\r\n", r) && !unicode.IsLetter(r) && !unicode.IsDigit(r) {
		return r, nil
	}
	if s == `\t` {
		return '\t', nil
	}
	name := flagValue(s)
	for r, n := range separatorNames {
		if n == name {
			return r, nil
		}
	}
	if name == "" {
		return 0, nil
	}
	return 0, fmt.Errorf("unknown separator %q: use tab, comma, semicolon, pipe, space or one punctuation mark", s)
}

// flagValue folds case, and gives "" for every way of saying "guess".
func flagValue(s string) string {
	s = strings.ToLower(strings.TrimSpace(s))
	if s == "guess" || s == "auto" {
		return ""
	}
	return s
}
