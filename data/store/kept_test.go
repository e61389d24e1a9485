package store

import (
	"slices"
	"testing"
)

func TestAddingAgainBringsWhatAnEarlierFormatLost(t *testing.T) {
	s := create(t)
	content := Content{Pairs: []Pair{{"雨だ。", "It rains."}}}
	_, err := s.AddSource(t.Context(), Source{Name: "a.tmx", Digest: "a"}, content)
	check(t, err)
	check(t, s.write(t.Context(), func(t *tx) { t.exec("UPDATE sources SET pairs_only = 1") }))
	if names, err := s.PairsOnly(); err != nil || !slices.Equal(names, []string{"a.tmx"}) {
		t.Errorf("before: %v, %v", names, err)
	}
	content.Kept = []KeptFile{{Format: "tmx", Content: []byte("whole")}}
	added, err := s.AddSource(t.Context(), Source{Name: "moved.tmx", Digest: "a"}, content)
	if err != nil || added != (Addition{Name: "a.tmx", Kept: true}) {
		t.Errorf("got %+v, %v", added, err)
	}
	if names, err := s.PairsOnly(); err != nil || len(names) > 0 {
		t.Errorf("after: %v, %v", names, err)
	}
}
