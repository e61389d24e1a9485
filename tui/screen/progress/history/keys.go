package history

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/widget/keys"
)

// Keys implements screen.Body.
func (l *List) Keys() keys.Group {
	switch {
	case l.searching:
		return l.typingKeys()
	case l.search.Text() != "": // Esc drops the search before it leaves the screen
		return keys.Group{Bindings: slices.Concat(l.typingKeys().Bindings[:1], l.browsingKeys().Bindings)}
	}
	return l.browsingKeys()
}

// Modes implements screen.Body.
func (l *List) Modes() []keys.Group { return []keys.Group{l.browsingKeys(), l.typingKeys()} }

func (l *List) browsingKeys() keys.Group {
	decide := func(status review.Status) func() tea.Cmd {
		return func() tea.Cmd { return l.decide(status) }
	}
	open := func() tea.Cmd {
		d, _ := l.row(l.cursor)
		return l.onReview(d.Candidate)
	}
	return keys.Group{Title: "History", Bindings: []keys.Binding{
		{
			Action: "history.review", Keys: []string{"enter"}, Hint: "review", Help: "Open it in review",
			Do: open, Off: l.noRow,
		},
		{
			Action: "history.accept", Keys: []string{"a", "ctrl+a"}, Hint: "accept", Help: "Change it to accepted",
			Do: decide(review.Accepted), Off: l.noRow,
		},
		{
			Action: "history.reject", Keys: []string{"r", "ctrl+r"}, Hint: "reject", Help: "Change it to rejected",
			Do: decide(review.Rejected), Off: l.noRow,
		},
		{
			Action: "history.search", Keys: []string{"/", "ctrl+f"},
			Hint: "search", Help: "Search the sentences and rules",
			Do: l.setSearching(true),
		},
		{
			Action: "history.status", Keys: []string{"s", "ctrl+s"},
			Hint: "status", Help: "Show one status, or all",
			Do: l.nextStatus,
		},
		{
			Action: "history.reset", Keys: []string{"X", "delete"},
			Hint: "take back", Help: "Take the decision back",
			Do: decide(review.Pending), Off: l.noRow,
		},
		{
			Action: "history.undo", Keys: []string{"u", "ctrl+z"}, Hint: "undo", Help: "Undo the last decision",
			Do: func() tea.Cmd { return l.env.Undo(l.showUndoOrRedo) },
		},
		{
			Action: "history.redo", Keys: []string{"U", "ctrl+y"}, Help: "Redo what was undone",
			Do: func() tea.Cmd { return l.env.Redo(l.showUndoOrRedo) },
		},
		{
			Action: "history.down", Keys: []string{"down", "j"}, Help: "Go to the next row",
			Do: func() tea.Cmd { return l.move(1) },
		},
		{
			Action: "history.up", Keys: []string{"up", "k"}, Help: "Go to the previous row",
			Do: func() tea.Cmd { return l.move(-1) },
		},
		{
			Action: "history.pagedown", Keys: []string{"pgdown"}, Help: "Scroll down a page",
			Do: func() tea.Cmd { return l.move(l.page) },
		},
		{
			Action: "history.pageup", Keys: []string{"pgup"}, Help: "Scroll up a page",
			Do: func() tea.Cmd { return l.move(-l.page) },
		},
		{
			Action: "history.first", Keys: []string{"home", "g"}, Help: "Go to the newest",
			Do: func() tea.Cmd { return l.move(-len(l.entries)) },
		},
		{
			Action: "history.last", Keys: []string{"end", "G"}, Help: "Go to the oldest",
			Do: func() tea.Cmd { return l.move(len(l.entries)) },
		},
	}}
}

func (l *List) typingKeys() keys.Group {
	return keys.Group{Title: "Searching the history", Type: l.typeKey, Bindings: []keys.Binding{
		{
			Action: "lookup.clear", Keys: []string{"esc"}, Hint: "clear", Help: "Drop the search",
			Do: func() tea.Cmd {
				l.searching = false
				l.search.Set("", 0)
				return l.Load()
			},
		},
		{
			Action: "lookup.done", Keys: []string{"enter", "down", "tab"},
			Hint: "to the list", Help: "Go to the decisions found",
			Do: l.setSearching(false),
		},
	}}
}

func (l *List) setSearching(on bool) func() tea.Cmd {
	return func() tea.Cmd {
		l.searching = on
		return nil
	}
}

func (l *List) typeKey(key tea.KeyMsg) tea.Cmd {
	if !l.search.Type(key) {
		return nil
	}
	return l.Load()
}

func (l *List) noRow() string {
	if _, ok := l.row(l.cursor); !ok {
		return l.env.F("There is no decision here.")
	}
	return ""
}
