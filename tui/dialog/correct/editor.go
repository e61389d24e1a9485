package correct

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/text"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

const (
	labelWidth = 15
	// The reason for an edit takes at most this many rows.
	reasonRows = 2
)

// Fault is what is wrong with a pair, as far as that is known.
type Fault struct {
	Reason                   string
	SourceMarks, TargetMarks []text.Span
}

// editor holds both sides of a pair while they are rewritten.
type editor struct {
	before         curation.Pair
	reason         string
	source, target field.Field
	inSource       bool
}

// Edit opens the editor on a pair or, for an accepted paraphrase, on the pair which it came from.
// The caret starts after the fault's first mark, in the translation unless only the source has one.
func (d *Dialog) Edit(p curation.Pair, fault Fault) tea.Cmd {
	pair, ok := d.corpusPair(p)
	if !ok {
		return nil
	}
	if pair != p {
		fault = Fault{Reason: d.env.F("That is a paraphrase of this pair, and follows its corrections.")}
	}
	d.editor = &editor{before: pair, reason: fault.Reason}
	d.editor.inSource = len(fault.SourceMarks) > 0 && len(fault.TargetMarks) == 0
	d.editor.source.Set(pair.Source, caretIn(pair.Source, fault.SourceMarks))
	d.editor.target.Set(pair.Target, caretIn(pair.Target, fault.TargetMarks))
	return nil
}

func caretIn(side string, marks []text.Span) int {
	if len(marks) == 0 {
		return len(side)
	}
	return marks[0].End
}

// EditorMode gives the editor's bindings.
func (d *Dialog) EditorMode() keys.Group {
	return keys.Group{Title: "Editing a pair", Type: d.typeKey, Bindings: []keys.Binding{
		{
			Action: "pair.save", Keys: []string{"enter"}, Hint: "save", Help: "Save both sides",
			Do: d.save,
		},
		{
			Action: "pair.side", Keys: []string{"tab", "shift+tab", "up", "down"},
			Hint: "other side", Help: "Go to the other side",
			Do: d.switchSide,
		},
		{
			Action: "pair.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Leave the pair as it was",
			Do: d.close,
		},
	}}
}

func (d *Dialog) typeKey(key tea.KeyMsg) tea.Cmd {
	if d.editor.inSource {
		d.editor.source.Type(key)
	} else {
		d.editor.target.Type(key)
	}
	return nil
}

func (d *Dialog) switchSide() tea.Cmd {
	d.editor.inSource = !d.editor.inSource
	return nil
}

func (d *Dialog) save() tea.Cmd {
	plan, err := curation.Edit(d.editor.before, d.editor.pair())
	switch {
	case err != nil:
		d.env.Fail(d.env.F("Not saved: %v", err))
		return nil
	case len(plan.Changes) == 0:
		d.env.Tell(d.env.F("The pair is as it was."))
		return d.close()
	}
	return d.Apply(plan)
}

func (ed *editor) pair() curation.Pair {
	return curation.Pair{Source: ed.source.Text(), Target: ed.target.Text()}
}

func (ed *editor) view(e *screen.Env, width, height int) []look.Line {
	l := e.Look
	lines := []look.Line{{look.Strong.Of(e.F("Edit the pair"))}}
	if ed.reason != "" {
		lines = append(lines, l.Clip(look.Line{look.Warn.Of(ed.reason)}, width, reasonRows)...)
	}
	inner := width - labelWidth
	room := max(2, height-len(lines)-2)
	side := func(name string, f *field.Field, focused bool, most int) []look.Line {
		rows := f.View(l, inner, most)
		if focused {
			return l.Labelled(look.Accent.Of("> "+name), labelWidth, rows)
		}
		for i := range rows {
			rows[i] = slices.DeleteFunc(rows[i], func(s look.Span) bool { return s == look.Caret })
		}
		return l.Labelled(look.Muted.Of("  "+name), labelWidth, rows)
	}
	targetRows := len(ed.target.View(l, inner, room-room/2))
	source := side(e.F("Source text"), &ed.source, ed.inSource, room-targetRows)
	target := side(e.F("Translation"), &ed.target, !ed.inSource, room-len(source))
	blank := []look.Line{nil}
	return slices.Concat(lines, blank, source, blank, target)
}
