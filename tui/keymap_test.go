package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestReboundKeys(t *testing.T) {
	p := unbuiltProject(t)
	if err := p.Refresh(t.Context(), nil); err != nil {
		t.Fatal(err)
	}
	a := testApp(t, p)
	var err error
	if a.keymap, err = ParseKeys("keys.txt", []string{"review.accept = o", "help.open = H"}); err != nil {
		t.Fatal(err)
	}
	a.width, a.height = 120, 40
	a.Init()
	for _, step := range []struct {
		typed    string
		accepted int
		shown    string
	}{{"a", 0, "o accept"}, {"お", 1, "H help"}, {"Ｈ", 1, "o               Accept the paraphrase"}} {
		a.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(step.typed)})
		var frame string
		for _, line := range a.frame() {
			frame += line.String() + "\n"
		}
		if a.env.Totals.Accepted != step.accepted || !strings.Contains(frame, step.shown) {
			t.Errorf("after %s, %d are accepted:\n%s", step.typed, a.env.Totals.Accepted, frame)
		}
	}
}
