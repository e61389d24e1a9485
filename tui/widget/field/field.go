// Package field is a one-line text field. It draws no cursor of its own: it
// marks the caret, and the app puts the terminal's real cursor there, which is
// where an input method composes.
package field

import (
	"slices"
	"strings"
	"unicode"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/rivo/uniseg"

	"iikae/tui/widget/look"
)

// Limit is the most characters that typing or pasting can bring a field to.
const Limit = 4096

// Field holds text and a caret. The zero value is empty.
type Field struct {
	characters []string // as the reader sees them, so that a mark stays with its base
	caret      int
}

// Set replaces the text and puts the caret at the byte offset.
func (f *Field) Set(text string, caret int) {
	f.characters = characters(text)
	f.caret = min(len(f.characters), uniseg.GraphemeClusterCount(text[:caret]))
}

// Text gives what the field holds.
func (f *Field) Text() string { return strings.Join(f.characters, "") }

// Type applies a key and reports whether the text changed. The keys are those of
// Bubbles' text input, whose own editing would part a mark from its base and see no words in Japanese.
func (f *Field) Type(k tea.KeyMsg) bool {
	before := f.Text()
	end := len(f.characters)
	if (k.Type == tea.KeyRunes || k.Type == tea.KeySpace) && !k.Alt {
		f.insert(string(k.Runes))
		return f.Text() != before
	}
	switch m := &textinput.DefaultKeyMap; {
	case key.Matches(k, m.CharacterBackward):
		f.caret = max(0, f.caret-1)
	case key.Matches(k, m.CharacterForward):
		f.caret = min(end, f.caret+1)
	case key.Matches(k, m.WordBackward):
		f.caret = f.wordStart()
	case key.Matches(k, m.WordForward):
		f.caret = f.wordEnd()
	case key.Matches(k, m.LineStart):
		f.caret = 0
	case key.Matches(k, m.LineEnd):
		f.caret = end
	case key.Matches(k, m.DeleteCharacterBackward):
		f.remove(max(0, f.caret-1), f.caret)
	case key.Matches(k, m.DeleteCharacterForward):
		f.remove(f.caret, min(end, f.caret+1))
	case key.Matches(k, m.DeleteWordBackward):
		f.remove(f.wordStart(), f.caret)
	case key.Matches(k, m.DeleteWordForward):
		f.remove(f.caret, f.wordEnd())
	case key.Matches(k, m.DeleteBeforeCursor):
		f.remove(0, f.caret)
	case key.Matches(k, m.DeleteAfterCursor):
		f.remove(f.caret, end)
	}
	return f.Text() != before
}

// View draws the field in width cells. Longer text runs on over at most height
// rows, which follow the caret.
func (f *Field) View(l *look.Look, width, height int) []look.Line {
	var (
		rows           []look.Line
		row            look.Line
		used, caretRow int
	)
	for i, character := range append(slices.Clip(f.characters), "") {
		cells := max(1, l.Width(character))
		if used+cells > width && used > 0 {
			rows = append(rows, row)
			row = nil
			used = 0
		}
		if i == f.caret {
			row = append(row, look.Caret)
			caretRow = len(rows)
		}
		row = append(row, look.Plain.Of(character))
		used += cells
	}
	rows = append(rows, row)
	height = max(1, height)
	first := max(0, caretRow-height+1)
	return rows[first:min(len(rows), first+height)]
}

func (f *Field) insert(typed string) {
	typed = strings.Trim(typed, "\r\n")
	typed = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}, typed)
	if len(f.characters)+uniseg.GraphemeClusterCount(typed) > Limit {
		return
	}
	head := strings.Join(f.characters[:f.caret], "") + look.Safe(typed)
	f.Set(head+strings.Join(f.characters[f.caret:], ""), len(head))
}

func (f *Field) remove(from, to int) {
	f.characters = slices.Delete(f.characters, from, to)
	f.caret = from
}

// wordStart finds the start of the run of one script before the caret, which is
// as near to a word as Japanese offers without analysis.
func (f *Field) wordStart() int {
	at := f.caret
	for at > 0 && f.characters[at-1] == " " {
		at--
	}
	for end := at; at > 0 && script(f.characters[at-1]) == script(f.characters[end-1]); {
		at--
	}
	return at
}

func (f *Field) wordEnd() int {
	at := f.caret
	for at < len(f.characters) && f.characters[at] == " " {
		at++
	}
	for start := at; at < len(f.characters) && script(f.characters[at]) == script(f.characters[start]); {
		at++
	}
	return at
}

// scripts are tried in order, since Letter includes those before it.
var scripts = []*unicode.RangeTable{
	unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Letter, unicode.Digit, unicode.Space,
}

func script(character string) *unicode.RangeTable {
	r := []rune(character)[0]
	if r == 'ー' {
		return unicode.Katakana
	}
	for _, table := range scripts {
		if unicode.Is(table, r) {
			return table
		}
	}
	return nil
}

func characters(text string) []string {
	var all []string
	for g := uniseg.NewGraphemes(text); g.Next(); {
		all = append(all, g.Str())
	}
	return all
}
