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
