// Package look turns styled lines into terminal output. It is the only writer
// of text to the screen, so whatever a Line holds is shown as text and nothing else.
package look

import (
	"cmp"
	"strings"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/clipperhouse/displaywidth"
)

// Theme names the terminal's background.
type Theme string

// Auto reads COLORFGBG, and without it uses the terminal's own 16 colours,
// which suit its background. The terminal is never asked: a late answer such as
// "rgb:aaaa" would arrive as keys and decide candidates.
const (
	Auto  Theme = ""
	Light Theme = "light"
	Dark  Theme = "dark"
)

// Look holds the colours, glyphs and character widths of one terminal.
type Look struct {
	Glyphs  Glyphs
	palette palette
	bar     progress.Model
	cells   displaywidth.Options
}

// Detect picks the look for the environment that getenv reads; ascii forces ASCII glyphs.
func Detect(getenv func(string) string, theme Theme, ascii bool) *Look {
	locale := strings.ToLower(cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG")))
	language, _, _ := strings.Cut(strings.ReplaceAll(locale, ".", "_"), "_")
	wide := language == "ja" || language == "zh" || language == "ko"
	if forced := getenv("RUNEWIDTH_EASTASIAN"); forced != "" {
		wide = forced == "1"
	}
	l := &Look{
		Glyphs:  unicodeGlyphs,
		palette: newPalette(getenv, theme),
		cells:   displaywidth.Options{EastAsianWidth: wide},
	}
	if ascii || wide {
		l.Glyphs = asciiGlyphs
	}
	l.bar = newBar(l.Glyphs)
	return l
}

// Width is the number of cells that s takes on the screen. All layout measures with it.
func (l *Look) Width(s string) int { return l.cells.String(Safe(s)) }

// Render gives the line as terminal output, cut to width.
func (l *Look) Render(line Line, width int) string {
	var out strings.Builder
	for _, span := range l.Cut(line, width) {
		if span.Text != "" {
			codes := l.palette[span.Style]
			out.WriteString(codes.before + Safe(span.Text) + codes.after)
		}
	}
	return out.String()
}
