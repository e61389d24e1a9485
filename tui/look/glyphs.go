package look

import (
	"math"
	"strings"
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

// Bar draws a share between 0 and 1 in width cells.
func (l *Look) Bar(share float64, width int, style Style) Line {
	width = max(0, width)
	full := min(width, max(0, int(math.Round(share*float64(width)))))
	return Line{style.Of(strings.Repeat(l.Glyphs.Full, full)), Muted.Of(strings.Repeat(l.Glyphs.Empty, width-full))}
}

// Heading draws a horizontal rule of width cells with a title in it.
func (l *Look) Heading(title Line, width int) Line {
	line := append(Line{Muted.Of(l.Glyphs.Rule + l.Glyphs.Rule + " ")}, title...)
	return append(line, Muted.Of(" "+strings.Repeat(l.Glyphs.Rule, max(0, width-l.LineWidth(line)-1))))
}
