package field

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/widget/look"
)

func typed(s string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(s)} }

func TestType(t *testing.T) {
	for _, c := range []struct {
		before string // | is the caret
		key    tea.KeyMsg
		after  string
	}{
		{"服|良い", typed("めっちゃ"), "服めっちゃ|良い"},
		{"|", typed("a\nb\x1b\n"), "a b|"},
		{"か|", typed("\u3099"), "か\u3099|"},
		{"あか\u3099|い", tea.KeyMsg{Type: tea.KeyBackspace}, "あ|い"},
		{"|あ", tea.KeyMsg{Type: tea.KeyBackspace}, "|あ"},
		{"あ|", tea.KeyMsg{Type: tea.KeyDelete}, "あ|"},
		{"あい|", tea.KeyMsg{Type: tea.KeyLeft}, "あ|い"},
		{"熱いコーヒー|だ", tea.KeyMsg{Type: tea.KeyCtrlW}, "熱い|だ"},
		{"熱い|コーヒーだ", tea.KeyMsg{Type: tea.KeyCtrlRight}, "熱いコーヒー|だ"},
		{"hot| tea now", tea.KeyMsg{Type: tea.KeyDelete, Alt: true}, "hot| now"},
		{"hot tea |", tea.KeyMsg{Type: tea.KeyCtrlW}, "hot |"},
		{"あ|いう", tea.KeyMsg{Type: tea.KeyCtrlK}, "あ|"},
		{"あ|", typed(strings.Repeat("い", Limit)), "あ|"},
	} {
		var f Field
		f.Set(strings.Replace(c.before, "|", "", 1), strings.Index(c.before, "|"))
		f.Type(c.key)
		got := strings.Join(f.characters[:f.caret], "") + "|" + strings.Join(f.characters[f.caret:], "")
		if got != c.after {
			t.Errorf("%s: got %q, want %q", c.before, got, c.after)
		}
	}
}

func TestViewFollowsTheCaret(t *testing.T) {
	l := look.Detect(func(string) string { return "" }, look.Auto, false)
	var f Field
	f.Set("あいうえおかきくけこ", len("あいうえおかき"))
	rows := f.View(l, 7, 2)
	row, column, ok := l.FindCaret(rows)
	if !ok || len(rows) != 2 || row != 1 || column != 2 || rows[1].String() != "きくけ" {
		t.Errorf("caret at %d,%d in %q", row, column, rows)
	}
}
