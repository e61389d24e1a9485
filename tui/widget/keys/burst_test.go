package keys

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestSplit(t *testing.T) {
	for typed, want := range map[string]string{
		"aarar": "a,a,r,a,r", "あ": "a", "ｒ": "r", "？": "?", "か": "", "ありがとう": "", "あお": "", "ａｒｅａ": "",
	} {
		key := tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(typed)}
		var names []string
		for _, one := range Split(key) {
			names = append(names, one.String())
		}
		if got := strings.Join(names, ","); got != want {
			t.Errorf("%s: got %q, want %q", typed, got, want)
		}
		if key.Paste = true; Split(key) != nil {
			t.Errorf("%s: a paste was taken for keys", typed)
		}
	}
}
