// Package sources is the screen that lists the project's files, and adds and removes them.
package sources

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/fetch"
	"iikae/core/project/sources"
	"iikae/data/message"
	fetchdialog "iikae/tui/dialog/fetch"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/wording"
)

// Screen lists each added file, and each kind of which there is none.
type Screen struct {
	env      *screen.Env
	sources  *sources.Service
	adder    *adder
	picker   *fetchdialog.Picker
	entries  []entry
	at       int
	readErr  error
	removing bool
}

// entry is an added file, or with only its Kind, a kind that the project lacks.
type entry struct{ sources.Source }

func (e entry) missing() bool { return e.Name == "" }

// New makes the screen.
func New(env *screen.Env, service *sources.Service) *Screen {
	s := &Screen{env: env, sources: service, entries: arrange(nil)}
	s.adder = newAdder(env, service, s.added)
	s.picker = fetchdialog.New(env, fetch.Resources(), service.Add, s.added)
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format { return "Sources" }

// Enter implements screen.Screen.
func (s *Screen) Enter() tea.Cmd {
	var added []sources.Source
	added, s.readErr = s.sources.List()
	s.entries = arrange(added)
	s.env.Recount()
	return s.move(0)()
}

func arrange(added []sources.Source) (entries []entry) {
	for _, kind := range sources.Kinds() {
		before := len(entries)
		for _, source := range added {
			if source.Kind == kind {
				entries = append(entries, entry{source})
			}
		}
		if len(entries) == before {
			entries = append(entries, entry{sources.Source{Kind: kind}})
		}
	}
	return entries
}

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd { return s.adder.Update(msg) }

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.adder.reading.Cancel()
	s.picker.Stop()
	return nil
}

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	switch {
	case s.adder.stage != closed:
		return s.adder.Keys()
	case s.picker.IsOpen():
		return s.picker.Keys()
	case s.removing:
		return s.removeKeys()
	}
	return s.listKeys()
}

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group {
	own := []keys.Group{s.listKeys(), s.adder.chooseKeys(), s.adder.previewKeys(), s.removeKeys()}
	return append(own, s.picker.Modes()...)
}

func (s *Screen) listKeys() keys.Group {
	e := s.env
	return keys.Group{Title: "Sources", Bindings: []keys.Binding{
		{
			Action: "sources.add", Keys: []string{"enter", "n", "ctrl+n"},
			Hint: "add a file", Help: "Add a file of this kind",
			Off: s.readOnly, Do: func() tea.Cmd { return s.adder.open(s.entries[s.at].Kind) },
		},
		{
			Action: "sources.fetch", Keys: []string{"f"},
			Hint: "public resources", Help: "Choose a public resource to download",
			Off: s.readOnly, Do: func() tea.Cmd { return s.picker.Open(s.entries[s.at].Kind) },
		},
		{
			Action: "sources.remove", Keys: []string{"X", "delete"}, Hint: "remove", Help: "Remove the file",
			Do: s.ask(true),
			Off: func() string {
				if s.entries[s.at].missing() {
					return e.F("There is no file here to remove.")
				}
				if e.Building { // it would store the file's text again
					return e.F("A file can be removed once the build has finished.")
				}
				return s.readOnly()
			},
		},
		{
			Action: "sources.build", Keys: []string{"B", "ctrl+b"},
			Hint: "build", Help: "Let accepted pairs join the corpus",
			Do: s.grow,
			Off: func() string {
				if e.Totals.Pairs == 0 {
					return e.F("Add a corpus first.")
				}
				return s.readOnly()
			},
		},
		{
			Action: "sources.down", Keys: []string{"down", "j"}, Help: "Go to the next row",
			Do: s.move(1),
		},
		{
			Action: "sources.up", Keys: []string{"up", "k"}, Help: "Go to the previous row",
			Do: s.move(-1),
		},
	}}
}

func (s *Screen) removeKeys() keys.Group {
	return keys.Group{Title: "Removing a file", Stray: func() tea.Cmd { return nil }, Bindings: []keys.Binding{
		{
			Action: "drop.confirm", Keys: []string{"y", "ctrl+y"},
			Hint: "remove", Help: "Take it out of the project",
			Do: s.remove, Alone: true,
		},
		{
			Action: "drop.cancel", Keys: []string{"esc", "n", "q"}, Hint: "cancel", Help: "Keep it",
			Do: s.ask(false),
		},
	}}
}

func (s *Screen) readOnly() string {
	if err := s.sources.Writable(); err != nil {
		return s.env.Explain(err)
	}
	return ""
}

func (s *Screen) move(by int) func() tea.Cmd {
	return func() tea.Cmd {
		s.at = max(0, min(s.at+by, len(s.entries)-1))
		return nil
	}
}

func (s *Screen) ask(removing bool) func() tea.Cmd {
	return func() tea.Cmd {
		s.removing = removing
		return nil
	}
}

func (s *Screen) remove() tea.Cmd {
	e, name := s.env, s.entries[s.at].Name
	s.removing = false
	return e.Write(e.F("Removing"), func() screen.Then {
		err := s.sources.Remove(context.Background(), name)
		return func() tea.Cmd {
			if err != nil { // it may be out all the same, and only not yet erased
				e.Fail(e.F("%s: %v", name, err))
			} else {
				e.Tell(e.F("Removed %s. Your decisions stay.", name))
			}
			return e.Rebuild()
		}
	})
}

func (s *Screen) grow() tea.Cmd {
	e := s.env
	return e.Grow(func() { e.Tell(e.F("Built with %d accepted. %d to review.", e.Totals.Accepted, e.Totals.Pending)) })
}

func (s *Screen) added(a sources.Added) tea.Cmd {
	e := s.env
	if a.New == 0 && !a.Replaced && !a.Kept {
		e.Tell(e.F("The project already has everything in %s.", a.Name))
		return nil
	}
	s.Enter()
	s.at = max(0, slices.IndexFunc(s.entries, func(en entry) bool { return en.Name == a.Name }))
	amount := wording.Amount(e, a.Kind, a.Entries)
	if a.Replaced {
		e.Tell(e.F("Read %s again: %s, %d new, %d gone.", a.Name, amount, a.New, a.Gone))
	} else {
		e.Tell(e.F("Added %s: %s, %d new.", a.Name, amount, a.New))
	}
	return e.Rebuild()
}
