package tui

import (
	"os"
	"slices"

	"iikae/core/project"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// Keys lists every action once, by mode, with the keys that m gives it.
func Keys(printer message.Printer, m keys.Keymap) []keys.Group {
	var (
		groups []keys.Group
		seen   = map[keys.Action]bool{}
	)
	a := keysOnly(printer)
	a.keymap = m
	for a.current = range a.screens {
		for _, group := range a.helpGroups() {
			listed := func(b keys.Binding) bool { return seen[b.Action] }
			group.Bindings = slices.DeleteFunc(slices.Clone(group.Bindings), listed)
			for _, b := range group.Bindings {
				seen[b.Action] = true
			}
			if len(group.Bindings) > 0 {
				groups = append(groups, group)
			}
		}
	}
	return groups
}

// ParseKeys reads the lines of a user's key file, and checks them against every mode of the app.
func ParseKeys(file string, lines []string) (keys.Keymap, error) {
	var scopes []keys.Group
	a := keysOnly(message.NewPrinter(message.English))
	for a.current = range a.screens {
		modes := a.modes()
		withGlobal := keys.Group{Bindings: slices.Concat(modes[0].Bindings, a.global.Bindings)}
		scopes = append(scopes, modes...)
		scopes = append(scopes, withGlobal)
	}
	return keys.Parse(file, lines, scopes)
}

// keysOnly is an app without a project, good only for listing its bindings.
func keysOnly(printer message.Printer) *app {
	env := &screen.Env{Printer: printer, Look: look.Detect(os.Getenv, look.Auto, false)}
	return assemble(env, project.Placeholder())
}
