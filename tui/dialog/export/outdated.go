package export

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	"iikae/tui/screen"
	"iikae/tui/widget/form"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

// holdOut settles nothing. It is the first choice, so that one Enter too many decides nothing.
const holdOut curation.Settlement = ""

// outdated is the question of what to do with accepted paraphrases whose original has changed.
type outdated struct {
	paraphrases []curation.Outdated
	how         curation.Settlement
	form        form.Form
}

// writeOrAsk writes the pairs, but first asks about outdated paraphrases if the export would have had them.
func (d *Dialog) writeOrAsk() tea.Cmd {
	if d.options.Only != "" && d.options.Only != exchange.OnlyAccepted {
		return d.write(false)
	}
	return d.env.Write(d.env.F("Writing"), func() screen.Then {
		found, err := d.curating.Outdated(context.Background())
		return func() tea.Cmd {
			switch {
			case err != nil:
				return d.finish(exchange.Exported{}, err)
			case len(found) == 0:
				return d.write(false)
			}
			d.outdated.paraphrases = found
			d.outdated.how = holdOut
			return d.goTo(settling)()
		}
	})
}

func (d *Dialog) settlingKeys() keys.Group {
	own := keys.Yielding([]keys.Binding{
		{
			Action: "outdated.write", Keys: []string{"enter"}, Hint: "write", Help: "Do as chosen, and write the file",
			Do: d.settle,
		},
		{
			Action: "outdated.cancel", Keys: []string{"esc"}, Hint: "back", Help: "Change nothing",
			Do: d.goTo(choosing),
		},
	}...)
	return d.outdated.form.Group(keys.Group{Title: "If paraphrases are outdated", Bindings: own})
}

func (d *Dialog) settlingRows() []form.Row {
	e := d.env
	names := map[curation.Settlement]string{
		holdOut:         e.F("hold them out for now"),
		curation.Update: e.F("give them the translation that their original has now"),
		curation.Keep:   e.F("export them as they were accepted"),
		curation.Reject: e.F("reject them"),
	}
	choices := append([]curation.Settlement{holdOut}, curation.Settlements()...)
	name := func(s curation.Settlement) string { return names[s] }
	return []form.Row{form.Choice(e.F("What to do"), &d.outdated.how, choices, name)}
}

func (d *Dialog) settle() tea.Cmd {
	how := d.outdated.how
	paraphrases := d.outdated.paraphrases
	if how == holdOut {
		return d.write(false)
	}
	settle := func() error { return d.curating.Settle(context.Background(), how, paraphrases...) }
	return d.env.Save(settle, func() tea.Cmd {
		building := d.env.CatchUp()
		return tea.Batch(d.write(false), building)
	})
}

func (d *Dialog) heldOut(n int) string {
	return d.env.N("%d accepted paraphrases are held out, as their originals have changed.",
		"%d accepted paraphrase is held out, as its original has changed.", n)
}

func (d *Dialog) settlingView(width, height int) []look.Line {
	const labelWidth = 16
	e, l := d.env, d.env.Look
	paraphrases := d.outdated.paraphrases
	title := l.Wrap(look.Line{look.Warn.Of(d.heldOut(len(paraphrases)))}, width)
	lines := slices.Concat(title, []look.Line{nil}, d.outdated.form.View(width, 1))
	row := func(label string, text look.Line) []look.Line {
		return l.Labelled(look.Muted.Of("  "+label), labelWidth, l.Around(text, width-labelWidth, 1))
	}
	for i, o := range paraphrases {
		source, target := wording.Correction(curation.Change{Before: o.Was, After: o.Now, Dropped: o.Dropped})
		example := slices.Concat([]look.Line{nil},
			row(e.F("Paraphrase"), look.Line{look.Plain.Of(o.Paraphrase)}),
			row(e.F("Original"), source),
			row(e.F("Translation"), target))
		if len(lines)+len(example) >= height {
			more := e.N("%d more pairs", "%d more pair", len(paraphrases)-i)
			return append(lines, look.Line{look.Muted.Of(l.Glyphs.Ellipsis + " " + more)})
		}
		lines = append(lines, example...)
	}
	return lines
}
