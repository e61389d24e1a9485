package format

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
)

// A richText is a string of an xlsx workbook, as it reads in an ordinary cell and in one that is struck through.
type richText struct {
	text    string
	ownFont string // the runs that do not take the cell's font
	struck  bool   // some run is
}

// readRichText joins the runs of a string. Furigana (rPh) is not among them.
func readRichText(n *node) richText {
	var all, own styledText
	all.write(n.child("t").ownText(), noEffect)
	for _, run := range n.all("r") {
		font := run.child("rPr")
		text := run.child("t").ownText()
		all.write(text, fontEffect(font))
		if font != nil {
			own.write(text, fontEffect(font))
		}
	}
	return richText{unescapeCell(all.take()), unescapeCell(own.take()), all.omitted}
}

func fontEffect(font *node) effect {
	if strike := font.child("strike"); strike != nil && strike.attr("val") != "0" && strike.attr("val") != "false" {
		return omitted
	}
	return effectOfName(font.child("vertAlign").attr("val"))
}

// readStyles notes which cell styles strike their text through.
func (w *workbook) readStyles(part string) error {
	var struckFonts []bool
	return w.scan(part, func(n *node) error {
		switch {
		case n.parent == nil:
		case n.parent.name == "fonts":
			struckFonts = append(struckFonts, fontEffect(n) == omitted)
		case n.parent.name == "cellXfs":
			font, _ := strconv.Atoi(n.attr("fontId"))
			w.struckStyles = append(w.struckStyles, font >= 0 && font < len(struckFonts) && struckFonts[font])
		}
		return nil
	}, "font", "xf")
}

// cellText gives what a cell shows, and whether struck-through text was left out of it.
func (w *workbook) cellText(c *node) (text string, struck, ok bool) {
	value, ok := w.cellValue(c)
	style, _ := strconv.Atoi(c.attr("s"))
	if style >= 0 && style < len(w.struckStyles) && w.struckStyles[style] {
		return value.ownFont, value.struck || value.ownFont != value.text, ok
	}
	return value.text, value.struck, ok
}

// cellValue gives a formula's saved result, and nothing for an error value.
func (w *workbook) cellValue(c *node) (richText, bool) {
	value := c.child("v").ownText()
	switch kind := c.attr("t"); {
	case c.child("is") != nil:
		return readRichText(c.child("is")), true
	case value == "" || kind == "e":
		return richText{}, true
	case kind == "s":
		i, err := strconv.Atoi(trim(value))
		if err != nil || i < 0 || i >= len(w.shared) {
			return richText{}, false
		}
		return w.shared[i], true
	case kind == "b":
		value = strings.ToUpper(strconv.FormatBool(value == "1"))
	case kind == "" || kind == "n":
		if f, err := strconv.ParseFloat(value, 64); err == nil && !isDigits(value) {
			value = strconv.FormatFloat(f, 'G', 15, 64) // the digits that Excel shows
		}
	}
	return richText{text: unescapeCell(value)}, true
}

var errorValue = regexp.MustCompile(
	`^(?:#(?:N/A|NAME\?|GETTING_DATA|(?:REF|VALUE|DIV/0|NULL|NUM|SPILL|CALC|ERROR|FIELD|BLOCKED|BUSY)!)|` +
		`(?:Err|エラー):5\d\d)$`)

// isErrorValue reports what a spreadsheet shows for a formula that failed.
func isErrorValue(cell string) bool { return len(cell) < 16 && errorValue.MatchString(cell) }

// cellEscapes is how a workbook spells what XML cannot: a UTF-16 unit as _x000D_.
var cellEscapes = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

func unescapeCell(s string) string {
	if !strings.Contains(s, "_x") {
		return s
	}
	return cellEscapes.ReplaceAllStringFunc(s, func(run string) string {
		var units []uint16
		for ; run != ""; run = run[len("_x0000_"):] {
			if u, _ := strconv.ParseUint(run[2:6], 16, 16); u != 0 {
				units = append(units, uint16(u))
			}
		}
		return string(utf16.Decode(units))
	})
}
