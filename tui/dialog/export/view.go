package export

import (
	"os"
	"slices"

	"iikae/tui/widget/look"
)

// View implements screen.Dialog.
func (d *Dialog) View(width, height int) []look.Line {
	e, l := d.env, d.env.Look
	var files []look.Line
	if d.stage == replacing || d.stage == warning {
		for _, path := range d.written.Files {
			if _, err := os.Lstat(path); err == nil {
				files = append(files, look.Line{look.Plain.Of(path)})
			}
		}
	}
	switch d.stage {
	case settling:
		return d.settlingView(width, height)
	case merging:
		return d.merge.view(width, height)
	case replacing:
		return e.Card(width, height, look.Warn.Of(e.F("That file exists. Replace it?")), files...)
	case warning:
		for _, text := range d.written.Warnings {
			files = append(files, nil, look.Line{look.Warn.Of("! " + e.Say(text))})
		}
		if d.written.Outdated > 0 {
			files = append(files, nil, look.Line{look.Warn.Of("! " + d.heldOut(d.written.Outdated))})
		}
		return e.Card(width, height, look.Strong.Of(d.wrote()), files...)
	}
	return slices.Concat([]look.Line{{look.Strong.Of(e.F("Export"))}, nil}, d.form.View(width, height-2),
		e.Problem(d.problem, width), []look.Line{nil}, l.Wrap(look.Line{look.Muted.Of(d.advice())}, width))
}

func (d *Dialog) advice() string {
	switch d.task {
	case writeQueue:
		return d.env.F("A workbook in which a colleague marks each row, with no need for iikae. " +
			"The next task brings the marks back.")
	case bringDecisions:
		return d.env.F("Name a marked workbook or another .iikae project. " +
			"You see what would change before anything does.")
	case writeCopy:
		return d.env.F("Your TMX, XLIFF or PO files as they came, but for your corrections. Paraphrases are not added.")
	}
	if len(d.copies.offered) > 0 {
		return d.env.F("The other tasks write your corrections into a copy of your files, " +
			"and share the queue with a colleague.")
	}
	return d.env.F("The other tasks send the queue to a colleague and bring decisions back.")
}
