package pane

import (
	"fmt"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// numbered is a pane of 30 numbered lines.
type numbered struct {
	name  string
	place Place
}

func (n numbered) Title() message.Format         { return message.Format(strings.ToUpper(n.name)) }
func (n numbered) Place() Place                  { return n.place }
func (n numbered) Show(review.Candidate) tea.Cmd { return nil }
func (n numbered) Update(tea.Msg) tea.Cmd        { return nil }
func (n numbered) Keys() []keys.Binding          { return nil }

func (n numbered) View(int, int) []look.Line {
	lines := make([]look.Line, 30)
	for i := range lines {
		lines[i] = look.Line{look.Plain.Of(fmt.Sprintf("%s-%02d", n.name, i))}
	}
	return lines
}

func TestLayout(t *testing.T) {
	noEnvironment := func(string) string { return "" }
	env := &screen.Env{Look: look.Detect(noEnvironment, look.Auto, true)}
	lay := NewLayout(env, numbered{"left", Beside}, numbered{"right", Beside}, numbered{"under", Below})
	press := func(key tea.KeyType) {
		_, own := lay.Keys()
		b, _ := keys.Find(own, tea.KeyMsg{Type: key})
		b.Do()
	}
	want := func(lines []look.Line, row int, text string) {
		t.Helper()
		if got := strings.Join(strings.Fields(lines[row].String()), " "); !strings.Contains(got, text) {
			t.Errorf("row %d is %q, want %q", row, got, text)
		}
	}

	large := lay.View(118, 24)
	want(large, 1, "left-00 | right-00")
	want(large, 17, "under-00")

	want(lay.View(78, 12), 0, "[LEFT] RIGHT UNDER")
	press(tea.KeyTab)
	want(lay.View(78, 12), 11, "20 more lines")
	for range 40 {
		press(tea.KeyDown)
	}
	want(lay.View(78, 12), 11, "right-29")
	press(tea.KeyUp)
	want(lay.View(78, 12), 1, "right-18")
}
