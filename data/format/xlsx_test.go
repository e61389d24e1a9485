package format

import (
	"archive/zip"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// workbookOf zips shared strings and sheets, named S1, S2 and so on. A sheet
// that starts with ! is hidden.
func workbookOf(shared string, sheets ...string) string {
	var b strings.Builder
	z := zip.NewWriter(&b)
	put := func(name, content string) {
		w, _ := z.Create(name)
		_, _ = io.WriteString(w, content)
	}
	var list, relations string
	for i, sheet := range sheets {
		state := "visible"
		if strings.HasPrefix(sheet, "!") {
			state = "hidden"
		}
		list += fmt.Sprintf(`<sheet name="S%d" r:id="r%[1]d" state="%s"/>`, i+1, state)
		relations += fmt.Sprintf(`<Relationship Id="r%d" Target="/xl/s%[1]d.xml"/>`, i+1)
		put(fmt.Sprintf("xl/s%d.xml", i+1), "<worksheet>"+sheet+"</worksheet>")
	}
	put("xl/workbook.xml", "<workbook>"+list+"</workbook>")
	put("xl/_rels/workbook.xml.rels", `<Relationships>`+relations+
		`<Relationship Type="a/sharedStrings" Target="t.xml"/></Relationships>`)
	put("xl/t.xml", "<sst>"+shared+"</sst>")
	_ = z.Close()
	return b.String()
}

// sheetOf writes tab-separated rows as inline strings.
func sheetOf(tsv string) (sheet string) {
	for line := range strings.Lines(tsv) {
		sheet += "<row>"
		for cell := range strings.SplitSeq(strings.TrimSuffix(line, "\n"), "\t") {
			sheet += `<c t="inlineStr"><is><t>` + escapeCell(cell) + `</t></is></c>`
		}
		sheet += "</row>"
	}
	return sheet
}

const (
	richStrings = `<si><r><t>灯り</t></r><r><rPr><b/></rPr><t>が_x000D_&#10;つく</t></r><rPh><t>アカリ</t></rPh></si><si>` +
		`<t>題</t></si>`
	mixedSheet = `<row r="2"><c r="A2" t="s"><v>1</v></c><c r="B2" t="s"><v>1</v></c></row>` +
		`<row r="5" hidden="1"><c r="B5" t="s"><v>0</v></c><c><v>0.30000000000000004</v></c><c t="str"><f>A1</f>` +
		`<v>It is on.</v></c>` +
		`<c t="e"><v>#N/A</v></c><c t="b"><v>1</v></c></row><mergeCell ref="A2:C2"/>`
)

func TestWorkbookCells(t *testing.T) {
	s, err := ReadSheet(input(workbookOf(richStrings, mixedSheet)), Options{})
	want := []SheetRow{{2, []string{"題", "", "", "", "", ""}},
		{5, []string{"", "灯りがつく", "0.3", "It is on.", "", "TRUE"}}}
	if err != nil || !reflect.DeepEqual(s.Rows, want) ||
		s.Report.String() != `Excel workbook, sheet "S1", 1 hidden row included` {
		t.Errorf("got %+v, %q, %v", s.Rows, s.Report, err)
	}
}

func TestSeveralSheets(t *testing.T) {
	book := workbookOf("", sheetOf("表紙\n"), sheetOf("春の号\n\nNo.\t原文\t訳文\n"+pairsAs("N\tJ\tE\n")),
		sheetOf("The lamp is on.\t灯りがついている。\n"), "!"+sheetOf("隠れている。\tIt is hidden.\n"))
	c, err := ReadCorpus(t.Context(), []Input{input(book)}, Options{})
	want := append(slices.Clone(plainPairs), Pair{"灯りがついている。", "The lamp is on."})
	if err != nil || !slices.Equal(c.Pairs, want) ||
		!slices.Equal(c.Report.UnreadSheets, []string{"S1", "S4"}) ||
		!strings.Contains(c.Report.Skipped[0].String(), `sheet "S2", line 1`) {
		t.Errorf("got %+v, %v", c, err)
	}
	for _, name := range []string{"s4", "4"} {
		c, err = ReadCorpus(t.Context(), []Input{input(book)}, Options{Sheet: name})
		if pairs, _ := shown(c); err != nil || pairs != "隠れている。|It is hidden." {
			t.Errorf("sheet %s: got %q, %v", name, pairs, err)
		}
	}
	_, err = ReadCorpus(t.Context(), []Input{input(book)}, Options{Sheet: "S9"})
	wantError(t, err, 0, `"S3"`)
}

func TestWorkbookRefusals(t *testing.T) {
	whole := workbookOf("", sheetOf(plainTSV))
	const compoundFile = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	for words, content := range map[string]string{
		"cut short": whole[:len(whole)-30],
		".xls":      compoundFile,
		"password":  compoundFile + savedAs(UTF16LE, "EncryptedPackage"),
		"200 times": workbookOf("", strings.Repeat(" ", smallZipPart+1)),
		"256 MiB of text": workbookOf("<si><t>"+strings.Repeat("a", 1<<20)+"</t></si>",
			strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 1025)),
		"is missing": workbookOf("", mixedSheet),
		"1,048,576":  workbookOf("", `<row r="2000000"/>`),
		"empty":      workbookOf("", ""),
	} {
		_, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{})
		wantError(t, err, 0, words)
	}
}

func TestResourcesInEveryContainer(t *testing.T) {
	for name, save := range map[string]func(string) string{
		"xlsx":   func(s string) string { return workbookOf("", sheetOf(s)) },
		"UTF-16": func(s string) string { return savedAs(UTF16BE, s) },
		"CP932":  func(s string) string { return savedAs(CP932, s) },
		"EUC-JP": func(s string) string { return savedAs(EUCJP, s) },
	} {
		t.Run(name, func(t *testing.T) {
			text, err := ReadText(t.Context(), input(save("雨 が\t3\n合計\t2\nTotal\t5\n")), Options{})
			if err != nil || !reflect.DeepEqual(text.Counts, []Count{{[]string{"雨", "が"}, 3}, {[]string{"合計"}, 2}}) {
				t.Errorf("counts: %v, %v", text.Counts, err)
			}
			s, err := ReadSynonyms(t.Context(), input(save("見出し語\t同義語1\t備考\nとても\tすごく\tくだけた言い方\n")), Options{})
			if err != nil || len(s.Groups) != 1 || len(s.Groups[0]) != 2 {
				t.Errorf("synonyms: %v, %v", s.Groups, err)
			}
			d, err := ReadDictionary(t.Context(), input(save("あかり\tlamp; light\n")), Options{})
			if err != nil || !slices.Equal(d.Entries[0].Glosses, []string{"lamp", "light"}) {
				t.Errorf("dictionary: %v, %v", d.Entries, err)
			}
			c, err := ReadCandidates(t.Context(), input(save("寒いです。\t寒いね。\tIt is cold.\n")), Options{}, nil)
			if err != nil || !slices.Equal(c.Rows, []Candidate{{"寒いです。", "寒いね。", "It is cold."}}) {
				t.Errorf("candidates: %v, %v", c.Rows, err)
			}
		})
	}
	text, err := ReadText(t.Context(), input(workbookOf("", sheetOf("No.\t本文\n1\t雨だね。\n2\t寒いね。\n"))), Options{})
	if err != nil || !slices.Equal(text.Sentences, []string{"雨だね。", "寒いね。"}) {
		t.Errorf("sentences: %q, %v", text.Sentences, err)
	}
}
