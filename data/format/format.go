// Package format reads translators' files as people really save them, and
// writes pairs back out.
//
// Every reader opens and decodes its input the same way, guesses whatever
// Options leaves open, says what it found in a Report, and refuses bad input
// with an *Error.
package format

import (
	"io"
	"slices"

	"iikae/data/message"
)

// Format names a file layout, as --format spells it. Empty means guess.
type Format string

// The formats.
const (
	TSV      Format = "tsv"
	CSV      Format = "csv"
	XLSX     Format = "xlsx"
	ODS      Format = "ods"
	TMX      Format = "tmx"
	XLIFF    Format = "xliff"
	PO       Format = "po"
	MO       Format = "mo"
	TBX      Format = "tbx"
	Wordfast Format = "wordfast"
	Tanaka   Format = "tanaka" // the A and B lines of the Tanaka Corpus
	JSONL    Format = "jsonl"
	Parallel Format = "parallel" // two files, line for line
	Plain    Format = "text"     // a sentence a line
	Counts   Format = "counts"   // words, tab, count
	Sudachi  Format = "sudachi"
	Groups   Format = "groups" // a synonym group a line
	EDICT    Format = "edict"  // EDICT2 too
	CEDICT   Format = "cedict"
)

// A codec is what the package can do with one format. A new corpus format is
// a file with these functions and a row in codecs.
type codec struct {
	format     Format
	title      message.Format
	extensions []string // that choose it for writing
	// matches recognises a decoded document. Delimited text has none: it is
	// what remains.
	matches func(*document) bool
	read    func(*document, Options) (Corpus, error)
	write   func(io.Writer, Table) (warnings []message.Message, err error)
}

func codecs() []codec {
	return []codec{
		{
			format: TSV, title: "TSV", extensions: []string{".tsv", ".tab", ".txt", ""},
			read: readDelimited, write: writeTSV,
		},
		{format: CSV, title: "CSV", extensions: []string{".csv"}, read: readDelimited, write: writeCSV},
		{format: XLSX, title: "Excel workbook", extensions: []string{".xlsx"}, read: readXLSX, write: writeXLSX},
		{format: ODS, title: "OpenDocument spreadsheet", read: readXLSX},
		{format: TMX, title: "TMX", extensions: []string{".tmx"}, matches: isTMX, read: readTMX, write: writeTMX},
		{format: XLIFF, title: "XLIFF", matches: isXLIFF, read: readXLIFF},
		{format: PO, title: "PO", matches: isPO, read: readPO},
		{format: MO, title: "gettext MO", read: readMO},
		{format: TBX, title: "TBX", matches: isTBX, read: readTBX},
		{format: Wordfast, title: "Wordfast memory", matches: isWordfast, read: readWordfast},
		{format: Tanaka, title: "Tanaka Corpus", matches: isTanaka, read: readTanaka},
		{
			format: JSONL, title: "JSON Lines", extensions: []string{".jsonl", ".ndjson"},
			matches: isJSONL, read: readJSONL, write: writeJSONL,
		},
		{format: Parallel, title: "two line-parallel files"},
		{format: Plain, title: "a sentence a line"},
		{format: Counts, title: "N-gram counts"},
		{format: Sudachi, title: "Sudachi synonyms"},
		{format: Groups, title: "a synonym group a line"},
		{format: EDICT, title: "EDICT"},
		{format: CEDICT, title: "CC-CEDICT"},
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

// title is the format's name in a report.
func (f Format) title() message.Message {
	if c := f.codec(); c.title != "" {
		return message.New(c.title)
	}
	return message.Verbatim(string(f))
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
func (d *document) refuseStructured(o Options, kind message.Format) error {
	if c, found := recognise(d); found && o.Format == "" {
		return d.failWith(0, message.New("it is %s, not %s", c.title, kind),
			message.New("add it as a corpus, or insist with %s", flagFormat)).because(SkipOtherKind)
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
	case "json":
		return JSONL, nil
	case "edict2":
		return EDICT, nil
	case "cc-cedict":
		return CEDICT, nil
	default:
		if c := Format(name).codec(); c.format != "" {
			return c.format, nil
		}
	}
	all := formatsWith(func(codec) bool { return true })
	return "", message.Errorf("unknown format %q: use %s", s, oneOf(all))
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
func allowFormat(file string, kind message.Format, f Format, allowed ...Format) error {
	if f == "" || slices.Contains(allowed, f) {
		return nil
	}
	return &Error{
		File:   file,
		Cause:  message.New("%s cannot be read as %s", kind, string(f)),
		Remedy: message.New("set %s to auto, or use %s", flagFormat, oneOf(allowed)),
	}
}
