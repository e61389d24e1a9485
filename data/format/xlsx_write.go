package format

import (
	"archive/zip"
	"bufio"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"

	"iikae/data/message"
)

const exportedSheet = "iikae"

const (
	sheetNamespace = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	relationTypes  = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	relationsStart = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	contentType    = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// fixedParts are all of a workbook but its sheet. Style 1 is wrapped text and 2
// the header; both have number format 49, so what is typed in stays text too.
var fixedParts = [][2]string{
	{"[Content_Types].xml", `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>` +
		`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + contentType + `worksheet+xml"/>` +
		`<Override PartName="/xl/styles.xml" ContentType="` + contentType + `styles+xml"/></Types>`},
	{"_rels/.rels", relationsStart +
		`<Relationship Id="rId1" Type="` + relationTypes +
		`/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
	{"xl/workbook.xml", `<workbook ` + sheetNamespace + ` xmlns:r="` + relationTypes +
		`"><bookViews><workbookView/></bookViews>` +
		`<sheets><sheet name="` + exportedSheet + `" sheetId="1" r:id="rId1"/></sheets></workbook>`},
	{"xl/_rels/workbook.xml.rels", relationsStart +
		`<Relationship Id="rId1" Type="` + relationTypes + `/worksheet" Target="worksheets/sheet1.xml"/>` +
		`<Relationship Id="rId2" Type="` + relationTypes + `/styles" Target="styles.xml"/></Relationships>`},
	{"xl/styles.xml", `<styleSheet ` + sheetNamespace + `><fonts count="2">` +
		`<font><sz val="11"/><name val="Yu Gothic"/></font>` +
		`<font><b/><sz val="11"/><name val="Yu Gothic"/></font></fonts>` +
		`<fills count="3"><fill><patternFill patternType="none"/></fill>` +
		`<fill><patternFill patternType="gray125"/></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FFE7ECF2"/></patternFill></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		`<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>` +
		`<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1">` +
		`<alignment vertical="top" wrapText="1"/></xf>` +
		`<xf numFmtId="49" fontId="1" fillId="2" borderId="0" xfId="0" ` +
		`applyNumberFormat="1" applyFont="1" applyFill="1"/></cellXfs>` +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`},
}

// writeXLSX writes one sheet of strings under a frozen header with filters.
func writeXLSX(w io.Writer, t Table) ([]message.Message, error) {
	if len(t.Rows) >= maxSheetRows {
		return nil, &Error{
			Cause:  message.New("a sheet holds at most 1,048,575 pairs"),
			Remedy: message.New("export as TSV or TMX"),
		}
	}
	z := zip.NewWriter(w)
	part := func(name string, fill func(*bufio.Writer)) error {
		modified := time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)
		f, err := z.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: modified})
		if err != nil {
			return err
		}
		out := bufio.NewWriter(f)
		fmt.Fprint(out, xml.Header)
		fill(out)
		return out.Flush()
	}
	for _, p := range fixedParts {
		if err := part(p[0], func(out *bufio.Writer) { fmt.Fprint(out, p[1]) }); err != nil {
			return nil, err
		}
	}
	err := part("xl/worksheets/sheet1.xml", func(out *bufio.Writer) { writeSheet(out, t) })
	return nil, cmp.Or(err, z.Close())
}

func writeSheet(out *bufio.Writer, t Table) {
	header := t.header()
	fmt.Fprint(out, `<worksheet `+sheetNamespace+`><sheetViews><sheetView workbookViewId="0">`+
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`)
	for i, width := range columnWidths(t) {
		fmt.Fprintf(out, `<col min="%d" max="%[1]d" width="%d" style="1" customWidth="1"/>`, i+1, width)
	}
	fmt.Fprint(out, `</cols><sheetData>`)
	writeRow := func(line, style int, cells []string) {
		fmt.Fprintf(out, `<row r="%d">`, line)
		for i, cell := range cells {
			if cell != "" {
				fmt.Fprintf(out, `<c r="%s%d" s="%d" t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`,
					columnName(i), line, style, escapeCell(cell))
			}
		}
		fmt.Fprint(out, "</row>\n")
	}
	writeRow(1, 2, header)
	for i, r := range t.Rows {
		writeRow(i+2, 1, t.cells(r))
	}
	last := max(len(t.Rows)+1, 2)
	fmt.Fprintf(out, `</sheetData><autoFilter ref="A1:%s%d"/>`, columnName(len(header)-1), last)
	var lists []string
	for i, name := range t.Extra {
		if choices := t.Choices[name]; len(choices) > 0 {
			const validation = `<dataValidation type="list" allowBlank="1" sqref="%s2:%[1]s%d">` +
				`<formula1>"%s"</formula1></dataValidation>`
			formula := strings.ReplaceAll(strings.Join(choices, ","), `"`, `""`)
			lists = append(lists, fmt.Sprintf(validation, columnName(i+2), last, escapeCell(formula)))
		}
	}
	if len(lists) > 0 {
		fmt.Fprintf(out, `<dataValidations count="%d">%s</dataValidations>`, len(lists), strings.Join(lists, ""))
	}
	fmt.Fprint(out, `</worksheet>`)
}

// columnWidths fits the first rows, in half-width characters. Longer text wraps.
func columnWidths(t Table) []int {
	const narrowest, widest, margin = 12, 56, 4
	widths := make([]int, 2+len(t.Extra))
	fit := func(cells []string) {
		for i, cell := range cells {
			width := margin
			for _, r := range cell {
				width++
				if r >= 0x2E80 {
					width++
				}
			}
			widths[i] = min(max(widths[i], width, narrowest), widest)
		}
	}
	fit(t.header())
	for _, r := range t.Rows[:min(len(t.Rows), sampleSize)] {
		fit(t.cells(r))
	}
	return widths
}

// columnName gives the letters of a 0-based column.
func columnName(i int) string {
	letter := string(rune('A' + i%26))
	if i < 26 {
		return letter
	}
	return columnName(i/26-1) + letter
}

// escapeLookalike matches text that a reader could take for the start of an escape.
var escapeLookalike = regexp.MustCompile(`_(x[0-9A-Fa-f]{4})`)

func escapeCell(s string) string {
	if strings.Contains(s, "_x") {
		s = escapeLookalike.ReplaceAllString(s, "_x005F_$1")
	}
	return escapeXML(s, "_x%04X_")
}
