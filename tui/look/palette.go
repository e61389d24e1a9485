package look

import "strings"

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

// palette holds the SGR parameters of each style.
type palette [caret + 1]string

var (
	noColour = palette{Strong: "1", Accent: "1", Bad: "1", Removed: "4", Added: "1;4"}
	sixteen  = palette{Muted: "2", Strong: "1", Accent: "36", Good: "32", Bad: "31", Warn: "33", Removed: "31", Added: "1;32"}
	dark     = palette{
		Muted: "38;5;245", Strong: "1", Accent: "38;5;110", Good: "38;5;114", Bad: "38;5;210",
		Warn: "38;5;179", Removed: "38;5;174", Added: "1;38;5;114",
	}
	light = palette{
		Muted: "38;5;242", Strong: "1", Accent: "38;5;25", Good: "38;5;28", Bad: "38;5;160",
		Warn: "38;5;130", Removed: "38;5;124", Added: "1;38;5;28",
	}
)

func pickPalette(getenv func(string) string, theme Theme) *palette {
	if getenv("NO_COLOR") != "" || getenv("TERM") == "dumb" {
		return &noColour
	}
	if !strings.Contains(getenv("TERM"), "256color") && getenv("COLORTERM") == "" {
		return &sixteen
	}
	if theme == Auto {
		theme = background(getenv("COLORFGBG"))
	}
	switch theme {
	case Light:
		return &light
	case Dark:
		return &dark
	}
	return &sixteen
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
