package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func (d driver) cursorAt(want string) {
	d.Helper()
	if got := strings.Join(strings.Fields(d.row(">")), " "); !strings.HasPrefix(got, want) {
		d.Fatalf("the cursor is at %q, want %q\n%s", got, want, d.text())
	}
}

func TestRulesShowTheirRecord(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("aaar2")
	d.cursorAt("とても > かなり synonyms 2 0 3 1 75%")
	d.shows("from synonyms", "[とても>かなり]")
	d.send("R")
	d.send("y")
	d.cursorAt("とても > かなり synonyms 0 0 3 3 50%")
	d.send("A")
	d.shows("nothing waiting")
	d.send("u")
	d.saved(3, 1)
	d.send("X")
	d.shows("Only your own")

	d.send("D")
	d.cursorAt("とても > かなり synonyms disabled")
	d.send("1")
	d.shows("Every candidate is decided")
	d.send("2D1")
	d.shows("[かなり]", "2 left")
}

func TestRulesAreSearchedSortedAndReviewed(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("ha2")
	d.cursorAt("とても")
	d.send("s")
	d.shows("by most decided")
	d.cursorAt("本 > 書籍")
	d.send("/")
	d.send("かなり synonyms")
	d.hides("書籍")
	d.hit(tea.KeyEnter, tea.KeyEnter)
	d.shows("[Review]", "[かなり]")
	if got := d.row("Filter"); !strings.HasPrefix(got, "とても > かなり") {
		t.Errorf("the filter is %q", got)
	}
}

func TestOwnRuleIsAddedAndRemoved(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("2n")
	d.send("犬")
	d.hit(tea.KeyEnter)
	d.shows("Put > between")
	d.send(" > {x}ワンちゃん")
	d.hit(tea.KeyEnter)
	d.shows("Not added", "is not a form", "犬 > {x}")
	d.hit(tea.KeyCtrlU)
	d.send("{noun}です$ > {noun}ですか?")
	building := d.press(tea.KeyMsg{Type: tea.KeyEnter})
	d.shows("Building: ")
	d.run(building)
	d.cursorAt("<noun>です。 > 〜ですか？ user")
	d.shows("Added.", "your own rule")

	d.send("Xy")
	d.shows("Remove this rule?")
	d.send("y")
	d.hides("ですか")
	d.send("1")
	d.shows("[かなり]", "6 left")
}
