package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

const odsContent = "content.xml"

// An odsReader reads the sheets of an OpenDocument spreadsheet, which are all in one part.
type odsReader struct {
	*workbook
	effects      map[string]effect // by the name of a style that sets or clears one
	hiddenSheets map[string]bool   // the names of styles
	table        *node             // that is being read
	sheet        *worksheet
	line         int
	merges       []cellRange
}

func (w *workbook) readODS() error {
	w.report.Format = ODS
	if manifest := "meta-inf/manifest.xml"; w.parts[manifest] != nil {
		encrypted := func(*node) error { return w.fail(0, "it is encrypted", "save a copy without a password") }
		if err := w.scan(manifest, encrypted, "encryption-data"); err != nil {
			return err
		}
	}
	r := odsReader{workbook: w, effects: map[string]effect{}, hiddenSheets: map[string]bool{}}
	if styles := "styles.xml"; w.parts[styles] != nil {
		if err := w.scan(styles, r.visit, "style"); err != nil {
			return err
		}
	}
	if err := w.scan(odsContent, r.visit, "style", "table-row"); err != nil {
		return err
	}
	if len(w.sheets) == 0 {
		return w.notASpreadsheet()
	}
	return r.finishSheet()
}

func (r *odsReader) visit(n *node) error {
	if n.name == "style" {
		r.readStyle(n)
		return nil
	}
	table := n.parent
	for table != nil && table.name != "table" {
		table = table.parent
	}
	if table == nil || table.parent == nil || table.parent.name != "spreadsheet" {
		return nil
	}
	if table != r.table {
		if err := r.finishSheet(); err != nil {
			return err
		}
		r.table = table
		r.sheet = &worksheet{}
		r.line = 0
		hidden := r.hiddenSheets[table.attr("style-name")]
		if err := r.addSheet(sheetEntry{name: table.attr("name"), hidden: hidden, read: r.sheet}); err != nil {
			return err
		}
	}
	return r.readRow(n)
}

func (r *odsReader) finishSheet() error {
	merges := r.merges
	r.merges = nil
	for _, cells := range merges {
		if err := r.addUsage(r.sheet.merge(cells), 0); err != nil {
			return err
		}
	}
	if r.sheet == nil {
		return nil
	}
	return r.addPadding(r.sheet)
}

func (r *odsReader) readStyle(style *node) {
	name := style.attr("name")
	if style.child("table-properties").attr("display") == "false" {
		r.hiddenSheets[name] = true
	}
	text := style.child("text-properties")
	struck := text.attr("text-line-through-style")
	position, _, _ := strings.Cut(text.attr("text-position"), " ")
	raised, _ := strconv.ParseFloat(strings.TrimSuffix(position, "%"), 64)
	switch inherited, inherits := r.effects[style.attr("parent-style-name")]; {
	case struck != "" && struck != "none":
		r.effects[name] = omitted
	case position == "super" || raised > 0:
		r.effects[name] = superscript
	case position == "sub" || raised < 0:
		r.effects[name] = subscript
	case struck == "none":
		r.effects[name] = noEffect
	case inherits:
		r.effects[name] = inherited
	}
}

// repeats reads a count that is 1 unless it is given.
func repeats(n *node, attribute string) int {
	count, _ := strconv.Atoi(n.attr(attribute))
	return min(max(count, 1), maxSheetRows+1)
}

func (r *odsReader) readRow(n *node) error {
	var cells []string
	column, size := 0, 0
	for _, c := range n.children {
		if c.name != "table-cell" && c.name != "covered-table-cell" {
			continue
		}
		count := repeats(c, "number-columns-repeated")
		if text := r.cellText(c); trim(text) != "" {
			if column+count > maxColumns {
				return r.tooWide()
			}
			cells = append(cells, make([]string, column-len(cells))...)
			cells = append(cells, slices.Repeat([]string{text}, count)...)
			size += count * len(text)
			if rows := repeats(c, "number-rows-spanned"); rows > 1 {
				r.merges = append(r.merges, cellRange{column + 1, r.line + 1, column + 1, r.line + rows})
			}
		}
		column += count
	}
	count := repeats(n, "number-rows-repeated")
	if len(cells) == 0 {
		r.line += count
		return nil
	}
	if err := r.addUsage(count*len(cells), count*size); err != nil {
		return err
	}
	for range count {
		r.line++
		if r.line > maxSheetRows {
			return r.tooLong()
		}
		r.sheet.addRow(r.line, slices.Clone(cells), cmp.Or(n.attr("visibility"), "visible") != "visible")
	}
	return nil
}

// cellText gives what a cell shows, without its comment.
func (r *odsReader) cellText(cell *node) string {
	if cell.name == "covered-table-cell" {
		return ""
	}
	var text styledText
	for i, paragraph := range cell.all("p") {
		if i > 0 {
			text.write("\n", noEffect)
		}
		r.writeRuns(&text, paragraph, r.effects[cell.attr("style-name")])
	}
	if text.omitted {
		r.sheet.struck++
	}
	return text.take()
}

func (r *odsReader) writeRuns(text *styledText, n *node, e effect) {
	if own, ok := r.effects[n.attr("style-name")]; ok {
		e = own
	}
	for _, c := range n.children {
		switch c.name {
		case "":
			text.write(c.text, e)
		case "s":
			text.write(strings.Repeat(" ", min(repeats(c, "c"), 100)), e)
		case "tab":
			text.write("\t", e)
		case "line-break":
			text.write("\n", e)
		case "annotation", "ruby-text":
		default:
			r.writeRuns(text, c, e)
		}
	}
}
