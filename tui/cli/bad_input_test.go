package cli

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

func TestReadOnlyProjectIsReadAndLeftAlone(t *testing.T) {
	inSample(t)
	id := strings.Fields(succeed(t, "", "list", "--limit", "1").out)[0]
	want := succeed(t, "", "export").out
	before, err := os.ReadFile("travel.iikae")
	if err != nil || os.Chmod("travel.iikae", 0o444) != nil {
		t.Fatal(err)
	}
	succeed(t, "", "list", "-o", "queue.csv")
	if succeed(t, "", "export").out != want {
		t.Error("the export differs")
	}
	for _, args := range [][]string{
		{"decide", "accept", id}, {"build", "--force"}, {"merge", "queue.csv"}, {"remove", "corpus.tsv"},
	} {
		if r := run(t, "", args...); r.code != exitFailure || !strings.Contains(r.err, "read-only") {
			t.Errorf("%v: %+v", args, r)
		}
	}
	after, _ := os.ReadFile("travel.iikae")
	if files, _ := os.ReadDir("."); !bytes.Equal(before, after) || len(files) != 2 {
		t.Errorf("the project was touched: %v", files)
	}
}

func TestMergeReportsByRow(t *testing.T) {
	inSample(t)
	listed := succeed(t, "", "list", "--limit", "3").lines()
	id := func(i int) string { return strings.Fields(listed[i])[0] }
	succeed(t, "", "decide", "reject", id(0))
	marks := "Decision,ID\n○," + id(0) + "\n○," + id(1) + "\nhm," + id(2) + "\n"
	if err := os.WriteFile("marks.csv", []byte(marks), 0o644); err != nil {
		t.Fatal(err)
	}
	preview := succeed(t, "", "merge", "marks.csv", "--dry-run", "--json")
	dry := fields(t, preview.out, "accepted rejected edited links conflicts problems")
	out := succeed(t, "", "merge", "marks.csv").out
	for _, want := range []string{
		"conflict " + id(0) + ": rejected here, accepted there", `row 4: "hm"`, "1 accepted",
	} {
		if !strings.Contains(out, want) || dry["accepted"] != 1.0 {
			t.Errorf("no %q in %s, after %v", want, out, dry)
		}
	}
}

func TestHugeLinesAreAnswered(t *testing.T) {
	inSample(t)
	longest, huge := strings.Repeat("とても良い", 400), strings.Repeat("とても良い", 100_000)
	succeed(t, "ja\ten\n"+longest+"\tVery good.\n", "add", "corpus")
	succeed(t, "", "build")
	for _, s := range []string{longest, huge} {
		for command, line := range map[string]string{
			"check":          s + "\t" + strings.ReplaceAll(s, "とても", "すごく"),
			"align":          s + " ||| very good",
			"normalize":      s,
			"similar --json": s,
		} {
			if r := succeed(t, line+"\n", strings.Fields(command)...); strings.Count(r.out, "\n") != 1 {
				t.Errorf("%s gave %d lines", command, len(r.lines()))
			}
		}
	}
}
