package translation

import (
	"slices"
	"strings"

	"iikae/core/project/build"
	"iikae/core/project/internal/distinct"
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

// memories are those of one direction. They are kept between calls, as the app
// translates on every key typed.
type memories struct {
	graph            *build.Graph // that corpus was made from
	through          store.Seq    // where in the log accepted was read
	corpus, accepted memory
}

// exactMatches looks sentences up in the corpus, and in the pairs accepted by now.
func (s *Service) exactMatches(j build.Job, g *build.Graph, d Direction) (func(string) []string, error) {
	m, err := s.currentMemories(j, g, d)
	return func(sentence string) []string {
		key := memoryKey(sentence)
		return distinct.By(slices.Concat(m.corpus[key], m.accepted[key]), memoryKey)
	}, err
}

func (s *Service) currentMemories(j build.Job, g *build.Graph, d Direction) (memories, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	m := &s.memories[d]
	if m.graph != g {
		pairs, err := g.Texts.Load(j)
		if err != nil {
			return memories{}, err
		}
		m.graph, m.corpus = g, memoryOf(d, pairs)
	}
	last, err := s.file.LastDecision()
	if err != nil || last == m.through {
		return *m, err
	}
	pairs, err := s.file.AcceptedThrough(last)
	if err != nil {
		return memories{}, err
	}
	m.through, m.accepted = last, memoryOf(d, pairs)
	return *m, nil
}
