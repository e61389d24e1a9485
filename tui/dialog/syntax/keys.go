package syntax

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/translation"
	"iikae/tui/widget/keys"
)

// Keys gives the bindings in force.
func (ed *Editor) Keys() keys.Group {
	if ed.asking {
		return ed.askingKeys()
	}
	return ed.editingKeys()
}

// Modes gives all that there are.
func (ed *Editor) Modes() []keys.Group { return []keys.Group{ed.editingKeys(), ed.askingKeys()} }

func (ed *Editor) editingKeys() keys.Group {
	return keys.Group{Title: "Syntactic rules", Type: ed.typeKey, Bindings: []keys.Binding{
		{
			Action: "syntax.save", Keys: []string{"ctrl+s"},
			Hint: "save", Help: "Save, and count what each line touches",
			Do: func() tea.Cmd { return ed.save(ed.count) },
		},
		{
			Action: "syntax.direction", Keys: []string{"tab", "shift+tab"},
			Hint: "other direction", Help: "Switch to the other direction",
			Do: func() tea.Cmd {
				ed.direction = translation.Backward - ed.direction
				return ed.count()
			},
		},
		{
			Action: "syntax.train", Keys: []string{"ctrl+t"}, Help: "Train the translator, for the counts",
			Do: func() tea.Cmd { return ed.trainer.Train(ed.direction) },
		},
		{
			Action: "syntax.close", Keys: []string{"esc"}, Hint: "close", Help: "Close, asking about unsaved edits",
			Do: func() tea.Cmd {
				ed.asking = ed.Unsaved()
				if ed.asking {
					return nil
				}
				return ed.Close()
			},
		},
	}}
}

func (ed *Editor) askingKeys() keys.Group {
	return keys.Group{Title: "With unsaved edits", Stray: func() tea.Cmd { return nil }, Bindings: []keys.Binding{
		{
			Action: "unsaved.save", Keys: []string{"y", "ctrl+s"}, Hint: "save", Help: "Save and close",
			Do: func() tea.Cmd { return ed.save(ed.Close) }, Alone: true,
		},
		{
			Action: "unsaved.drop", Keys: []string{"D"}, Hint: "discard", Help: "Discard the edits",
			Do: ed.Close, Alone: true,
		},
		{
			Action: "unsaved.stay", Keys: []string{"esc"}, Hint: "go on editing", Help: "Go on editing",
			Do: func() tea.Cmd {
				ed.asking = false
				return nil
			},
		},
	}}
}

func (ed *Editor) typeKey(key tea.KeyMsg) tea.Cmd {
	switch f := ed.files[ed.direction]; key.Type {
	case tea.KeyPgDown:
		f.GoTo(f.Row() + ed.page)
	case tea.KeyPgUp:
		f.GoTo(f.Row() - ed.page)
	default:
		f.Type(key)
	}
	return nil
}
