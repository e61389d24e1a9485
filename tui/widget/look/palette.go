package look

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Style is the role of a piece of text; the palette gives it a colour.
type Style uint8

// The styles. None may carry a meaning that the words or glyphs do not.
const (
	Plain Style = iota
	Muted
	Strong
	Accent
	Good
	Bad
	Warn
	Removed
	Added
	caret
)

// palette holds what Lip Gloss writes around text in each style. Asking it
// once keeps a frame cheap, and leaves all measuring to Look.Width.
type palette [caret + 1]struct{ before, after string }

func newPalette(getenv func(string) string, theme Theme) (p palette) {
	if theme == Auto {
		theme = background(getenv("COLORFGBG"))
	}
	// A renderer that is told both its profile and its background asks the terminal nothing.
	r := lipgloss.NewRenderer(io.Discard)
	r.SetHasDarkBackground(theme != Light)
	r.SetColorProfile(termenv.ANSI)
	if theme != Auto && (strings.Contains(getenv("TERM"), "256color") || getenv("COLORTERM") != "") {
		r.SetColorProfile(termenv.ANSI256)
	}
	styles := coloured(r, theme)
	if getenv("NO_COLOR") != "" || getenv("TERM") == "dumb" {
		styles = colourless(r)
	}
	for role, style := range styles {
		p[role].before, p[role].after, _ = strings.Cut(style.Render("x"), "x")
	}
	return p
}

func coloured(r *lipgloss.Renderer, theme Theme) map[Style]lipgloss.Style {
	type shades = lipgloss.CompleteColor
	colour := func(light, dark shades) lipgloss.Style {
		if theme == Auto {
			return r.NewStyle().Foreground(dark)
		}
		return r.NewStyle().Foreground(lipgloss.CompleteAdaptiveColor{Light: light, Dark: dark})
	}
	good := colour(shades{ANSI256: "28", ANSI: "2"}, shades{ANSI256: "114", ANSI: "2"})
	muted := r.NewStyle().Faint(true)
	if r.ColorProfile() == termenv.ANSI256 {
		muted = colour(shades{ANSI256: "242"}, shades{ANSI256: "245"})
	}
	// Of the 16 colours, cyan and yellow are hard to read on white.
	return map[Style]lipgloss.Style{
		Muted:   muted,
		Strong:  r.NewStyle().Bold(true),
		Good:    good,
		Added:   good.Bold(true),
		Accent:  colour(shades{ANSI256: "25", ANSI: "4"}, shades{ANSI256: "110", ANSI: "6"}),
		Bad:     colour(shades{ANSI256: "160", ANSI: "1"}, shades{ANSI256: "210", ANSI: "1"}),
		Warn:    colour(shades{ANSI256: "130", ANSI: "5"}, shades{ANSI256: "179", ANSI: "3"}),
		Removed: colour(shades{ANSI256: "124", ANSI: "1"}, shades{ANSI256: "174", ANSI: "1"}),
	}
}

func colourless(r *lipgloss.Renderer) map[Style]lipgloss.Style {
	bold := r.NewStyle().Bold(true)
	return map[Style]lipgloss.Style{
		Strong:  bold,
		Accent:  bold,
		Bad:     bold,
		Removed: r.NewStyle().Underline(true),
		Added:   bold.Underline(true),
	}
}

// background reads COLORFGBG, whose last field is the background's colour number.
func background(colours string) Theme {
	switch colours[strings.LastIndexByte(colours, ';')+1:] {
	case "7", "15":
		return Light
	case "0", "8":
		return Dark
	}
	return Auto
}
