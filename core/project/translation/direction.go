package translation

import (
	"strings"

	"iikae/core/project/build"
	"iikae/core/text"
	"iikae/data/format"
)

// Direction is which way to translate.
type Direction = build.Direction

// The directions.
const (
	Forward  = build.Forward // from the project's source language
	Backward = build.Backward
)

// ordered gives the thing to translate from, then the one to translate into.
func ordered[T any](d Direction, source, target T) (from, into T) {
	if d == Backward {
		return target, source
	}
	return source, target
}

// DirectionOf guesses which way a sentence is to be translated.
func (s *Service) DirectionOf(sentence string) (Direction, error) {
	h, err := s.file.Header()
	japanese := strings.ContainsFunc(sentence, func(r rune) bool { return text.IsKana(r) || text.IsKanji(r) })
	backward := string(format.GuessLanguage([]string{sentence})) == h.Target
	if h.Source == string(text.Japanese) || h.Target == string(text.Japanese) {
		backward = japanese == (h.Target == string(text.Japanese))
	}
	if backward {
		return Backward, err
	}
	return Forward, err
}
