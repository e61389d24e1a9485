package format

import (
	"archive/zip"
	"cmp"
	"compress/flate"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"

	"iikae/data/message"
)

// Limits on a workbook. Sheets of real text deflate to about a tenth.
const (
	maxZipRatio   = 200
	smallZipPart  = 8 << 20 // bytes, below which any ratio passes
	maxSheets     = 1000
	maxSheetRows  = 1 << 20 // Excel's own
	maxSheetCells = 10_000_000
)

// A workbook is an open xlsx file (ECMA-376, strict or transitional) or .ods file.
type workbook struct {
	*document
	parts        map[string]*zip.File // by lower-case name
	sheets       []sheetEntry
	shared       []richText
	struckStyles []bool // by a cell's style number
	cells, size  int    // read so far
	unpacked     uint64
}

type sheetEntry struct {
	name, part string
	hidden     bool
	read       *worksheet // if the format does not keep its sheets apart
}

func isWorkbook(d *document) bool { return strings.HasPrefix(d.data, "PK\x03\x04") }

func openWorkbook(d *document) (*workbook, error) {
	z, err := zip.NewReader(strings.NewReader(d.data), int64(len(d.data)))
	if err != nil {
		return nil, d.fail(0, "it is not a whole xlsx workbook or zip archive, so it may be cut short",
			"copy or save it again")
	}
	w := &workbook{document: d, parts: map[string]*zip.File{}}
	for _, f := range z.File {
		name := strings.TrimPrefix(strings.ReplaceAll(f.Name, `\`, "/"), "/")
		w.parts[strings.ToLower(name)] = f
	}
	if w.parts[odsContent] != nil {
		return w, w.readODS()
	}
	w.report.Format = XLSX
	main := "xl/workbook.xml"
	if w.parts["_rels/.rels"] != nil {
		_, byType, err := w.relations("")
		if err != nil {
			return nil, err
		}
		main = cmp.Or(byType["officeDocument"], main)
	}
	isOtherDocument := strings.HasPrefix(main, "word/") || strings.HasPrefix(main, "ppt/")
	if w.parts[main] == nil || !strings.HasSuffix(main, ".xml") || isOtherDocument {
		return nil, w.notASpreadsheet()
	}
	byID, byType, err := w.relations(main)
	if err != nil {
		return nil, err
	}
	err = w.scan(main, func(n *node) error {
		state := n.attr("state")
		hidden := state != "" && state != "visible"
		return w.addSheet(sheetEntry{name: n.attr("name"), part: byID[n.attr("id")], hidden: hidden})
	}, "sheet")
	if part := byType["styles"]; err == nil && w.parts[part] != nil {
		err = w.readStyles(part)
	}
	if part := byType["sharedStrings"]; err == nil && part != "" {
		err = w.scan(part, func(n *node) error {
			text := readRichText(n)
			w.shared = append(w.shared, text)
			w.spend(0, len(text.ownFont)+len(text.text)/2) // the cells that use it count it in full
			return w.addUsage(1, 0)
		}, "si")
	}
	return w, err
}

func (w *workbook) addSheet(entry sheetEntry) error {
	w.sheets = append(w.sheets, entry)
	if len(w.sheets) > maxSheets {
		return w.fail(0, "it has more than the limit of 1,000 sheets", remedySplit)
	}
	return nil
}

func (w *workbook) notASpreadsheet() *Error {
	return w.fail(0, "it is a zip archive or a document (.xlsb, .docx), not an .xlsx or .ods workbook",
		"unpack it, or save it as .xlsx or CSV").because(SkipOtherKind)
}

// addUsage bounds what a small file can expand to by repeating a shared string or
// naming far-off cells.
func (w *workbook) addUsage(cells, size int) error {
	w.cells += cells
	w.size += size
	if w.cells > maxSheetCells || w.size > MaxSize {
		return w.fail(0, "it holds more than the limit of 10 million cells or 256 MiB of text", remedySplit)
	}
	return nil
}

// relations gives the parts that one part refers to.
func (w *workbook) relations(part string) (byID, byType map[string]string, err error) {
	byID, byType = map[string]string{}, map[string]string{}
	dir, name := path.Split(part)
	err = w.scan(dir+"_rels/"+name+".rels", func(n *node) error {
		target, absolute := strings.CutPrefix(strings.ToLower(n.attr("Target")), "/")
		if !absolute {
			target = path.Join(dir, target)
		}
		byID[n.attr("Id")], byType[path.Base(n.attr("Type"))] = target, target
		return nil
	}, "Relationship")
	return byID, byType, err
}

// scan streams one part. Its stated size can be trusted: archive/zip fails on more.
func (w *workbook) scan(part string, visit func(*node) error, units ...string) error {
	f := w.parts[part]
	if f == nil {
		return w.failWith(0, message.New("the workbook is damaged: it lacks %q", part), message.New(remedyExport))
	}
	size := f.UncompressedSize64
	w.unpacked += min(size, maxStreamed+1)
	w.expanded.add(int(min(size, maxStreamed+1)))
	switch {
	case f.Flags&1 != 0:
		return w.fail(0, "it is encrypted", "save a copy without a password")
	case w.unpacked > maxStreamed, w.expanded.isTooLarge(),
		size > smallZipPart && size/maxZipRatio > min(f.CompressedSize64, uint64(len(w.data))):
		return w.fail(0, "it unpacks to more than the limit of 1 GiB or 200 times its size", remedySplit)
	}
	r, err := f.Open()
	if err != nil {
		return w.badXML(err, 0)
	}
	defer r.Close()
	err = w.scanXML(r, nil, visit, units...)
	if e, ok := errors.AsType[*Error](err); ok && e.Line > 0 {
		// A part's lines mean nothing to the user.
		return w.failWith(0, message.New("%s in part %s", e.Cause, part), message.New(remedyExport))
	}
	return err
}

// archiveError puts the errors of unpacking a part into our own words.
func archiveError(err error) message.Message {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	switch {
	case corrupt, errors.Is(err, zip.ErrChecksum), errors.Is(err, zip.ErrFormat):
		return message.New("its compressed data is not valid")
	case errors.Is(err, zip.ErrAlgorithm):
		return message.New("it is compressed by an unknown method")
	}
	return message.Of(err)
}

// chosen gives the sheet of that name or number, or else every visible one.
func (w *workbook) chosen(name string) ([]sheetEntry, error) {
	if name == "" {
		return slices.DeleteFunc(slices.Clone(w.sheets), func(s sheetEntry) bool { return s.hidden }), nil
	}
	var names []string
	for i, s := range w.sheets {
		if strings.EqualFold(Clean(s.name), Clean(name)) {
			return w.sheets[i : i+1], nil
		}
		names = append(names, strconv.Quote(s.name))
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= len(w.sheets) {
		return w.sheets[n-1 : n], nil
	}
	return nil, w.failWith(0, message.New("it has no sheet %q", name),
		message.New("give %s a number, or %s", flagSheet, oneOf(names)))
}

// unread names the sheets that are not among those read.
func (w *workbook) unread(read []string) (names []string) {
	for _, s := range w.sheets {
		if !slices.Contains(read, s.name) {
			names = append(names, s.name)
		}
	}
	return names
}
