package qa

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/qa"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/form"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

// filterForm chooses which findings the screen steps through.
type filterForm struct {
	env     *screen.Env
	changed screen.Then
	applied curation.Filter

	open   bool
	form   form.Form
	draft  curation.Filter
	text   field.Field
	counts curation.Counts
}

func newFilterForm(env *screen.Env, changed screen.Then) *filterForm {
	f := &filterForm{env: env, changed: changed}
	f.form = form.Form{Env: env, Rows: f.rows}
	return f
}

func (f *filterForm) start(counts *curation.Counts) tea.Cmd {
	if counts != nil {
		f.counts = *counts
	}
	f.open = true
	f.draft = f.applied
	f.text.Set(f.applied.Text, len(f.applied.Text))
	f.form.Focus(0)
	return nil
}

func (f *filterForm) narrows() bool { return f.applied != curation.Filter{} }

func (f *filterForm) apply(filter curation.Filter) tea.Cmd {
	f.open = false
	f.applied = filter
	return f.changed()
}

func (f *filterForm) mode() keys.Group {
	apply := func() tea.Cmd {
		f.draft.Text = strings.TrimSpace(f.text.Text())
		return f.apply(f.draft)
	}
	cancel := func() tea.Cmd {
		f.open = false
		return nil
	}
	return f.form.Group(keys.Group{Title: "Filtering findings", Bindings: keys.Yielding([]keys.Binding{
		{Action: "qafilter.apply", Keys: []string{"enter"}, Hint: "apply", Help: "Show these", Do: apply},
		{Action: "qafilter.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Change nothing", Do: cancel},
	}...)})
}

func (f *filterForm) rows() []form.Row {
	e := f.env
	return []form.Row{
		{Label: e.F("Text"), Value: e.F("part of either side"), Field: &f.text},
		form.Choice(e.F("Check"), &f.draft.Check, append([]qa.Check{""}, qa.Checks()...), f.checkName),
		form.Choice(e.F("Status"), &f.draft.Dismissed, []bool{false, true}, f.statusName),
	}
}

func (f *filterForm) checkName(c qa.Check) string {
	if c == "" {
		return f.env.F("all")
	}
	return wording.Check(f.env, c)
}

func (f *filterForm) statusName(dismissed bool) string {
	if dismissed {
		return f.env.F("dismissed")
	}
	return f.env.F("still open")
}

// describe puts the applied filter into words.
func (f *filterForm) describe() string {
	var parts []string
	if f.applied.Dismissed {
		parts = append(parts, f.statusName(true))
	}
	if f.applied.Check != "" {
		parts = append(parts, f.checkName(f.applied.Check))
	}
	if f.applied.Text != "" {
		parts = append(parts, `"`+f.applied.Text+`"`)
	}
	return strings.Join(parts, " "+f.env.Look.Glyphs.Dot+" ")
}

func (f *filterForm) view(width, height int) []look.Line {
	e := f.env
	title := []look.Line{{look.Strong.Of(e.F("Filter the findings"))}, nil}
	counts := []look.Line{nil}
	for _, check := range qa.Checks() {
		if n := f.counts.ByCheck[check]; n > 0 {
			counts = append(counts, look.Line{look.Muted.Of(e.F("%7d", n) + "  " + f.checkName(check))})
		}
	}
	return slices.Concat(title, f.form.View(width, height-len(title)), counts)
}
