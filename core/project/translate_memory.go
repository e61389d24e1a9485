package project

import (
	"slices"
	"strings"

	"iikae/core/text"
	"iikae/data/store"
)

// memory maps sentences, whatever their width, case and spacing, to their translations.
type memory map[string][]string

func memoryKey(s string) string { return strings.ReplaceAll(text.Fold(s), " ", "") }

func memoryOf(d Direction, pairs []store.Pair) memory {
	m := make(memory, len(pairs))
	for _, p := range pairs {
		from, into := ordered(d, p.Source, p.Target)
		m[memoryKey(from)] = append(m[memoryKey(from)], into)
	}
	return m
}

// exactMatches looks sentences up in the corpus, and in the pairs accepted by now.
func (w *workshop) exactMatches(j job, d Direction) (func(string) []string, error) {
	pairs, err := w.pairs.get(j)
	if err != nil {
		return nil, err
	}
	corpus := w.memories.Get(d, func() memory { return memoryOf(d, pairs) })
	accepted, err := w.acceptedMemory(d)
	return func(s string) []string {
		return distinct(slices.Concat(corpus[memoryKey(s)], accepted[memoryKey(s)]), memoryKey)
	}, err
}

// recalled is the memory of the pairs that stood accepted at a place in the log.
type recalled struct {
	through store.Seq
	memory
}

// acceptedMemory reads the log again only when it has grown: the app
// translates on every key typed.
func (w *workshop) acceptedMemory(d Direction) (memory, error) {
	last, err := w.store.LastDecision()
	if err != nil {
		return nil, err
	}
	if known := w.recalled[d].Load(); known != nil && known.through == last {
		return known.memory, nil
	}
	pairs, err := w.store.AcceptedThrough(last)
	if err != nil {
		return nil, err
	}
	now := &recalled{last, memoryOf(d, pairs)}
	w.recalled[d].Store(now)
	return now.memory, nil
}
