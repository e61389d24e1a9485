package field

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/widget/look"
)

// Area is lines of text, each of which is a Field.
type Area struct {
	lines []Field
	row   int
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// NewArea holds text, with the caret on an empty last line.
func NewArea(text string) *Area {
	a := &Area{}
	for line := range strings.Lines(lineEnds.Replace(text)) {
		a.lines = append(a.lines, Field{characters: characters(strings.TrimSuffix(line, "\n"))})
	}
	a.row = len(a.lines)
	a.lines = append(a.lines, Field{})
	return a
}

// Lines gives the text of each line.
func (a *Area) Lines() []string {
	lines := make([]string, len(a.lines))
	for i := range a.lines {
		lines[i] = a.lines[i].Text()
	}
	return lines
}

// Row is the caret's line, from 0.
func (a *Area) Row() int { return a.row }

// GoTo moves the caret to the nearest line there is, and keeps its column if it can.
func (a *Area) GoTo(row int) {
	caret := a.lines[a.row].caret
	a.row = max(0, min(row, len(a.lines)-1))
	a.lines[a.row].caret = min(caret, len(a.lines[a.row].characters))
}

// Type applies a key. A paste may have many lines.
func (a *Area) Type(key tea.KeyMsg) {
	line := &a.lines[a.row]
	backspace := key.Type == tea.KeyBackspace || key.Type == tea.KeyCtrlH
	deletes := key.Type == tea.KeyDelete || key.Type == tea.KeyCtrlD || key.Type == tea.KeyCtrlK
	switch {
	case key.Type == tea.KeyRunes && !key.Alt:
		for i, part := range strings.Split(lineEnds.Replace(string(key.Runes)), "\n") {
			if i > 0 {
				a.split()
			}
			a.lines[a.row].insert(part)
		}
	case key.Type == tea.KeyEnter || key.Type == tea.KeyCtrlJ:
		a.split()
	case key.Type == tea.KeyUp:
		a.GoTo(a.row - 1)
	case key.Type == tea.KeyDown:
		a.GoTo(a.row + 1)
	case backspace && line.caret == 0 && a.row > 0:
		a.row--
		a.join()
	case deletes && line.caret == len(line.characters) && a.row+1 < len(a.lines):
		a.join()
	default:
		line.Type(key)
	}
}

func (a *Area) split() {
	line := &a.lines[a.row]
	rest := Field{characters: slices.Clone(line.characters[line.caret:])}
	line.remove(line.caret, len(line.characters))
	a.row++
	a.lines = slices.Insert(a.lines, a.row, rest)
}

func (a *Area) join() {
	head := a.lines[a.row].Text()
	a.lines[a.row].Set(head+a.lines[a.row+1].Text(), len(head))
	a.lines = slices.Delete(a.lines, a.row+1, a.row+2)
}

// View draws one line: the caret's as Field.View does, and any other cut to one row.
func (a *Area) View(l *look.Look, row, width, height int) []look.Line {
	if row == a.row {
		return a.lines[row].View(l, width, height)
	}
	return []look.Line{l.Cut(look.Line{look.Plain.Of(a.lines[row].Text())}, width)}
}
