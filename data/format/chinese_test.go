package format

import (
	"reflect"
	"strings"
	"testing"
)

func TestCEDICTGivesEachScriptAndNoReferences(t *testing.T) {
	const file = "# CC-CEDICT\r\n#! version=1\r\n" +
		"議員 议员 [yi4 yuan2] /legislator; member (of a council)/CL:位[wei4]/\r\n" +
		"山 山 [[shan1]] /mountain/\r\n" +
		"峯 峯 [feng1] /variant of 峰[feng1]/\r\n" +
		"河 [he2] /river/\r\n"
	d, err := ReadDictionary(t.Context(), Input{Name: "cedict_ts.u8", Reader: strings.NewReader(file)}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := []Entry{
		{Headword: "議員", Glosses: []string{"legislator", "member"}},
		{Headword: "议员", Glosses: []string{"legislator", "member"}},
		{Headword: "山", Glosses: []string{"mountain"}},
	}
	if !reflect.DeepEqual(d.Entries, want) || d.Source != Chinese || d.Target != English || d.Report.Format != CEDICT {
		t.Errorf("got %+v", d)
	}
	if last := d.Report.Skipped[len(d.Report.Skipped)-1]; last.Reason != SkipMalformed || last.Lines[0] != 6 {
		t.Errorf("skipped %v", d.Report.Skipped)
	}
}

func TestAShortChineseJapaneseDictionaryIsToldApart(t *testing.T) {
	for file, want := range map[string]Entry{
		"议员\t議員\n汽车\t自動車\n":      {Headword: "議員", Glosses: []string{"议员"}},
		"新聞\t报纸，报（口语）\nパン\t面包\n": {Headword: "新聞", Glosses: []string{"报纸", "报"}},
	} {
		d, err := ReadDictionary(t.Context(), Input{Name: "a.tsv", Reader: strings.NewReader(file)}, Options{})
		if err != nil || d.Source != Japanese || d.Target != Chinese || !reflect.DeepEqual(d.Entries[0], want) {
			t.Errorf("%q: got %+v, %v", file, d, err)
		}
	}
}

func TestAMemoryIsTaggedWithItsChineseScript(t *testing.T) {
	for sentence, tag := range map[string]string{"請選擇檔案。": "zh-Hant", "请选择文件。": "zh"} {
		var out strings.Builder
		rows := []Row{{Pair: Pair{Source: "Choose a file.", Target: sentence}}}
		_, err := writeTMX(&out, Table{Source: English, Target: Chinese, Rows: rows})
		if err != nil || !strings.Contains(out.String(), `xml:lang="`+tag+`"><seg>`+sentence) {
			t.Errorf("got %s, %v", &out, err)
		}
	}
}
