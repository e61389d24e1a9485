package export

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/tui/look"
	"iikae/tui/screen"
)

const (
	labelWidth = 10
	pathRows   = 3
)

// choices are the selections of pairs, in the order that they are offered.
var choices = []project.Only{"", project.OnlyAccepted, project.OnlyRejected, project.OnlyOriginal}

// View implements screen.Dialog.
func (p *Prompt) View(width, height int) []look.Line {
	e := p.env
	row := func(label string, value look.Line) look.Line {
		return append(e.Look.Fit(look.Line{look.Muted.Of(label)}, labelWidth), value...)
	}
	var lines []look.Line
	label := e.F("File")
	for _, part := range p.path.View(e.Look, min(width, screen.CardWidth)-labelWidth, pathRows) {
		if p.stage != naming {
			part = slices.DeleteFunc(part, func(s look.Span) bool { return s == look.Caret })
		}
		lines, label = append(lines, row(label, part)), ""
	}
	columns := e.F("source and target")
	if p.options.Details {
		columns = e.F("source, target and details")
	}
	title := look.Strong.Of(e.F("Export"))
	switch p.stage {
	case confirming:
		title = look.Warn.Of(e.F("That file exists. Replace it?"))
	case writing:
		title = look.Strong.Of(e.F("Writing") + e.Look.Glyphs.Ellipsis)
	}
	return e.Card(width, height, title, append(lines,
		row(e.F("Pairs"), look.Line{look.Plain.Of(p.rows())}),
		row(e.F("Columns"), look.Line{look.Plain.Of(columns)}))...)
}

func (p *Prompt) rows() string {
	switch p.options.Only {
	case project.OnlyAccepted:
		return p.env.F("accepted paraphrases only")
	case project.OnlyRejected:
		return p.env.F("rejected paraphrases only")
	case project.OnlyOriginal:
		return p.env.F("the corpus only")
	}
	return p.env.F("the corpus, then accepted paraphrases")
}

func (p *Prompt) nextRows() tea.Cmd {
	p.options.Only = choices[(slices.Index(choices, p.options.Only)+1)%len(choices)]
	return nil
}
