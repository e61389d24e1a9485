package project_test

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"

	"iikae/core/project"
	"iikae/core/project/review"
	"iikae/core/project/sources"

	. "iikae/core/project/projecttest"
)

// onDisk is the project's file and its log.
func onDisk(p *project.Project) []byte {
	log, _ := os.ReadFile(p.Path() + "-wal")
	return append(Must(os.ReadFile(p.Path())), log...)
}

func TestRemovedTextLeavesTheFile(t *testing.T) {
	p := Empty(t)
	Add(t, p, sources.Corpus, "weather.tsv", Rain+Wind)
	Add(t, p, sources.Candidates, "mine.tsv", "風が強い。\t風が激しい。\tThe wind is strong.\n")
	var secret strings.Builder
	for i := range 300 {
		fmt.Fprintf(&secret, "秘匿の単価はとても高く、%d円です。\tThe zanzibar price is very high at %d yen.\n", i, i)
	}
	secret.WriteString("秘匿の単価はとても高く、777111円です。\tThe zanzibar price is very high at 777222 yen.\n") // a finding
	Add(t, p, sources.Corpus, "contract.tsv", secret.String())
	Refresh(t, p)
	Check(t, p.Review.Decide(Undecided(t, p, review.Filter{Text: "激しい"})[0], review.Accepted))
	Check(t, p.Checkpoint())
	before := len(onDisk(p))

	Check(t, p.Sources.Remove(t.Context(), "contract.tsv"))
	after := onDisk(p)
	for _, word := range []string{"秘匿", "単価", "zanzibar", "777222", "contract.tsv"} {
		if bytes.Contains(after, []byte(word)) {
			t.Errorf("%s is still there", word)
		}
	}
	if len(after) >= before {
		t.Errorf("the file went from %d to %d bytes", before, len(after))
	}
	Refresh(t, p)
	if totals := Totals(p); totals.Pairs != 2 || totals.Accepted != 1 {
		t.Errorf("totals %+v", totals)
	}
}

func TestCompactKeepsTheWork(t *testing.T) {
	p := Sample(t)
	Check(t, p.Review.Decide(Pending(t, p)[0], review.Accepted))
	Check(t, p.Checkpoint())
	size, totals := len(onDisk(p)), Totals(p)
	Check(t, p.Compact(t.Context()))
	if now := len(onDisk(p)); now > size/2 {
		t.Errorf("the file went from %d to %d bytes", size, now)
	}
	Refresh(t, p)
	if Totals(p) != totals {
		t.Errorf("totals went from %+v to %+v", totals, Totals(p))
	}
}
