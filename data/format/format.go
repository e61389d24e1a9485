// Package format reads translators' files as people really save them, and
// writes pairs back out.
//
// Every reader goes through one door (open, then decode), guesses whatever
// Options leaves open, says what it found in a Report, and refuses bad input
// with an *Error.
package format

import (
	"fmt"
	"io"
	"slices"
	"strings"
)

// Format names a file layout, as --format spells it. Empty means guess.
type Format string

// The formats.
const (
	TSV      Format = "tsv"
	CSV      Format = "csv"
	XLSX     Format = "xlsx"
	TMX      Format = "tmx"
	XLIFF    Format = "xliff"
	PO       Format = "po"
	JSONL    Format = "jsonl"
	Parallel Format = "parallel" // two files, line for line
	Plain    Format = "text"     // a sentence a line
	Counts   Format = "counts"   // words, tab, count
	Sudachi  Format = "sudachi"
	Groups   Format = "groups" // a synonym group a line
	EDICT    Format = "edict"  // EDICT2 too
)

// A codec is what the package can do with one format. A new corpus format is
// a file with these functions and a row in codecs.
type codec struct {
	format     Format
	title      string
	extensions []string // that choose it for writing
	// matches recognises a decoded document. Delimited text has none: it is
	// what remains.
	matches func(*document) bool
	read    func(*document, Options) (Corpus, error)
	write   func(io.Writer, Table) (warnings []string, err error)
}

func codecs() []codec {
	return []codec{
		{format: TSV, title: "TSV", extensions: []string{".tsv", ".tab", ".txt", ""}, read: readDelimited, write: writeTSV},
		{format: CSV, title: "CSV", extensions: []string{".csv"}, read: readDelimited, write: writeCSV},
		{format: XLSX, title: "Excel workbook", extensions: []string{".xlsx"}, read: readXLSX, write: writeXLSX},
		{format: TMX, title: "TMX", extensions: []string{".tmx"}, matches: isTMX, read: readTMX, write: writeTMX},
		{format: XLIFF, title: "XLIFF", matches: isXLIFF, read: readXLIFF},
		{format: PO, title: "PO", matches: isPO, read: readPO},
		{format: JSONL, title: "JSON Lines", extensions: []string{".jsonl", ".ndjson"}, matches: isJSONL, read: readJSONL, write: writeJSONL},
		{format: Parallel, title: "two line-parallel files"},
		{format: Plain, title: "a sentence a line"},
		{format: Counts, title: "N-gram counts"},
		{format: Sudachi, title: "Sudachi synonyms"},
		{format: Groups, title: "a synonym group a line"},
		{format: EDICT, title: "EDICT"},
	}
}

// codec returns the zero codec for an unknown format.
func (f Format) codec() codec {
	for _, c := range codecs() {
		if c.format == f {
			return c
		}
	}
	return codec{}
}

// recognise gives the codec that a decoded document's content calls for.
func recognise(d *document) (codec, bool) {
	for _, c := range codecs() {
		if c.matches != nil && c.matches(d) {
			return c, true
		}
	}
	return codec{}, false
}

// refuseStructured keeps markup from being read as lines of text.
func (d *document) refuseStructured(o Options, kind string) error {
	if c, found := recognise(d); found && o.Format == "" {
		return d.fail(0, "it is "+c.title+", not "+kind, "add it as a corpus, or insist with --format")
	}
	return nil
}

// ParseFormat reads the value of --format.
func ParseFormat(s string) (Format, error) {
	switch name := flagValue(s); name {
	case "":
		return "", nil
	case "xlf":
		return XLIFF, nil
	case "edict2":
		return EDICT, nil
	default:
		if c := Format(name).codec(); c.format != "" {
			return c.format, nil
		}
	}
	return "", fmt.Errorf("unknown format %q: use %s", s, oneOf(formatsWith(func(codec) bool { return true })))
}

func formatsWith(keep func(codec) bool) []Format {
	var formats []Format
	for _, c := range codecs() {
		if keep(c) {
			formats = append(formats, c.format)
		}
	}
	return formats
}

// allowFormat refuses a --format that cannot hold the kind of data being read.
func allowFormat(file, kind string, f Format, allowed ...Format) error {
	if f == "" || slices.Contains(allowed, f) {
		return nil
	}
	return &Error{File: file, Cause: fmt.Sprintf("%s cannot be read as %s", kind, f),
		Remedy: "leave out --format, or use " + oneOf(allowed)}
}

// oneOf lists choices as "a, b or c".
func oneOf[S ~string](choices []S) string {
	var b strings.Builder
	for i, c := range choices {
		switch {
		case i > 0 && i == len(choices)-1:
			b.WriteString(" or ")
		case i > 0:
			b.WriteString(", ")
		}
		b.WriteString(string(c))
	}
	return b.String()
}
