package format

import (
	"bufio"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"iikae/data/message"
)

// Table is pairs to be written, with optional detail columns.
type Table struct {
	Source, Target Language
	Extra          []string // names of the detail columns
	// Choices gives detail columns, by name, a drop-down list in a workbook.
	// A choice has no comma.
	Choices map[string][]string
	Rows    []Row

	// Kept are the files that rows came from. TMX takes its units from them, with the
	// Corrections made and dated with Time. Other formats say what they leave out.
	Kept        []Kept
	Corrections Corrections
	Time        time.Time
	Whole       bool // the rows are the whole corpus, so every unit of a memory is wanted
}

// Row is a pair and its details, in the order of Table.Extra.
type Row struct {
	Pair
	Extra      []string
	Paraphrase *Paraphrase // nil for a pair of the corpus
}

// Paraphrase says where a row that is one came from.
type Paraphrase struct {
	ID       string
	Of       Pair // in the corpus, as corrected
	Rejected bool
}

// sides names the two sides, by language where that tells them apart.
func (t Table) sides() []string {
	names := []string{string(t.Source), string(t.Target)}
	if t.Source == t.Target || slices.Contains(names, "") || slices.Contains(names, string(Undetermined)) {
		names = []string{"source", "target"}
	}
	return names
}

// header labels the columns so that the file can be added again. A rare
// language's bare code would pass for a word.
func (t Table) header() []string {
	names := t.sides()
	for i, role := range []string{"source", "target"} {
		if isCode := len(names[i]) <= 3; isCode && parseLabel(names[i]).language == "" {
			names[i] = role + " (" + names[i] + ")"
		}
	}
	return append(names, t.Extra...)
}

// cells gives a row as wide as the header.
func (t Table) cells(r Row) []string {
	cells := make([]string, 2+len(t.Extra))
	cells[0], cells[1] = r.Source, r.Target
	copy(cells[2:], r.Extra)
	return cells
}

// Writable describes a format that can be written.
type Writable struct {
	Format    Format
	Extension string // with its dot; empty for two files, which end in their languages
	Title     message.Message
}

// Writables lists the formats that can be written.
func Writables() (list []Writable) {
	for _, c := range codecs() {
		if c.write != nil {
			list = append(list, Writable{c.format, c.extensions[0], message.New(c.title)})
		}
	}
	return append(list, Writable{Parallel, "", message.New("Two parallel files")})
}

// Write writes t in format f, by default TSV. The warnings are for the user.
func Write(w io.Writer, f Format, t Table) (warnings []message.Message, err error) {
	c := cmp.Or(f, TSV).codec()
	if c.write == nil {
		writable := formatsWith(func(c codec) bool { return c.write != nil })
		return nil, &Error{
			Cause:  message.New("cannot write %s as one file", string(f)),
			Remedy: message.New("use %s", oneOf(writable)),
		}
	}
	warnings, err = c.write(w, t)
	return append(warnings, t.losses(c.format)...), err
}

// Destination is the file, or the two files, that a table is written to.
type Destination struct {
	Format Format
	Paths  []string
	gzip   bool
}

// Destination settles what path means. Without f, the extension picks the
// format, and that of either language picks two files: corpus.ja and corpus.en.
// A further .gz compresses.
func (t Table) Destination(path string, f Format) (Destination, error) {
	d := Destination{Format: f, Paths: []string{path}, gzip: strings.EqualFold(filepath.Ext(path), ".gz")}
	name := path
	if d.gzip {
		name = path[:len(path)-len(".gz")]
	}
	extension, sides := filepath.Ext(name), t.sides()
	isSide := slices.Contains(sides, strings.ToLower(strings.TrimPrefix(extension, ".")))
	if f == Parallel || f == "" && isSide {
		stem, packed := name, path[len(name):]
		if isSide {
			stem = strings.TrimSuffix(name, extension)
		}
		d.Format = Parallel
		d.Paths = []string{stem + "." + sides[0] + packed, stem + "." + sides[1] + packed}
	}
	var known []string
	for _, c := range codecs() {
		if d.Format == "" && slices.Contains(c.extensions, strings.ToLower(extension)) {
			d.Format = c.format
		}
		if c.write != nil {
			known = append(known, c.extensions[0])
		}
	}
	if d.Format == "" {
		return d, &Error{
			File:   path,
			Cause:  message.New("cannot write %s files", extension),
			Remedy: message.New("end the name with %s, or give %s", oneOf(known), flagFormat),
		}
	}
	return d, nil
}

// Write writes t whole or not at all. Without overwrite, an existing file gives
// an error that is fs.ErrExist.
func (d Destination) Write(t Table, overwrite bool) (warnings []message.Message, err error) {
	outputs := make([]output, len(d.Paths))
	for i, path := range d.Paths {
		fill := func(w io.Writer) (err error) {
			if d.Format == Parallel {
				return writeSide(w, t, i)
			}
			warnings, err = Write(w, d.Format, t)
			return err
		}
		outputs[i] = output{path, fill}
		if d.gzip {
			outputs[i].fill = func(w io.Writer) error {
				z := gzip.NewWriter(w)
				return cmp.Or(fill(z), z.Close())
			}
		}
	}
	if err := writeAtomic(overwrite, outputs...); err != nil {
		return nil, err
	}
	if d.Format == Parallel {
		warnings = t.losses(Parallel)
	}
	if d.Format == Parallel && len(t.Extra) > 0 {
		warnings = append(warnings,
			message.New("two parallel files hold only the sentences, so the details were left out"))
	}
	return warnings, nil
}

// WriteFile writes t to the Destination that path's extension picks.
func WriteFile(path string, t Table, overwrite bool) (warnings []message.Message, err error) {
	d, err := t.Destination(path, "")
	if err != nil {
		return nil, err
	}
	return d.Write(t, overwrite)
}

// writeSide writes one column, a sentence a line.
func writeSide(w io.Writer, t Table, column int) error {
	out := bufio.NewWriter(w)
	for _, r := range t.Rows {
		fmt.Fprintln(out, breaksToSpaces.Replace(t.cells(r)[column]))
	}
	return out.Flush()
}
