// Package form is a list of labelled rows that the arrows move through: choices, text and file names.
package form

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
	"iikae/tui/widget/paths"
)

// Row is one line of a form. It has either a Field or a Step.
type Row struct {
	Label string
	// Value is a choice in words, or what an empty field stands for.
	Value string
	// Styled, if set, is drawn in place of a choice's Value.
	Styled look.Line
	// Note is shown after the value.
	Note string
	// Hint is shown after the value while the row has the focus, unless text has been typed in it.
	Hint  string
	Field *field.Field
	// Path makes Tab complete the field as a file name.
	Path bool
	// Step takes a choice to its next or previous value.
	Step func(by int)
	// Changed, if set, is called after Step, to keep other values consistent with this one.
	Changed func()
}

// Choice is a row that takes *value through the choices.
func Choice[T comparable](label string, value *T, choices []T, name func(T) string) Row {
	return Row{Label: label, Value: name(*value), Step: func(by int) {
		at := max(0, slices.Index(choices, *value))
		*value = choices[(at+by+len(choices))%len(choices)]
	}}
}

// Form holds the focus. Its owner holds the values.
type Form struct {
	Env *screen.Env
	// Rows gives the rows as they stand; which there are may depend on the values.
	Rows func() []Row
	// Changed, if set, is called after the user changes a value.
	Changed func() tea.Cmd
	// LabelWidth is the cells that the labels take, if not the usual number.
	LabelWidth int

	at          int
	completions []string // that the last Tab left
}

// Focus moves to a row.
func (f *Form) Focus(row int) { f.at, f.completions = row, nil }

// Focused is the row that has the focus.
func (f *Form) Focused() int { return f.at }

// NextRow moves the focus down, and round to the top.
func (f *Form) NextRow() tea.Cmd { return f.move(1) }

// PreviousRow moves the focus up, and round to the bottom.
func (f *Form) PreviousRow() tea.Cmd { return f.move(-1) }

// NextValue takes the next value of a choice. In a field it moves the caret right.
func (f *Form) NextValue() tea.Cmd { return f.step(1, tea.KeyRight) }

// PreviousValue takes the previous value of a choice. In a field it moves the caret left.
func (f *Form) PreviousValue() tea.Cmd { return f.step(-1, tea.KeyLeft) }

// Group gives the owner's bindings followed by the form's, with typing on.
func (f *Form) Group(own keys.Group) keys.Group {
	bindings := f.Mode().Bindings
	if row := f.row(); row.Field != nil {
		bindings = keys.Without(bindings, func(key string) bool { return key == "left" || key == "right" })
	}
	if !f.row().Path {
		bindings[0].Hint = ""
	}
	own.Bindings = slices.Concat(own.Bindings, bindings)
	own.Type = f.typeKey
	return own
}

// Mode gives the form's bindings, for help.
func (f *Form) Mode() keys.Group {
	return keys.Group{Title: "In a form", Bindings: []keys.Binding{
		{
			Action: "form.complete", Keys: []string{"tab"},
			Hint: "complete", Help: "Complete a file name, or move on",
			Do: f.complete,
		},
		{
			Action: "form.next", Keys: []string{"down"}, Hint: "next row", Help: "Go to the next row",
			Do: f.NextRow,
		},
		{
			Action: "form.previous", Keys: []string{"up", "shift+tab"}, Help: "Go to the previous row",
			Do: f.PreviousRow,
		},
		{
			Action: "form.more", Keys: []string{"right"}, Hint: "change", Help: "Take the next value",
			Do: f.NextValue,
		},
		{
			Action: "form.less", Keys: []string{"left"}, Help: "Take the previous value",
			Do: f.PreviousValue,
		},
	}}
}

func (f *Form) row() Row {
	rows := f.Rows()
	f.at = min(f.at, len(rows)-1)
	return rows[f.at]
}

func (f *Form) move(by int) tea.Cmd {
	n := len(f.Rows())
	f.Focus((f.at + by + n) % n)
	return nil
}

func (f *Form) step(by int, arrow tea.KeyType) tea.Cmd {
	row := f.row()
	if row.Field != nil {
		return f.typeKey(tea.KeyMsg{Type: arrow})
	}
	row.Step(by)
	if row.Changed != nil {
		row.Changed()
	}
	return f.changed()
}

func (f *Form) changed() tea.Cmd {
	if f.Changed == nil {
		return nil
	}
	return f.Changed()
}

func (f *Form) typeKey(key tea.KeyMsg) tea.Cmd {
	if row := f.row(); row.Field == nil || !row.Field.Type(key) {
		return nil
	}
	f.completions = nil
	return f.changed()
}

func (f *Form) complete() tea.Cmd {
	row := f.row()
	if !row.Path {
		return f.move(1)
	}
	typed := row.Field.Text()
	completed, choices := paths.Complete(typed)
	if completed == typed && choices == nil {
		return f.move(1)
	}
	f.completions = choices
	row.Field.Set(completed, len(completed))
	return f.changed()
}
