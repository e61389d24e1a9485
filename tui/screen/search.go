package screen

import (
	"iikae/tui/widget/field"
	"iikae/tui/widget/look"
)

// SearchRow draws the row above a list: what is being or was searched for, and
// the place in the list.
func (e *Env) SearchRow(query *field.Field, typing bool, place look.Line, width int) look.Line {
	var search look.Line
	switch label := e.F("Find") + " > "; {
	case typing:
		room := max(1, width-e.Look.LineWidth(place)-e.Look.Width(label)-2)
		search = append(look.Line{look.Accent.Of(label)}, query.View(e.Look, room, 1)[0]...)
	case query.Text() != "":
		search = look.Line{look.Muted.Of(label), look.Strong.Of(query.Text())}
	}
	return e.Look.Spread(search, place, width)
}
