package corpus

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/tui/dialog/correct"
	"iikae/tui/pane/hits"
	"iikae/tui/widget/keys"
)

const undoAction keys.Action = "corpus.undo"

// Unsaved implements screen.Editor.
func (s *Screen) Unsaved() bool { return s.corrector.Unsaved() }

// correctingKeys work while the field has the focus.
func (s *Screen) correctingKeys() []keys.Binding {
	return keys.Yielding([]keys.Binding{
		{
			Action: "corpus.select", Keys: []string{"enter"}, Hint: "select", Help: "Select a pair to edit or drop",
			Do: s.startSelecting, Off: s.noHit,
		},
		{
			Action: "corpus.replace", Keys: []string{"ctrl+r"}, Hint: "replace all", Help: "Search and replace",
			Do: func() tea.Cmd { return s.replacer.start(s.query()) },
		},
	}...)
}

// undoKeys are in force only after a correction here, so that a Ctrl-Z which
// was meant for the field does not undo a decision made on another screen.
func (s *Screen) undoKeys() []keys.Binding {
	search := func(review.Step) tea.Cmd { return s.search() }
	return keys.Yielding([]keys.Binding{
		{
			Action: undoAction, Keys: []string{"ctrl+z"}, Help: "Undo the last correction",
			Do: func() tea.Cmd { return s.env.Undo(search) },
		},
		{
			Action: "corpus.redo", Keys: []string{"ctrl+y"}, Help: "Redo what was undone",
			Do: func() tea.Cmd { return s.env.Redo(search) },
		},
	}...)
}

// selectingKeys type nothing, so that the next query, which goes to the field, cannot change a pair.
func (s *Screen) selectingKeys() keys.Group {
	move := func(by int) func() tea.Cmd {
		return func() tea.Cmd {
			s.selected = max(0, min(s.selected+by, s.hits().Len()-1))
			return nil
		}
	}
	leave := func() tea.Cmd {
		s.selecting = false
		return nil
	}
	return keys.Group{Title: "With a pair selected", Type: s.typeKey, Bindings: []keys.Binding{
		{
			Action: "hit.edit", Keys: []string{"enter"}, Hint: "edit", Help: "Edit either side of the pair",
			Do: func() tea.Cmd { return s.corrector.Edit(s.selectedPair(), correct.Fault{}) },
		},
		{
			Action: "hit.drop", Keys: []string{"ctrl+d"}, Hint: "drop", Help: "Drop the pair from the corpus",
			Do: func() tea.Cmd { return s.corrector.Drop(s.selectedPair()) },
		},
		{Action: "hit.down", Keys: []string{"down"}, Hint: "next", Help: "Go to the next pair", Do: move(1)},
		{Action: "hit.up", Keys: []string{"up"}, Help: "Go to the previous pair", Do: move(-1)},
		{Action: "hit.leave", Keys: []string{"esc"}, Hint: "back", Help: "Go back to the field", Do: leave},
	}}
}

// hits is the list in view.
func (s *Screen) hits() hits.List {
	if s.found == nil || s.found.Err != nil {
		return &hits.Table{}
	}
	return s.found.Value.tables[s.list]
}

func (s *Screen) noHit() string {
	if s.hits().Len() == 0 {
		return s.env.F("There is no pair here.")
	}
	return ""
}

// startSelecting selects the first pair that starts in view.
func (s *Screen) startSelecting() tea.Cmd {
	s.selecting = true
	for s.selected = 0; s.selected < s.hits().Len()-1; s.selected++ {
		if first, _ := s.hits().Place(s.env.Look, s.listWidth, s.selected); first >= s.scroll {
			break
		}
	}
	return nil
}

func (s *Screen) selectedPair() curation.Pair {
	source, target := s.hits().Pair(s.selected)
	return curation.Pair{Source: source, Target: target}
}

func (s *Screen) afterCorrection(curation.Plan) tea.Cmd {
	s.corrected = true
	s.replacer.close()
	return s.search()
}

// keepSelection selects a pair again in a new list or, if that no longer has it, the one in its place.
func (s *Screen) keepSelection(pair curation.Pair) {
	list := s.hits()
	s.selecting = list.Len() > 0
	s.selected = max(0, min(s.selected, list.Len()-1))
	for i := range list.Len() {
		if source, target := list.Pair(i); source == pair.Source && target == pair.Target {
			s.selected = i
			return
		}
	}
}
