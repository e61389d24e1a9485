package grid

import "iikae/tui/widget/look"

// signals says what the cell under the cursor is, and why.
func (p *Pane) signals(width int) []look.Line {
	e := p.env
	l := p.env.Look
	cell := p.cell()
	figure := func(name string, value float64) look.Line {
		style := look.Plain
		if value == 0 {
			style = look.Muted
		}
		return look.Line{look.Muted.Of(name + " "), style.Of(e.F("%.2f", value))}
	}
	pair := look.Line{
		look.Strong.Of(p.grid.Source[p.row]), look.Muted.Of(" / "), look.Strong.Of(p.grid.Target[p.column]),
		look.Gap(2), look.Plain.Of(p.state()), look.Gap(2),
	}
	lines := []look.Line{l.Cut(append(pair, figure(e.F("weight"), cell.Weight)...), width), nil}
	for _, item := range []look.Line{
		figure(e.F("dictionary"), cell.Dictionary),
		figure(e.F("shape"), cell.Shape),
		figure(e.F("meaning"), cell.Meaning),
		figure(e.F("word class"), cell.POS),
		figure(e.F("association"), cell.Association),
	} {
		if l.LineWidth(lines[len(lines)-1])+l.LineWidth(item) > width {
			lines = append(lines, nil)
		}
		last := &lines[len(lines)-1]
		*last = append(*last, item...)
		*last = append(*last, look.Gap(min(2, width-l.LineWidth(*last))))
	}
	return lines
}

func (p *Pane) state() string {
	switch cell := p.cell(); {
	case cell.Corrected && cell.Linked:
		return p.env.F("linked by you")
	case cell.Corrected:
		return p.env.F("unlinked by you")
	case cell.Linked && cell.Fixed:
		return p.env.F("fixed link")
	case cell.Linked:
		return p.env.F("linked")
	}
	return p.env.F("not linked")
}
