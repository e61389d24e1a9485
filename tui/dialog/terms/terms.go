// Package terms lists the terms that the translator has protected, and takes them off the list.
package terms

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// List stands in for the screen that owns it while it is open.
type List struct {
	env     *screen.Env
	reviews *review.Service
	open    bool
	terms   []string // the newest first
	cursor  int
}

// New makes a closed list.
func New(env *screen.Env, reviews *review.Service) *List { return &List{env: env, reviews: reviews} }

// IsOpen reports whether the list has the screen.
func (l *List) IsOpen() bool { return l.open }

// Open reads the terms from the project.
func (l *List) Open() tea.Cmd {
	terms, err := l.reviews.ProtectedTerms()
	if err != nil {
		l.env.Fail(l.env.Explain(err))
		return nil
	}
	slices.Reverse(terms)
	l.terms = terms
	l.cursor = 0
	l.open = true
	return nil
}

// Keys gives the bindings in force.
func (l *List) Keys() keys.Group {
	return keys.Group{Title: "Protected terms", Stray: func() tea.Cmd { return nil }, Bindings: []keys.Binding{
		{
			Action: "terms.remove", Keys: []string{"X", "delete"}, Hint: "remove", Help: "Stop protecting the term",
			Do: l.remove, Off: l.noTerm,
		},
		{
			Action: "terms.down", Keys: []string{"down", "j"}, Help: "Go to the next term",
			Do: func() tea.Cmd { return l.move(1) },
		},
		{
			Action: "terms.up", Keys: []string{"up", "k"}, Help: "Go to the previous term",
			Do: func() tea.Cmd { return l.move(-1) },
		},
		{
			Action: "terms.close", Keys: []string{"esc", "q"}, Hint: "close", Help: "Go back to the rules",
			Do: func() tea.Cmd {
				l.open = false
				return nil
			},
		},
	}}
}

func (l *List) noTerm() string {
	if len(l.terms) == 0 {
		return l.env.F("No term is protected.")
	}
	return ""
}

func (l *List) move(by int) tea.Cmd {
	l.cursor = max(0, min(l.cursor+by, len(l.terms)-1))
	return nil
}

func (l *List) remove() tea.Cmd {
	e, term := l.env, l.terms[l.cursor]
	return e.Save(func() error { return l.reviews.Unprotect(context.Background(), term) }, func() tea.Cmd {
		l.terms = slices.Delete(l.terms, l.cursor, l.cursor+1)
		l.move(0)
		e.TellBriefly(e.F("%s is no longer protected.", term))
		return e.Rebuild()
	})
}

// View draws the terms around the cursor.
func (l *List) View(width, height int) []look.Line {
	e := l.env
	advice := e.F("No rule changes these. Add one from a candidate in review, or a glossary on the Sources screen.")
	lines := []look.Line{{look.Strong.Of(e.F("Protected terms"))}}
	lines = append(lines, e.Look.Wrap(look.Line{look.Muted.Of(advice)}, width)...)
	lines = append(lines, nil)
	if none := l.noTerm(); none != "" {
		return append(lines, look.Line{look.Plain.Of(none)})
	}
	rows := max(1, height-len(lines))
	first := max(0, min(l.cursor-rows/2, len(l.terms)-rows))
	for i := first; i < min(first+rows, len(l.terms)); i++ {
		row := look.Line{look.Gap(2), look.Plain.Of(l.terms[i])}
		if i == l.cursor {
			row = look.Line{look.Accent.Of("> " + l.terms[i])}
		}
		lines = append(lines, e.Look.Cut(row, width))
	}
	return lines
}
