package rules

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/paraphrase"
	"iikae/core/project/review"
	"iikae/tui/widget/keys"
	"iikae/tui/wording"
)

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	switch o := s.overlay(); {
	case o != nil:
		return o.Keys()
	case s.searching:
		return s.typing
	case s.search.Text() != "": // Esc drops the search before it leaves the screen
		return keys.Group{Bindings: slices.Concat(s.typing.Bindings[:1], s.browsing.Bindings)}
	}
	return s.browsing
}

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group {
	own := []keys.Group{s.browsing, s.typing, s.adder.Keys(), s.remover.Keys(), s.preview.Mode(), s.terms.Keys()}
	return append(own, s.syntax.Modes()...)
}

func (s *Screen) browsingKeys() keys.Group {
	on := func(do func(review.RuleInfo) tea.Cmd) func() tea.Cmd {
		return func() tea.Cmd {
			rule, _ := s.list.current()
			return do(rule)
		}
	}
	decide := func(status review.Status) func() tea.Cmd {
		return on(func(r review.RuleInfo) tea.Cmd {
			return s.preview.OpenRule(r, wording.Rule(s.env, r.Text, r.Origin), status)
		})
	}
	reload := func(review.Step) tea.Cmd { return s.reload() }
	return keys.Group{Title: "Rules", Bindings: []keys.Binding{
		{
			Action: "rules.review", Keys: []string{"enter"}, Hint: "review", Help: "Review this rule's candidates",
			Do: on(s.reviewRule), Off: s.noRule,
		},
		{
			Action: "rules.search", Keys: []string{"/", "ctrl+f"}, Hint: "search", Help: "Search by text or origin",
			Do: s.setSearching(true),
		},
		{
			Action: "rules.sort", Keys: []string{"s", "ctrl+s"}, Hint: "sort", Help: "Take the next order",
			Do: s.nextOrder,
		},
		{
			Action: "rules.add", Keys: []string{"n", "ctrl+n"}, Hint: "new", Help: "Add a rule of your own",
			Do: s.adder.start,
		},
		{
			Action: "rules.syntax", Keys: []string{"t", "ctrl+t"},
			Hint: "syntax", Help: "Edit translation's syntactic rules",
			Do: s.syntax.Open,
		},
		{
			Action: "rules.terms", Keys: []string{"p", "ctrl+p"}, Hint: "terms", Help: "List the protected terms",
			Do: s.terms.Open,
		},
		{
			Action: "rules.accept", Keys: []string{"A"}, Hint: "accept all", Help: "Accept all it has waiting",
			Do: decide(review.Accepted), Off: s.noneWaiting,
		},
		{
			Action: "rules.reject", Keys: []string{"R"}, Hint: "reject all", Help: "Reject all it has waiting",
			Do: decide(review.Rejected), Off: s.noneWaiting,
		},
		{
			Action: "rules.disable", Keys: []string{"D"}, Hint: "on/off", Help: "Disable or enable the rule",
			Do: on(s.toggleRule), Off: s.noRule,
		},
		{
			Action: "rules.remove", Keys: []string{"X", "delete"},
			Hint: "remove", Help: "Remove a rule of your own",
			Do: on(s.remover.start), Off: s.notOwn,
		},
		{
			Action: "rules.undo", Keys: []string{"u", "ctrl+z"}, Hint: "undo", Help: "Undo the last decision",
			Do: func() tea.Cmd { return s.env.Undo(reload) },
		},
		{
			Action: "rules.redo", Keys: []string{"U", "ctrl+y"}, Help: "Redo what was undone",
			Do: func() tea.Cmd { return s.env.Redo(reload) },
		},
		{
			Action: "rules.down", Keys: []string{"down", "j"}, Help: "Go to the next rule",
			Do: func() tea.Cmd { return s.move(1) },
		},
		{
			Action: "rules.up", Keys: []string{"up", "k"}, Help: "Go to the previous rule",
			Do: func() tea.Cmd { return s.move(-1) },
		},
		{
			Action: "rules.pagedown", Keys: []string{"pgdown"}, Help: "Scroll down a page",
			Do: func() tea.Cmd { return s.move(s.list.page) },
		},
		{
			Action: "rules.pageup", Keys: []string{"pgup"}, Help: "Scroll up a page",
			Do: func() tea.Cmd { return s.move(-s.list.page) },
		},
		{
			Action: "rules.first", Keys: []string{"home", "g"}, Help: "Go to the first rule",
			Do: func() tea.Cmd { return s.move(-len(s.list.shown)) },
		},
		{
			Action: "rules.last", Keys: []string{"end", "G"}, Help: "Go to the last rule",
			Do: func() tea.Cmd { return s.move(len(s.list.shown)) },
		},
	}}
}

func (s *Screen) typingKeys() keys.Group {
	return keys.Group{Title: "Searching the rules", Type: s.typeKey, Bindings: []keys.Binding{
		{
			Action: "search.clear", Keys: []string{"esc"}, Hint: "clear", Help: "Show every rule again",
			Do: func() tea.Cmd {
				s.searching = false
				s.search.Set("", 0)
				return s.arrange()
			},
		},
		{
			Action: "search.done", Keys: []string{"enter", "down", "tab"},
			Hint: "to the list", Help: "Go to the rules found",
			Do: s.setSearching(false),
		},
	}}
}

func (s *Screen) noRule() string {
	if _, ok := s.list.current(); !ok {
		return s.env.F("There is no rule here.")
	}
	return ""
}

func (s *Screen) noneWaiting() string {
	if r, ok := s.list.current(); ok && r.Waiting == 0 {
		return s.env.F("This rule has nothing waiting.")
	}
	return s.noRule()
}

func (s *Screen) notOwn() string {
	if r, ok := s.list.current(); ok && r.Origin != paraphrase.User {
		return s.env.F("Only your own rules can be removed. Any rule can be disabled.")
	}
	return s.noRule()
}
