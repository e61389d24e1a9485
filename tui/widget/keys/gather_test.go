package keys

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// gathered feeds text a character at a time, with a pause at each | and at the end, and names the keys that act.
func gathered(g *Gatherer, text string) string {
	special := map[rune]tea.KeyType{' ': tea.KeySpace, '\n': tea.KeyEnter, '\t': tea.KeyTab, '↓': tea.KeyDown}
	var names []string
	for _, r := range text + "|" {
		var msg tea.Msg = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
		if key, ok := special[r]; ok {
			msg = tea.KeyMsg{Type: key}
		} else if r == '|' {
			msg = pause(g.arrived)
		}
		overtaken, _ := g.Take(pause(g.arrived - 1))
		ready, _ := g.Take(msg)
		for _, one := range append(overtaken, ready...) {
			for _, key := range Split(one.(tea.KeyMsg)) {
				names = append(names, key.String())
			}
		}
	}
	return strings.Join(names, ",")
}

func TestTextThatArrivesACharacterAtATimeIsNoKeys(t *testing.T) {
	for _, c := range []struct{ text, onWindows, elsewhere string }{
		{"a|r|\n", "a,r,enter", "a,r,enter"},
		{"あ|ｒ", "a,r", "a,r"},
		{"jjj", "j,j,j", "j,j,j"},
		{"a↓", "a,down", "a,down"},
		{"a\tr\na", "", "a,tab,r,enter,a"},
		{"ありがとう|r", "r", "r"},
		{"あお", "", ""},
		{"ああ", "", ""},
		{"あお\n", "", "enter"},
	} {
		if got := gathered(&Gatherer{UnmarkedPastes: true}, c.text); got != c.onWindows {
			t.Errorf("%q on Windows: got %q, want %q", c.text, got, c.onWindows)
		}
		if got := gathered(&Gatherer{}, c.text); got != c.elsewhere {
			t.Errorf("%q: got %q, want %q", c.text, got, c.elsewhere)
		}
	}
}

func TestAGatheredPasteKeepsItsText(t *testing.T) {
	g := &Gatherer{UnmarkedPastes: true}
	g.Take(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("a")})
	g.Take(tea.KeyMsg{Type: tea.KeySpace})
	_, wait := g.Take(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("港")})
	ready, _ := g.Take(wait())
	if len(ready) != 1 || ready[0].(tea.KeyMsg).String() != "[a 港]" {
		t.Errorf("got %v", ready)
	}
}
