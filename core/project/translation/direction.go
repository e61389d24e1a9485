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
	if isInTarget(sentence, text.Language(h.Source), text.Language(h.Target)) {
		return Backward, err
	}
	return Forward, err
}

func isInTarget(sentence string, source, target text.Language) bool {
	hasKana := strings.ContainsFunc(sentence, text.IsKana)
	hasKanji := strings.ContainsFunc(sentence, text.IsKanji)
	switch {
	case source.UsesHan() && target.UsesHan():
		return (hasKana || hasKanji) && hasKana == (target == text.Japanese)
	case source.UsesHan() || target.UsesHan():
		return (hasKana || hasKanji) == target.UsesHan()
	}
	return text.Language(format.GuessLanguage([]string{sentence})) == target
}
