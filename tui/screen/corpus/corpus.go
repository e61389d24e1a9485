// Package corpus is the screen on which the translator searches the corpus and sees what it can translate.
package corpus

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/lookup"
	"iikae/core/project/translation"
	"iikae/data/message"
	"iikae/tui/dialog/correct"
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

	draft     draftPanel
	corrector *correct.Dialog
	replacer  *replacer
	selecting bool
	selected  int  // in the list, while selecting
	corrected bool // since the screen was entered or a draft's rules were; undo is then the log's

	list   list
	chosen bool // the translator picked the list, so answers leave it be

	scroll        int
	hidden, page  int // lines that did not fit and that did, when last drawn
	listWidth     int
	keys, picking keys.Group
}

// New makes the screen.
func New(
	env *screen.Env, corpus *lookup.Service, curating *curation.Service,
	translator *translation.Service, trainer *draft.Trainer,
) *Screen {
	s := &Screen{env: env, corpus: corpus, translator: translator}
	s.draft = draftPanel{env: env, translator: translator, trainer: trainer}
	s.corrector = correct.New(env, curating, undoAction, s.afterCorrection)
	s.replacer = newReplacer(env, curating, s.corrector)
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
			Do: s.pickRules, Off: panel.noQuery,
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
	s.keys.Bindings = slices.Insert(s.keys.Bindings, 2, s.correctingKeys()...)
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format { return "Corpus" }

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	group := s.keys
	switch {
	case s.corrector.IsOpen():
		return s.corrector.Keys()
	case s.replacer.open:
		return s.replacer.mode()
	case s.draft.picking:
		return s.picking
	case s.selecting:
		group = s.selectingKeys()
	}
	if s.corrected {
		undoesDraft := func(b keys.Binding) bool { return b.Action == s.draft.undoKey().Action }
		others := slices.DeleteFunc(slices.Clone(group.Bindings), undoesDraft)
		group.Bindings = append(others, s.undoKeys()...)
	}
	return group
}

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group {
	return []keys.Group{
		s.keys, s.picking, s.selectingKeys(), {Title: "After a correction", Type: s.typeKey, Bindings: s.undoKeys()},
		s.corrector.EditorMode(), s.replacer.mode(), s.corrector.PreviewMode(),
	}
}

// Enter implements screen.Screen. It searches again, for what has been decided meanwhile.
func (s *Screen) Enter() tea.Cmd {
	s.corrected = false
	return s.search()
}

// Follow implements screen.Follower. It searches the whole corpus, unless the translator is reading on.
func (s *Screen) Follow() tea.Cmd {
	if s.scroll > 0 && !s.corrected || s.draft.picking {
		return nil
	}
	return s.search()
}

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	outcome, next := s.searching.Update(msg)
	if outcome != nil {
		s.receive(outcome)
		if outcome.Err != nil {
			s.draft.clear()
			return nil
		}
		next = s.draft.follow(&outcome.Value)
	}
	return tea.Batch(next, s.draft.update(msg), s.replacer.update(msg))
}

// receive shows an answer. One to the same query keeps the translator's place.
func (s *Screen) receive(outcome *screen.Outcome[searchResult]) {
	var selected curation.Pair
	if s.selecting {
		selected = s.selectedPair()
	}
	if s.found == nil || s.found.Value.query != outcome.Value.query {
		s.scroll = 0
		s.selecting = false
	}
	s.found = outcome
	switch {
	case s.selecting:
		s.keepSelection(selected)
	case outcome.Err == nil && !s.chosen:
		s.list = outcome.Value.likelyList()
	}
}

// pickRules goes to the draft, whose deleted rules undo then brings back.
func (s *Screen) pickRules() tea.Cmd {
	s.corrected = false
	return s.draft.pick()
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.searching.Cancel()
	s.replacer.close()
	s.draft.clear()
	return nil
}

func (s *Screen) typeKey(key tea.KeyMsg) tea.Cmd {
	if !s.field.Type(key) {
		return nil
	}
	s.draft.picking = false
	s.selecting = false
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
