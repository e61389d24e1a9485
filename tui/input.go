package tui

import (
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen"
	"iikae/tui/widget/keys"
)

func (a *app) globalKeys() keys.Group {
	var bindings []keys.Binding
	for i := range a.screens {
		bindings = append(bindings, keys.Binding{
			Action: screenAction(i), Keys: []string{strconv.Itoa(i + 1)}, Help: a.screens[i].Title(),
			Do: func() tea.Cmd { return a.show(a.screens[i]) },
		})
	}
	bindings[0].Keys = append(bindings[0].Keys, "esc")
	bindings[qaScreen].Keys = append(bindings[qaScreen].Keys, "f6")
	bindings[qaScreen].Yields = true
	for _, d := range a.dialogs {
		bindings = append(bindings, d.Opener())
	}
	quit := keys.Binding{
		Action: keys.Quit, Keys: []string{"q", "ctrl+c"},
		Hint: "quit", Help: "Quit; decisions are already saved",
		Do: a.quit,
	}
	return keys.Group{Title: "On every screen", Bindings: append(bindings, a.buildFailureKey(), quit)}
}

func screenAction(i int) keys.Action { return keys.Action("app.screen" + strconv.Itoa(i+1)) }

// keys gives the bindings in force, the most particular first.
func (a *app) keys() keys.Group {
	body, uncovered := a.body()
	group := a.keymap.Apply(body.Keys())
	global := a.keymap.Apply(a.global).Bindings
	switch {
	case !uncovered || group.Stray != nil: // the app's own keys are off
	case group.Type == nil:
		group.Bindings = slices.Concat(group.Bindings, global)
	case group.Permanent:
		group.Bindings = withUntypedKeys(group.Bindings, global)
	}
	group.Bindings = a.keymap.Yield(group.Bindings, nil)
	return group
}

// withUntypedKeys adds those of the app's keys that a field would not take as
// text. Digits are text there, so the way out leads the footer.
func withUntypedKeys(own, global []keys.Binding) []keys.Binding {
	global = keys.Without(global, keys.Types)
	if len(global) == 0 || global[0].Action != screenAction(0) {
		return slices.Concat(own, global)
	}
	global[0].Hint = global[0].Help
	return slices.Concat(global[:1], own, global[1:])
}

// press handles a key message, which may hold a burst of keys. Each acts on
// what the one before left on the screen.
func (a *app) press(key tea.KeyMsg) tea.Cmd {
	interrupt := key.Type == tea.KeyCtrlC
	mustWarn := interrupt && !a.warned && !a.quitting && a.hasUnsavedEdits()
	a.warned = mustWarn
	if mustWarn {
		a.env.Fail(a.env.F("There are unsaved edits. Ctrl-C again quits without them."))
		return nil
	}
	if interrupt || a.quitting {
		return a.quit()
	}
	a.env.Notice = screen.Notice{}
	if a.keys().Type != nil {
		return a.dispatch(key, false)
	}
	pressed := keys.Split(key)
	if len(pressed) == 0 && !key.Paste {
		a.env.Tell(a.env.F("The input method is on. Turn it off, or use the Ctrl keys listed in help."))
	}
	return a.dispatchBurst(key, pressed)
}

func (a *app) hasUnsavedEdits() bool {
	editor, ok := a.screens[a.current].(screen.Editor)
	return ok && editor.Unsaved()
}

// dispatchBurst acts on the keys that a message was split into, until one fails or starts slow work.
func (a *app) dispatchBurst(key tea.KeyMsg, pressed []tea.KeyMsg) tea.Cmd {
	var commands []tea.Cmd
	for i, one := range pressed {
		if a.keys().Type != nil { // a key opened a field, and the rest is text for it
			text := tea.KeyMsg{Type: tea.KeyRunes, Runes: key.Runes[i:]}
			commands = append(commands, a.dispatch(text, true))
			break
		}
		commands = append(commands, a.dispatch(one, len(pressed) > 1))
		if a.env.Notice.Failed || a.quitting || a.env.Busy != nil {
			break
		}
	}
	return tea.Batch(commands...)
}

func (a *app) dispatch(key tea.KeyMsg, inBurst bool) tea.Cmd {
	group := a.keys()
	binding, bound := keys.Find(group.Bindings, key)
	isText := key.Type == tea.KeyRunes && !key.Alt // the typed word "enter" is not the key
	switch {
	case group.Type != nil && (!bound || isText):
		return group.Type(key)
	case group.Stray != nil && (!bound || binding.Alone && inBurst):
		return group.Stray()
	case !bound:
		return nil
	case binding.Refusal() != "":
		a.env.Tell(binding.Refusal())
		return nil
	}
	return binding.Do()
}

func (a *app) quit() tea.Cmd {
	a.build.stop()
	a.quitting = true
	return tea.Quit
}

// helpGroups is modes with the user's own keys.
func (a *app) helpGroups() []keys.Group {
	groups := a.modes()
	for i, group := range groups {
		groups[i] = a.keymap.Apply(group)
	}
	// The screen's first mode and the app's own keys are in force together.
	global := len(a.screens[a.current].Modes())
	groups[0].Bindings = a.keymap.Yield(groups[0].Bindings, groups[global].Bindings)
	groups[global].Bindings = a.keymap.Yield(groups[global].Bindings, groups[0].Bindings)
	return groups
}

// modes gives the default bindings of the screen in view and of all that can be reached from it.
func (a *app) modes() []keys.Group {
	groups := append(slices.Clone(a.screens[a.current].Modes()), a.global)
	for _, d := range a.dialogs {
		groups = append(groups, d.Modes()...)
	}
	return groups
}

func (a *app) keyOf(action keys.Action) string {
	for _, group := range a.helpGroups() {
		for _, b := range group.Bindings {
			if b.Action == action {
				return keyName(a.env.Look, b.Keys[0])
			}
		}
	}
	return ""
}
