package format

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/data/message"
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

	cellBreak string // what a line break in a workbook's cell stands for, if not for a break in a sentence
}

// The flags that set Options, as messages name them.
const (
	flagFormat    message.Flag = "format"
	flagEncoding  message.Flag = "encoding"
	flagSeparator message.Flag = "separator"
	flagHeader    message.Flag = "header"
	flagQuotes    message.Flag = "quotes"
	flagSheet     message.Flag = "sheet"
	flagColumns   message.Flag = "columns"
	flagSource    message.Flag = "source"
	flagTarget    message.Flag = "target"
)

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
func ParseHeader(s string) (Header, error) { return parseAnswer(s, flagHeader, HeaderYes, HeaderNo) }

// ParseQuotes reads the value of --quotes.
func ParseQuotes(s string) (Quotes, error) { return parseAnswer(s, flagQuotes, QuotesYes, QuotesNo) }

func parseAnswer[T ~uint8](s string, flag message.Flag, yes, no T) (T, error) {
	switch flagValue(s) {
	case "":
		return 0, nil
	case "yes", "y", "true":
		return yes, nil
	case "no", "n", "false", "none":
		return no, nil
	}
	return 0, message.Errorf("unknown %s setting %q: use yes, no or guess", flag, s)
}

var separatorNames = map[rune]string{'\t': "tab", ',': "comma", ';': "semicolon", '|': "pipe", ' ': "space"}

// ParseSeparator reads the value of --separator: a name or one character.
// Zero means guess.
func ParseSeparator(s string) (rune, error) {
	r, size := utf8.DecodeRuneInString(s)
	isOneCharacter := size == len(s) && r != utf8.RuneError
	if isOneCharacter && !strings.ContainsRune("\"\r\n", r) && !unicode.IsLetter(r) && !unicode.IsDigit(r) {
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
	return 0, message.Errorf(
		"unknown separator %q: use tab, comma, semicolon, pipe, space or one punctuation mark", s)
}

// flagValue folds case, and gives "" for every way of saying "guess".
func flagValue(s string) string {
	s = strings.ToLower(strings.TrimSpace(s))
	if s == "guess" || s == "auto" {
		return ""
	}
	return s
}
