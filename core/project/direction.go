package project

import (
	"strings"

	"iikae/core/text"
	"iikae/data/format"
)

// Direction is which way to translate.
type Direction int

// The directions.
const (
	Forward Direction = iota // from the project's source language
	Backward
)

// key names something that each direction has its own of.
func (d Direction) key(name string) string {
	return "translate/" + name + [...]string{"", "/backward"}[d]
}

// ordered gives the thing to translate from, then the one to translate into.
func ordered[T any](d Direction, source, target T) (from, into T) {
	if d == Backward {
		return target, source
	}
	return source, target
}

// turned gives the pairs with the side to translate from as their source.
func turned(d Direction, pairs []text.Pair) []text.Pair {
	out := make([]text.Pair, len(pairs))
	for i, p := range pairs {
		out[i].Source, out[i].Target = ordered(d, p.Source, p.Target)
	}
	return out
}

// DirectionOf guesses which way a sentence is to be translated.
func (p *Project) DirectionOf(sentence string) (Direction, error) {
	h, err := p.store.Header()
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
