// Package keys describes key bindings. One record drives the handler, the
// footer, the help screen and `iikae keys`.
package keys

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/data/message"
)

// Action is the stable name of a binding, such as "review.accept".
type Action string

// Binding ties keys to an action.
type Binding struct {
	Action Action
	Keys   []string       // as tea.KeyMsg spells them; the footer shows the first
	Hint   message.Format // a word for the footer; empty keeps the binding out of it
	Help   message.Format
	Do     func() tea.Cmd
	// Off, if set, tells why the action cannot be taken now, or gives "".
	Off func() string
	// Alone marks a confirmation. In a burst of keys it counts as unbound.
	Alone bool
	// Yields marks default keys that give way, with no complaint, to a key that the user has given another
	// action. An action that joins a released mode has it, so that every key file keeps working.
	Yields bool

	taken func(key string) bool // as last given to Without
	added []string              // those of Keys that the user gave it beyond its defaults
}

// Refusal is the reason why the binding is off, or "" if it is on.
func (b Binding) Refusal() string {
	if b.Off == nil {
		return ""
	}
	return b.Off()
}

// Group is the bindings of one mode of a screen.
type Group struct {
	Title    message.Format
	Bindings []Binding
	// Type is set while a text field has the focus. It gets every unbound key
	// as typed, and the app's own keys are off.
	Type func(tea.KeyMsg) tea.Cmd
	// Permanent marks a field that never gives up the focus. Those of the app's keys that type nothing stay on.
	Permanent bool
	// Stray is set while a question waits for its answer. It is called for every unbound key,
	// and the app's own keys are off.
	Stray func() tea.Cmd
}

// Without gives the bindings less the keys that are taken. One that has no key left is dropped.
func Without(bindings []Binding, taken func(key string) bool) []Binding {
	var left []Binding
	for _, b := range bindings {
		b.Keys = slices.DeleteFunc(slices.Clone(b.Keys), taken)
		if len(b.Keys) > 0 {
			b.taken = taken
			left = append(left, b)
		}
	}
	return left
}

// Yielding gives the bindings with Yields set.
func Yielding(bindings ...Binding) []Binding {
	for i := range bindings {
		bindings[i].Yields = true
	}
	return bindings
}

// Find gives the first binding that has the key.
func Find(bindings []Binding, key tea.KeyMsg) (Binding, bool) {
	name := key.String()
	if key.Type == tea.KeySpace {
		name = "space"
	}
	for _, b := range bindings {
		if slices.Contains(b.Keys, name) {
			return b, true
		}
	}
	return Binding{}, false
}
