package message

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

var inJapanese = Printer{catalogue: catalogue{
	"comment":             "コメント",
	"%s: %v":              "%s：%v",
	"%d rows skipped: %s": "%[2]s のため %[1]d 行を除外",
	"choose one with %s":  "%s で選んでください",
	"Sheet":               "シート",
	"\"%s\"":              "「%s」",
	", ":                  "、",

	"no such file or directory": "ファイルがありません",
}}

func TestSay(t *testing.T) {
	comment := New("comment")
	for _, c := range []struct {
		message           Message
		english, japanese string
	}{
		{Message{}, "", ""},
		{New("%s: %v", "comment", comment), "comment: comment", "comment：コメント"},
		{Plural("%d rows skipped: %s", "%d row skipped: %s", 1, comment), "1 row skipped: comment", "コメント のため 1 行を除外"},
		{Plural("%d rows skipped: %s", "", Count(1200), comment), "1,200 rows skipped: comment", "コメント のため 1,200 行を除外"},
		{New("line %d of %.1f", 1200, 2.5), "line 1200 of 2.5", "line 1200 of 2.5"},
		{New("choose one with %s", Flag("sheet")), "choose one with --sheet", "--sheet で選んでください"},
		{Join(", ", comment, Message{}, Verbatim("100%d")), "comment, 100%d", "コメント、100%d"},
	} {
		for _, m := range []Message{c.message, Decode(c.message.Encode())} {
			if got := m.String(); got != c.english {
				t.Errorf("got %q, want %q", got, c.english)
			}
			if got := inJapanese.Say(m); got != c.japanese {
				t.Errorf("got %q, want %q", got, c.japanese)
			}
		}
	}
}

func TestAFormShowsFlagsByTheirLabels(t *testing.T) {
	got := inJapanese.WithLabels(map[Flag]Format{"sheet": "Sheet"}).F("choose one with %s", Flag("sheet"))
	if got != "「シート」 で選んでください" {
		t.Errorf("got %q", got)
	}
}

func TestFinishedEnglishInOldFilesStillShows(t *testing.T) {
	const old = `TSV, UTF-8, ja in 100%.txt`
	if got := inJapanese.Say(Decode(old)); got != old {
		t.Errorf("got %q", got)
	}
}

func TestErrorsKeepTheirCausesAndTheirNames(t *testing.T) {
	path := filepath.Join(t.TempDir(), "comment")
	_, missing := os.Open(path)
	err := errors.Join(Errorf("%s: %v", "comment", missing), errors.New("comment"))
	if !errors.Is(err, fs.ErrNotExist) {
		t.Error("the cause is lost")
	}
	if got, want := inJapanese.Explain(err), "comment："+path+"：ファイルがありません\ncomment"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
