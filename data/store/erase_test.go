package store

import (
	"bytes"
	"os"
	"testing"
)

func TestRemovingErasesWhatAKilledBuildLeft(t *testing.T) {
	s := create(t)
	pairs := []Pair{{"秘匿の単価", "the zanzibar price"}}
	_, err := s.AddSource(t.Context(), Source{Name: "contract.tsv"}, Content{Pairs: pairs})
	check(t, err)
	check(t, s.stage(t.Context(), s.newStaging(), &Queue{Originals: pairs}, nil))
	check(t, s.RemoveSource(t.Context(), "contract.tsv"))
	content, err := os.ReadFile(s.path)
	check(t, err)
	if bytes.Contains(content, []byte("zanzibar")) || hasLog(s.path) {
		t.Error("the text is still in the file, or its log is not empty")
	}
}
