package corpus

import (
	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/project/translation"

	"context"
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/text"
	"iikae/tui/pane/draft"
	"iikae/tui/pane/hits"
	"iikae/tui/screen"
)

// The most pairs in each list.
const mostSimilar, mostOccurrences = 20, 500

// leastSimilarity keeps out the pairs that would show as 0%.
const leastSimilarity = 0.01

// The fewest words of a sentence, with its full stop and without. One inflected verb can make four.
const leastEnded, leastUnended = 3, 5

type list int

const (
	concordance list = iota
	similar
	lists
)

// answer is all that the screen shows about one query.
type answer struct {
	query       string
	tables      [lists]hits.Table
	occurrences int // in the whole corpus

	direction translation.Direction
	trained   bool // that direction's model is in the project
	sentence  bool // the query is more than a look-up, so worth training for
}

func (s *Screen) query() string { return strings.TrimSpace(s.field.Text()) }

func (s *Screen) search() tea.Cmd {
	e, query := s.env, s.query()
	if query == "" {
		s.searching.Drop()
		s.translation.clear()
		s.found, s.chosen = nil, false
		return nil
	}
	totals := e.Totals
	return s.searching.Start(func(ctx context.Context) (answer, error) { return ask(ctx, e, totals, query) })
}

func ask(ctx context.Context, e *screen.Env, totals review.Totals, query string) (answer, error) {
	found, total, err := e.Project.Lookup.Concordance(ctx, query, mostOccurrences)
	if err != nil {
		return answer{}, err
	}
	a := answer{query: query, occurrences: total}
	a.tables[concordance] = hits.Concordance(e, found)
	if a.direction, err = e.Project.Translation.DirectionOf(query); err != nil {
		return answer{}, err
	}
	if a.trained, err = e.Project.Translation.Trained(a.direction); err != nil {
		return answer{}, err
	}
	from, _ := draft.Languages(totals, a.direction)
	words := len(text.Analyser{Language: from}.Analyse(query).Words)
	a.sentence = a.ended() && words >= leastEnded || total == 0 && words >= leastUnended
	if a.direction == translation.Backward {
		return a, nil
	}
	alike, err := e.Project.Lookup.Similar(ctx, query, mostSimilar)
	alike = slices.DeleteFunc(alike, func(h lookup.Hit) bool { return h.Similarity < leastSimilarity })
	a.tables[similar] = hits.Similar(e, alike)
	return a, err
}

func (a *answer) ended() bool {
	last, _ := utf8.DecodeLastRuneInString(a.query)
	return strings.ContainsRune("。．.？?！!", last)
}

// likelier guesses which list is wanted: the concordance, unless it is empty or the query ends as a sentence does.
func (a *answer) likelier() list {
	if a.tables[similar].Len() > 0 && (a.occurrences == 0 || a.ended()) {
		return similar
	}
	return concordance
}
