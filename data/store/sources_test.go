package store

import (
	"reflect"
	"testing"

	"iikae/data/message"
)

func TestReadingIsStoredAsAMessage(t *testing.T) {
	s := create(t)
	storedReading := func() message.Message {
		sources, err := s.Sources()
		check(t, err)
		return sources[0].Reading
	}
	reading := message.New("see %s", message.Flag("sheet"))
	_, err := s.AddSource(t.Context(), Source{Name: "a", Reading: reading}, Content{Lines: []string{"a"}})
	check(t, err)
	if got := storedReading(); !reflect.DeepEqual(got, reading) {
		t.Errorf("got %#v", got)
	}

	const oldEnglish = "TSV, UTF-8, ja in 100%.txt"
	alter(t, s.path, "UPDATE sources SET reading = '"+oldEnglish+"'")
	if got := storedReading().String(); got != oldEnglish {
		t.Errorf("an older file's reading shows as %q", got)
	}
}
