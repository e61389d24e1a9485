package keys

import (
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/data/message"
)

// Quit is the one action that may have Ctrl-C, which ends the app whatever is bound.
const Quit Action = "app.quit"

// Keymap is a user's own keys, by action. The zero value changes nothing.
type Keymap struct {
	own map[Action]entry
}

type entry struct {
	keys []string
	line int
}

// Parse reads lines of "action = key key # comment". Each of scopes holds
// bindings that are in force together. The error names every mistake, by file and line.
func Parse(file string, lines []string, scopes []Group) (Keymap, error) {
	m := Keymap{map[Action]entry{}}
	mistakes := make([]error, len(lines))
	for i, line := range lines {
		mistakes[i] = m.read(line, i+1, scopes)
	}
	for _, scope := range scopes {
		for _, b := range scope.Bindings {
			if e, ok := m.own[b.Action]; ok && mistakes[e.line-1] == nil {
				mistakes[e.line-1] = m.check(b, scope)
			}
		}
	}
	for i, err := range mistakes {
		if err != nil {
			mistakes[i] = message.Errorf("%s, line %d: %v", file, i+1, err)
		}
	}
	return m, errors.Join(mistakes...)
}

func (m Keymap) read(line string, number int, scopes []Group) error {
	line, _, _ = strings.Cut(strings.Map(fold, line), "#")
	if strings.TrimSpace(line) == "" {
		return nil
	}
	name, list, _ := strings.Cut(line, "=")
	action := Action(strings.TrimSpace(name))
	keys := strings.Fields(list)
	known := func(g Group) bool {
		return slices.ContainsFunc(g.Bindings, func(b Binding) bool { return b.Action == action })
	}
	earlier, twice := m.own[action]
	switch {
	case len(keys) == 0:
		return message.Errorf("no key is given; write a line such as: review.accept = y ctrl+a")
	case !slices.ContainsFunc(scopes, known):
		return message.Errorf("there is no action %q; `iikae keys --defaults` lists them", action)
	case twice:
		return message.Errorf("%s is already set on line %d; put all its keys on one line", action, earlier.line)
	}
	for i, key := range keys {
		keys[i] = canonicalName(key)
		if keys[i] == "" {
			return message.Errorf(
				"%q is not a key; write an ASCII character, or a name such as enter, space, f2 or ctrl+a", key)
		}
		if keys[i] == "ctrl+c" && action != Quit {
			return message.Errorf("ctrl+c always quits; choose another key")
		}
	}
	m.own[action] = entry{keys, number}
	return nil
}

// canonicalName gives a key's name as Find compares it, or "" if no terminal sends it.
func canonicalName(key string) string {
	const alt = "alt+"
	if len(key) > len(alt) && strings.EqualFold(key[:len(alt)], alt) {
		if rest := canonicalName(key[len(alt):]); rest != "" && rest != "space" {
			return alt + rest
		}
		return ""
	}
	if len(key) == 1 && key[0] > ' ' && key[0] <= '~' {
		return key
	}
	key = strings.ToLower(key)
	if key == "space" {
		return key
	}
	for t := tea.KeyF20; t <= tea.KeyBackspace; t++ {
		if t != tea.KeyRunes && t.String() == key {
			return key
		}
	}
	return ""
}

// check looks for a key of b that cannot work in scope. A key that two actions share by default is no clash.
func (m Keymap) check(b Binding, scope Group) error {
	for _, key := range m.own[b.Action].keys {
		if scope.Type != nil && Types(key) {
			return message.Errorf(
				"%q would be typed into the field; give %s a key such as f2 or ctrl+g", key, b.Action)
		}
		if b.taken != nil && b.taken(key) {
			continue
		}
		for _, other := range scope.Bindings {
			if m.yields(other) {
				continue
			}
			if other.Action != b.Action && slices.Contains(m.keysOf(other), key) && !slices.Contains(b.Keys, key) {
				return message.Errorf("%q is also the key of %s; give one of them another", key, other.Action)
			}
		}
	}
	return nil
}

func (m Keymap) keysOf(b Binding) []string {
	if e, ok := m.own[b.Action]; ok {
		return e.keys
	}
	return b.Keys
}

func (m Keymap) yields(b Binding) bool {
	_, rebound := m.own[b.Action]
	return b.Yields && !rebound
}

// Yield takes from the bindings that yield the keys which the user has added to one
// of them or of others. All have been through Apply. One that has no key left is dropped.
func (m Keymap) Yield(bindings, others []Binding) []Binding {
	var reserved []string
	for _, b := range slices.Concat(bindings, others) {
		reserved = append(reserved, b.added...)
	}
	isReserved := func(key string) bool { return slices.Contains(reserved, key) }
	var left []Binding
	for _, b := range bindings {
		if m.yields(b) {
			b.Keys = slices.DeleteFunc(slices.Clone(b.Keys), isReserved)
		}
		if len(b.Keys) > 0 {
			left = append(left, b)
		}
	}
	return left
}

// Types reports whether a text field would take the key as text.
func Types(key string) bool { return len(key) == 1 || key == "space" }

// Apply gives the group with the user's keys. A binding that has been through
// Without still gives way, also to the new keys of the others.
func (m Keymap) Apply(g Group) Group {
	if len(m.own) == 0 {
		return g
	}
	var reserved []string
	for _, b := range g.Bindings {
		if b.taken == nil {
			reserved = append(reserved, m.own[b.Action].keys...)
		}
	}
	var bindings []Binding
	for _, b := range g.Bindings {
		_, rebound := m.own[b.Action]
		defaults := b.Keys
		b.Keys = slices.DeleteFunc(slices.Clone(m.keysOf(b)), func(key string) bool {
			typed := rebound && g.Type != nil && Types(key)
			yields := b.taken != nil && (b.taken(key) || slices.Contains(reserved, key))
			return typed || yields
		})
		isDefault := func(key string) bool { return slices.Contains(defaults, key) }
		b.added = slices.DeleteFunc(slices.Clone(b.Keys), isDefault)
		if len(b.Keys) > 0 {
			bindings = append(bindings, b)
		}
	}
	g.Bindings = bindings
	return g
}
