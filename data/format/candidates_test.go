package format

import (
	"strings"
	"testing"
)

func TestCandidateColumns(t *testing.T) {
	want := Candidate{"窓を開けた。", "窓を開けました。", "I opened the window."}
	for _, content := range []string{
		"窓を開けた。\t窓を開けました。\tI opened the window.\n",
		"7,I opened the window.,窓を開けた。,窓を開けました。,0.9\r\n",
		"候補一覧\n言い換え\t英語\t原文\n窓を開けました。\tI opened the window.\t窓を開けた。\n",
	} {
		got, err := ReadCandidates(t.Context(), Input{Name: "c", Reader: strings.NewReader(content)}, Options{}, nil)
		if err != nil || len(got.Rows) != 1 || got.Rows[0] != want {
			t.Errorf("%q: %+v, %v", content, got, err)
		}
	}
	corpus := input("窓を開けた。\tI opened the window.\n")
	if _, err := ReadCandidates(t.Context(), corpus, Options{}, nil); err == nil {
		t.Error("a corpus was read as candidates")
	}
}
