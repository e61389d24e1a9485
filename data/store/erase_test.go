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

func TestRemovingErasesTheAnswersForPairsThatGo(t *testing.T) {
	s := create(t)
	secret, public := Pair{"秘匿の単価", "the zanzibar price"}, Pair{"定価", "the list price"}
	for name, pair := range map[string]Pair{"contract.tsv": secret, "catalogue.tsv": public} {
		_, err := s.AddSource(t.Context(), Source{Name: name, Digest: name}, Content{Pairs: []Pair{pair}})
		check(t, err)
		check(t, s.AddAnswer(t.Context(), Answer{Original: pair, Model: "m"}))
	}
	check(t, s.RemoveSource(t.Context(), "contract.tsv"))
	asked, err := s.Asked("m")
	check(t, err)
	if _, kept := asked[public]; !kept || len(asked) != 1 {
		t.Errorf("answers remain for %v", asked)
	}
}
