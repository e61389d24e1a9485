package tui

import (
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/data/message"
	"iikae/tui/widget/keys"
)

func TestReboundKeys(t *testing.T) {
	p := unbuiltProject(t)
	if err := p.Builder.Refresh(t.Context(), nil); err != nil {
		t.Fatal(err)
	}
	a := testApp(t, p)
	var err error
	a.keymap, err = ParseKeys("keys.txt", []string{"review.accept = o", "help.open = H"})
	if err != nil {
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

func TestNoKeyIsBoundTwice(t *testing.T) {
	a := testApp(t, emptyProject(t))
	for _, s := range a.screens {
		owners := map[string]keys.Action{}
		for _, b := range slices.Concat(s.Keys().Bindings, a.global.Bindings) {
			for _, key := range b.Keys {
				if other, taken := owners[key]; taken {
					t.Errorf("%s is both %s and %s", key, other, b.Action)
				}
				owners[key] = b.Action
			}
		}
	}
}

func TestFilterActionsKeepTheirNames(t *testing.T) {
	own := []string{
		"filter.apply = f2", "filter.next = f3", "filter.previous = f4", "filter.more = f5",
		"filter.less = f6", "filter.reset = f7", "filter.cancel = f8",
	}
	keymap, err := ParseKeys("keys.txt", own)
	if err != nil {
		t.Fatal(err)
	}
	var listed []string
	for _, group := range Keys(message.Printer{}, keymap) {
		for _, b := range group.Bindings {
			if strings.HasPrefix(string(b.Action), "filter.") {
				listed = append(listed, string(b.Action)+" = "+b.Keys[0])
			}
		}
	}
	if !slices.Equal(listed, own) {
		t.Errorf("listed %q, want %q", listed, own)
	}

	d := start(t, unbuiltProject(t))
	d.keymap = keymap
	d.send("/dg")
	d.hit(tea.KeyF6) // in the text, this moves the caret
	d.send("o")
	d.hit(tea.KeyDown)
	d.shows("> Text", "dog")
	d.hit(tea.KeyF3, tea.KeyF5)
	d.shows("> Rule", "とても > かなり")
	d.hit(tea.KeyF4, tea.KeyF4, tea.KeyF4, tea.KeyF6)
	d.shows("> Confidence up to", "95% or less")
	d.hit(tea.KeyF5, tea.KeyF2)
	d.shows(`"dog" · とても > かなり`, "His dog")

	d.send("/")
	d.hit(tea.KeyF7)
	d.hides("dog")
	d.hit(tea.KeyF8)
	d.shows(`"dog" · とても > かなり`)
}
