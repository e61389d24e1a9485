package corpus

import (
	"context"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/hits"
)

// The most pairs in each list.
const mostSimilar, mostOccurrences = 20, 500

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
}

func (s *Screen) query() string { return strings.TrimSpace(s.field.Text()) }

func (s *Screen) search() tea.Cmd {
	e, query := s.env, s.query()
	if query == "" {
		s.searching.Drop()
		s.found, s.chosen = nil, false
		return nil
	}
	return s.searching.Start(func(ctx context.Context) (answer, error) {
		found, total, err := e.Project.Concordance(ctx, query, mostOccurrences)
		if err != nil {
			return answer{}, err
		}
		alike, err := e.Project.Similar(ctx, query, mostSimilar)
		return answer{query, [lists]hits.Table{concordance: hits.Concordance(e, found), similar: hits.Similar(e, alike)}, total}, err
	})
}

// likelier guesses which list is wanted: the concordance, unless it is empty or the query ends as a sentence does.
func (a *answer) likelier() list {
	last, _ := utf8.DecodeLastRuneInString(a.query)
	if a.tables[similar].Len() > 0 && (a.occurrences == 0 || strings.ContainsRune("。．.？?！!", last)) {
		return similar
	}
	return concordance
}
