package format

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A mergedRun is rows in which one side is a single merged cell, and the other has a cell in each.
type mergedRun struct {
	lines        []int
	whole        string
	parts        []string
	sourceMerged bool
}

// extend takes in a row that the merged cell reaches down to. first is the pair of the run's first row.
func (m *mergedRun) extend(first, next Pair, line int) {
	if m.parts == nil {
		m.sourceMerged = next.Source == ""
		if !m.sourceMerged {
			first = first.reversed()
		}
		m.whole = first.Source
		m.parts = []string{first.Target}
	}
	m.parts = append(m.parts, next.Source+next.Target)
	m.lines = append(m.lines, line)
}

// pairs joins parts that together say what the merged cell says, and repeats the merged
// cell beside terms. Several sentences beside one could be either, and give none.
func (m *mergedRun) pairs() []Pair {
	const longestTerm = 30
	isSentence := func(s string) bool { return endsSentence(s) || utf8.RuneCountInString(s) > longestTerm }
	last := len(m.parts) - 1
	parts := m.parts
	switch {
	case !isSentence(m.whole) && !slices.ContainsFunc(parts, isSentence):
	case !slices.ContainsFunc(parts[:last], endsSentence), countSentences(m.whole) > 1:
		parts = []string{Clean(strings.Join(parts, "\n"))}
	default:
		return nil
	}
	pairs := make([]Pair, len(parts))
	for i, part := range parts {
		pairs[i] = Pair{part, m.whole}
		if m.sourceMerged {
			pairs[i] = pairs[i].reversed()
		}
	}
	return pairs
}

func countSentences(s string) int {
	_, size := utf8.DecodeLastRuneInString(s)
	inner := s[:len(s)-size]
	count := 1
	for _, end := range []string{"。", "！", "？", ". ", "! ", "? "} {
		count += strings.Count(inner, end)
	}
	return count
}
