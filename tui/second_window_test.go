package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/projecttest"
)

func twoWindows(t *testing.T) (one, other driver) {
	one = start(t, unbuiltProject(t))
	return one, start(t, projecttest.Open(t, one.project.Path()))
}

func TestASecondWindowLeavesTheFirstOnesWork(t *testing.T) {
	one, other := twoWindows(t)
	contested := other.row("Translation")
	one.send("a")
	other.send("rr")
	other.shows("Already decided in another window", "1 accepted")
	other.saved(1, 0)
	if other.row("Translation") == contested {
		t.Error("it did not move on")
	}
	other.send("u")
	other.shows("Not undone", "another window")
	other.saved(1, 0)

	other.send("br") // having seen it
	other.saved(0, 1)
	other.send("u")
	other.saved(1, 0)
}

func TestAnEditOutlastsADecisionMadeElsewhere(t *testing.T) {
	one, other := twoWindows(t)
	other.send("e")
	other.send("ね")
	one.send("r")
	other.hit(tea.KeyEnter)
	other.shows("another window")
	other.saved(0, 1)
	other.hit(tea.KeyEnter)
	other.saved(1, 0)
}
