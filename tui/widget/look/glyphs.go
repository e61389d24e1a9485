package look

import (
	"strings"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"
)

// Glyphs are the drawing characters. None needs a special font.
type Glyphs struct {
	Rule, Divider, Dot, Ellipsis string
	Full, Empty                  string // of a bar
	Yes, No, Times, AtLeast      string
	Left, Right, Up, Down        string
	// Cells of a grid, and signs that it goes on. Each is one cell wide.
	Blank, Link, OwnLink        string
	Before, After, Above, Below string
}

var (
	unicodeGlyphs = Glyphs{
		Rule: "─", Divider: "│", Dot: "·", Ellipsis: "…", Full: "━", Empty: "─",
		Yes: "✓", No: "✗", Times: "×", AtLeast: "≥", Left: "←", Right: "→", Up: "↑", Down: "↓",
		Blank: "·", Link: "●", OwnLink: "◆", Before: "‹", After: "›", Above: "↑", Below: "↓",
	}
	asciiGlyphs = Glyphs{
		Rule: "-", Divider: "|", Dot: "-", Ellipsis: "...", Full: "#", Empty: ".",
		Yes: "+", No: "x", Times: "x", AtLeast: ">=", Left: "left", Right: "right", Up: "up", Down: "down",
		Blank: ".", Link: "#", OwnLink: "@", Before: "<", After: ">", Above: "^", Below: "v",
	}
)

// newBar draws without colour, which Render adds.
func newBar(g Glyphs) progress.Model {
	return progress.New(progress.WithFillCharacters([]rune(g.Full)[0], []rune(g.Empty)[0]),
		progress.WithoutPercentage(), progress.WithColorProfile(termenv.Ascii))
}

// Bar draws a share between 0 and 1 in width cells.
func (l *Look) Bar(share float64, width int, style Style) Line {
	bar := l.bar
	bar.Width = width
	drawn := bar.ViewAs(share)
	full := strings.TrimRight(drawn, l.Glyphs.Empty)
	return Line{style.Of(full), Muted.Of(drawn[len(full):])}
}

// Heading draws a horizontal rule of width cells with a title in it.
func (l *Look) Heading(title Line, width int) Line {
	line := append(Line{Muted.Of(l.Glyphs.Rule + l.Glyphs.Rule + " ")}, title...)
	rest := max(0, width-l.LineWidth(line)-1)
	return append(line, Muted.Of(" "+strings.Repeat(l.Glyphs.Rule, rest)))
}
