package sources

import (
	"os"
	"path/filepath"
	"strings"

	"iikae/data/format"
)

// The readers' own types, for callers that cannot import them.
type (
	// Input is a file, a folder or a stream, and the name that messages call it by.
	Input = format.Input
	// Report says how an input was read and what was skipped.
	Report = format.Report
	// InputError is a refusal of bad input.
	InputError = format.Error
)

// ReadOptions override what would be guessed about a file. Each is written as
// its flag takes it, and is guessed when empty.
type ReadOptions struct {
	Format, Encoding, Separator, Header, Quotes string
	Source, Target                              string
	Sheet                                       string
	Columns                                     []int
}

// Check reports an option that is not understood.
func (o ReadOptions) Check() error {
	_, err := o.parse()
	return err
}

func (o ReadOptions) parse() (format.Options, error) {
	var first error
	parsed := format.Options{
		Format:    parseOption(o.Format, format.ParseFormat, &first),
		Encoding:  parseOption(o.Encoding, format.ParseEncoding, &first),
		Separator: parseOption(o.Separator, format.ParseSeparator, &first),
		Header:    parseOption(o.Header, format.ParseHeader, &first),
		Quotes:    parseOption(o.Quotes, format.ParseQuotes, &first),
		Source:    parseOption(o.Source, format.ParseLanguage, &first),
		Target:    parseOption(o.Target, format.ParseLanguage, &first),
		Sheet:     o.Sheet,
		Columns:   o.Columns,
	}
	return parsed, first
}

func parseOption[T any](value string, parse func(string) (T, error), first *error) (parsed T) {
	if value != "" && *first == nil {
		parsed, *first = parse(value)
	}
	return parsed
}

// ReadLines decodes the input of a line command, keeping every line.
func ReadLines(in Input, o ReadOptions) ([]string, error) {
	options, err := o.parse()
	if err != nil {
		return nil, err
	}
	return format.ReadLines(in, options)
}

// Languages gives the languages that the options name, which may be none.
func (o ReadOptions) Languages() (source, target format.Language, err error) {
	parsed, err := o.parse()
	return parsed.Source.Primary(), parsed.Target.Primary(), err
}

// pathOf is the absolute path of an input, if its name is that of a file or folder.
func pathOf(in Input) string {
	if _, err := os.Stat(in.Name); err != nil {
		return ""
	}
	path, _ := filepath.Abs(in.Name) // on failure it is not known
	return path
}

// Stem is the name of a file or folder without the extensions of its format and compression.
func Stem(path string) string {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		if name := filepath.Base(path); name == "." || name == ".." {
			path, _ = filepath.Abs(path) // on failure the project is named by its extension alone
		}
		return filepath.Clean(path)
	}
	path = format.Uncompressed(path)
	return strings.TrimSuffix(path, filepath.Ext(path))
}
