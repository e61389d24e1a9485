package corpus

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/lookup"
	"iikae/core/project/translation"
	"iikae/tui/pane/hits"
)

// The most pairs in each list.
const mostSimilar, mostOccurrences = 20, 500

// leastSimilarity keeps out the pairs that would show as 0%.
const leastSimilarity = 0.01

type list int

const (
	concordance list = iota
	similar
	listCount
)

// searchResult is all that the screen shows about one query.
type searchResult struct {
	query       string
	tables      [listCount]hits.List
	occurrences int // in the whole corpus

	direction translation.Direction
}

func (s *Screen) query() string { return strings.TrimSpace(s.field.Text()) }

func (s *Screen) search() tea.Cmd {
	query := s.query()
	if query == "" {
		s.searching.Cancel()
		s.draft.clear()
		s.found, s.chosen = nil, false
		return nil
	}
	return s.searching.Start(func(ctx context.Context) (searchResult, error) { return s.lookUp(ctx, query) })
}

// lookUp runs in the background.
func (s *Screen) lookUp(ctx context.Context, query string) (searchResult, error) {
	found, total, err := s.corpus.Concordance(ctx, query, mostOccurrences)
	if err != nil {
		return searchResult{}, err
	}
	a := searchResult{query: query, occurrences: total}
	a.tables[concordance] = hits.NewConcordance(s.env, found)
	a.tables[similar] = &hits.Table{}
	a.direction, err = s.translator.DirectionOf(query)
	if err != nil {
		return searchResult{}, err
	}
	if a.direction == translation.Backward {
		return a, nil
	}
	alike, err := s.corpus.Similar(ctx, query, mostSimilar)
	alike = slices.DeleteFunc(alike, func(h lookup.Hit) bool { return h.Similarity < leastSimilarity })
	table := hits.Similar(s.env, alike)
	a.tables[similar] = &table
	return a, err
}

func (a *searchResult) endsAsSentence() bool {
	last, _ := utf8.DecodeLastRuneInString(a.query)
	return strings.ContainsRune("。．.？?！!", last)
}

// likelyList guesses which list is wanted: the concordance, unless it is empty or the query ends as a sentence does.
func (a *searchResult) likelyList() list {
	if a.tables[similar].Len() > 0 && (a.occurrences == 0 || a.endsAsSentence()) {
		return similar
	}
	return concordance
}
