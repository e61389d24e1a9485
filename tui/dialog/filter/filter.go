// Package filter is the dialog that narrows the review queue.
package filter

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/form"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

const labelWidth = 19

// Dialog stands in for the screen that owns it while it is open.
type Dialog struct {
	env     *screen.Env
	onApply func(Choice) tea.Cmd
	open    bool
	form    form.Form
	text    field.Field
	choice  Choice          // as the rows stand, but for the text
	offered review.RuleInfo // the rule that can be picked
}

// New makes a closed dialog, which hands what is chosen to onApply.
func New(env *screen.Env, onApply func(Choice) tea.Cmd) *Dialog {
	d := &Dialog{env: env, onApply: onApply}
	d.form = form.Form{Env: env, Rows: d.rows, LabelWidth: labelWidth}
	return d
}

// Open starts from a choice. Unless that names a rule, inView is the one on offer.
func (d *Dialog) Open(c Choice, inView review.RuleInfo) {
	d.open = true
	d.choice = c
	d.offered = inView
	if c.Rule != "" {
		d.offered = c.Named
	}
	d.text.Set(c.Text, len(c.Text))
	d.form.Focus(textRow)
}

// IsOpen reports whether the dialog has the screen.
func (d *Dialog) IsOpen() bool { return d.open }

// Keys gives the bindings. The form's actions go by the filter's own names, which users' key files hold.
func (d *Dialog) Keys() keys.Group {
	return keys.Group{Title: "In the filter", Type: d.typeKey, Bindings: []keys.Binding{
		{
			Action: "filter.apply", Keys: []string{"enter"}, Hint: "apply", Help: "Review what matches",
			Do: d.apply,
		},
		{
			Action: "filter.next", Keys: []string{"down", "tab"}, Hint: "next row", Help: "Go to the next row",
			Do: d.form.NextRow,
		},
		{
			Action: "filter.previous", Keys: []string{"up", "shift+tab"}, Help: "Go to the previous row",
			Do: d.form.PreviousRow,
		},
		{
			Action: "filter.more", Keys: []string{"right"}, Hint: "change", Help: "Take the next value",
			Do: d.form.NextValue,
		},
		{
			Action: "filter.less", Keys: []string{"left"}, Help: "Take the previous value",
			Do: d.form.PreviousValue,
		},
		{
			Action: "filter.reset", Keys: []string{"ctrl+l"}, Hint: "reset", Help: "Reset every row",
			Do: d.reset,
		},
		{
			Action: "filter.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Leave the filter as it was",
			Do: d.cancel,
		},
	}}
}

// View draws the title and the rows.
func (d *Dialog) View(width, height int) []look.Line {
	lines := []look.Line{{look.Strong.Of(d.env.F("Filter the queue"))}, nil}
	return append(lines, d.form.View(width, height-len(lines))...)
}

func (d *Dialog) apply() tea.Cmd {
	d.open = false
	d.choice.Text = strings.TrimSpace(d.text.Text())
	return d.onApply(d.choice)
}

func (d *Dialog) reset() tea.Cmd {
	d.Open(Everything(), d.offered)
	return nil
}

func (d *Dialog) cancel() tea.Cmd {
	d.open = false
	return nil
}

// typeKey sends typing to the text, whichever row has the focus. On a choice, Space takes the next value.
func (d *Dialog) typeKey(key tea.KeyMsg) tea.Cmd {
	if key.Type == tea.KeySpace && d.form.Focused() != textRow {
		return d.form.NextValue()
	}
	if d.text.Type(key) {
		d.form.Focus(textRow)
	}
	return nil
}
