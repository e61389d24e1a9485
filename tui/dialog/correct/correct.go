// Package correct edits and drops pairs of the corpus, one at a time or many after a preview, for any screen.
package correct

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// Dialog makes corrections. While its editor or its preview is open, it stands in for the screen that owns it.
type Dialog struct {
	env      *screen.Env
	curating *curation.Service
	undo     keys.Action
	done     func(curation.Plan) tea.Cmd

	editor  *editor  // nil unless a pair is being edited
	preview *preview // nil unless one is open
}

// New makes a closed dialog. undo is the owner's action for that, and done is called after each plan that is saved.
func New(env *screen.Env, curating *curation.Service, undo keys.Action, done func(curation.Plan) tea.Cmd) *Dialog {
	return &Dialog{env: env, curating: curating, undo: undo, done: done}
}

// IsOpen reports whether the dialog has the screen.
func (d *Dialog) IsOpen() bool { return d.editor != nil || d.preview != nil }

// Unsaved reports whether the editor holds text that quitting would lose.
func (d *Dialog) Unsaved() bool { return d.editor != nil && d.editor.pair() != d.editor.before }

// Keys gives the bindings in force while the dialog is open.
func (d *Dialog) Keys() keys.Group {
	if d.editor != nil {
		return d.EditorMode()
	}
	return d.PreviewMode()
}

// View draws the open dialog.
func (d *Dialog) View(width, height int) []look.Line {
	if d.editor != nil {
		return d.editor.view(d.env, width, height)
	}
	return d.preview.view(d.env, width, height)
}

// Drop takes a pair out of the corpus. For an accepted paraphrase, that is the pair which it came from.
func (d *Dialog) Drop(p curation.Pair) tea.Cmd {
	pair, ok := d.corpusPair(p)
	if !ok {
		return nil
	}
	plan := curation.Drop(pair)
	if pair == p {
		return d.Apply(plan)
	}
	return d.Preview(Proposal{
		Question: d.env.F("That is a paraphrase of this pair. Drop the pair, with all its paraphrases?"),
		Changes:  plan.Changes,
	})
}

func (d *Dialog) corpusPair(p curation.Pair) (curation.Pair, bool) {
	pair, err := d.curating.CorpusPair(p)
	if err != nil {
		d.env.Fail(d.env.Explain(err))
	}
	return pair, err == nil
}

// Apply saves a plan as one step, closes the dialog, and has the project catch up behind the screens.
func (d *Dialog) Apply(plan curation.Plan) tea.Cmd {
	e := d.env
	var applied curation.Applied
	apply := func() (err error) {
		applied, err = d.curating.Apply(context.Background(), plan)
		return err
	}
	return e.Save(apply, func() tea.Cmd {
		d.close()
		e.TellBriefly(e.F("%s; %s undoes it.", applied.Message(), e.KeyOf(d.undo)))
		building := e.CatchUp()
		return tea.Batch(d.done(plan), building)
	})
}

func (d *Dialog) close() tea.Cmd {
	d.editor = nil
	d.preview = nil
	return nil
}
