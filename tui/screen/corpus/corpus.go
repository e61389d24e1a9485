// Package corpus is the screen on which the translator searches the corpus and sees what it can translate.
package corpus

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/lookup"
	"iikae/core/project/translation"
	"iikae/data/message"
	"iikae/tui/pane/draft"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/keys"
)

// Screen searches as the translator types. Its field always has the focus.
type Screen struct {
	env        *screen.Env
	corpus     *lookup.Service
	translator *translation.Service
	field      field.Field
	searching  screen.LatestJob[searchResult]
	// found stays in view until the next answer comes, so that typing does not flicker. It is nil before the first.
	found *screen.Outcome[searchResult]

	draft draftPanel

	list   list
	chosen bool // the translator picked the list, so answers leave it be

	scroll        int
	hidden, page  int // lines that did not fit and that did, when last drawn
	keys, picking keys.Group
}

// New makes the screen.
func New(env *screen.Env, corpus *lookup.Service, translator *translation.Service, trainer *draft.Trainer) *Screen {
	s := &Screen{env: env, corpus: corpus, translator: translator}
	s.draft = draftPanel{env: env, translator: translator, trainer: trainer}
	panel := &s.draft
	s.picking = panel.pickingKeys(s.typeKey)
	s.keys = keys.Group{Title: "Corpus", Type: s.typeKey, Permanent: true, Bindings: []keys.Binding{
		{
			Action: "corpus.list", Keys: []string{"tab", "shift+tab"},
			Hint: "other list", Help: "Switch between the two lists",
			Do: s.switchList,
		},
		{
			Action: "corpus.draft", Keys: []string{"ctrl+t"},
			Hint: "draft", Help: "Translate, or go to the draft's rules",
			Do: panel.pick, Off: panel.noQuery,
		},
		panel.undoKey(),
		{
			Action: "corpus.down", Keys: []string{"down"}, Hint: "scroll", Help: "Scroll down",
			Do: func() tea.Cmd { return s.scrollBy(1) },
		},
		{
			Action: "corpus.up", Keys: []string{"up"}, Help: "Scroll up",
			Do: func() tea.Cmd { return s.scrollBy(-1) },
		},
		{
			Action: "corpus.pagedown", Keys: []string{"pgdown"}, Help: "Scroll down a page",
			Do: func() tea.Cmd { return s.scrollBy(s.page) },
		},
		{
			Action: "corpus.pageup", Keys: []string{"pgup"}, Help: "Scroll up a page",
			Do: func() tea.Cmd { return s.scrollBy(-s.page) },
		},
		{
			Action: "corpus.clear", Keys: []string{"ctrl+l"}, Hint: "clear", Help: "Empty the field",
			Do: s.clear,
		},
	}}
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format { return "Corpus" }

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	if s.draft.picking {
		return s.picking
	}
	return s.keys
}

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group { return []keys.Group{s.keys, s.picking} }

// Enter implements screen.Screen. It searches again, for what has been decided meanwhile.
func (s *Screen) Enter() tea.Cmd { return s.search() }

// Follow implements screen.Follower. It searches the whole corpus, unless the translator is reading on.
func (s *Screen) Follow() tea.Cmd {
	if s.scroll > 0 || s.draft.picking {
		return nil
	}
	return s.search()
}

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	outcome, next := s.searching.Update(msg)
	if outcome != nil {
		s.found, s.scroll = outcome, 0
		if outcome.Err != nil {
			s.draft.clear()
			return nil
		}
		if !s.chosen {
			s.list = outcome.Value.likelyList()
		}
		next = s.draft.follow(&outcome.Value)
	}
	return tea.Batch(next, s.draft.update(msg))
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.searching.Cancel()
	s.draft.clear()
	return nil
}

func (s *Screen) typeKey(key tea.KeyMsg) tea.Cmd {
	if !s.field.Type(key) {
		return nil
	}
	s.draft.picking = false
	return s.search()
}

func (s *Screen) clear() tea.Cmd {
	s.field.Set("", 0)
	return s.search()
}

func (s *Screen) switchList() tea.Cmd {
	s.list = (s.list + 1) % listCount
	s.chosen = true
	s.scroll = 0
	return nil
}

func (s *Screen) scrollBy(lines int) tea.Cmd {
	s.scroll = max(0, min(s.scroll+lines, s.hidden))
	return nil
}
