package tui

import (
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/core/rank"
)

func TestReasonsShowOnASmallScreen(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	queue := d.project.Review.Queue(review.Filter{Status: review.Pending})
	defer queue.Close()
	candidate, _, err := queue.Next()
	if err != nil {
		t.Fatal(err)
	}
	if len(candidate.Reasons) == 0 {
		d.shows("nothing stands out")
		return
	}
	why := d.row("Why")
	shown := func(r rank.Reason) bool { return strings.Contains(why, r.String()) }
	if !slices.ContainsFunc(candidate.Reasons, shown) {
		t.Errorf("Why is %q, want one of %v", why, candidate.Reasons)
	}
}

func TestWholeRuleIsOneStep(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("rA")
	d.shows("Accept all that this rule has waiting?", "5 candidates.", "to be bad", "[とても>かなり]")
	d.send("n")
	d.saved(0, 1)
	d.send("A")
	d.send("y")
	d.saved(5, 1)
	d.shows("Accepted 5 in one step", "Every candidate is decided")
	d.send("u")
	d.saved(0, 1)
	d.shows("Undid 5", "[かなり]")
	d.send("U")
	d.saved(5, 1)
	d.send("u" + "aaaaa")
	d.saved(5, 1)
}

func TestBurstNeverConfirms(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("Ayyy")
	d.send("yy")
	d.hit(tea.KeyEnter)
	d.saved(0, 0)

	// Keys that come one by one, each before the preview has settled.
	stray := d.press(runes("a"))
	early := d.press(runes("y"))
	d.run(stray)
	last := d.press(runes("y"))
	d.run(early)
	d.shows("Too soon")
	d.saved(0, 0)
	d.run(last)
	d.send("y")
	d.saved(pending, 0)
}

func TestSlowWriteTakesNoKeys(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.env.KeyWait = 0
	d.send("R")
	d.shows("to be good")
	for _, step := range []struct {
		key, label string
		rejected   int
	}{{"y", "Saving 6 decisions", pending}, {"u", "Undoing", 0}} {
		writing := d.press(runes(step.key))
		d.send("aaua")
		d.shows(step.label, "Keys are ignored")
		d.run(writing)
		d.saved(0, step.rejected)
	}
	d.shows("[かなり]")
}

func TestThresholdKeepsToTheFilter(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("C")
	d.hit(tea.KeyUp, tea.KeyLeft)
	d.shows("94% or more")
	d.hit(slices.Repeat([]tea.KeyType{tea.KeyDown}, 20)...)
	d.shows(" 0% or more", "6 candidates.")
	d.hit(tea.KeyEsc)
	d.send("/dog")
	d.hit(tea.KeyEnter)
	d.send("C")
	d.hit(slices.Repeat([]tea.KeyType{tea.KeyDown}, 20)...)
	d.shows(`"dog"`, "1 candidate.")
	d.send("y")
	d.saved(1, 0)

	d.send("/")
	d.hit(tea.KeyUp)
	for !strings.Contains(d.row("> Status"), string(review.Accepted)) {
		d.hit(tea.KeyRight)
	}
	d.hit(tea.KeyEnter)
	d.shows("ACCEPTED in bulk", "His dog")
}

func TestFilterShowsAndClears(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("/")
	d.send("海")
	d.hit(tea.KeyDown, tea.KeyRight, tea.KeyEnter)
	d.shows(`"海" · とても > かなり`, "esc clear", "The sea")
	d.send("s")
	d.shows("Nothing more matches")
	d.send("/")
	d.hit(tea.KeyCtrlL, tea.KeyDown, tea.KeyDown, tea.KeyRight, tea.KeyEnter)
	d.shows("user", "Nothing matches")
	d.send("/")
	d.hit(tea.KeyCtrlL, tea.KeyDown, tea.KeyDown, tea.KeyDown, tea.KeyLeft, tea.KeyEnter)
	d.shows("tier none", "[書籍]")
	d.hit(tea.KeyEsc)
	d.hides("Filter")
	d.shows("[かなり]")
}

func TestSlowSearchBlocksNoKey(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.env.KeyWait = 0
	d.send("/dog")
	late := d.press(tea.KeyMsg{Type: tea.KeyEnter})
	d.send("a")
	d.shows("Searching")
	d.saved(0, 0)
	d.send("/")
	d.hit(tea.KeyCtrlU)
	d.send("spicy")
	d.hit(tea.KeyEnter)
	d.run(late)
	d.shows("very spicy")
	d.send("s")
	d.shows("Nothing more matches")
}

func TestDisablingIsUndone(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("aD")
	d.shows("Disabled とても > かなり", "0 left")
	d.send("u")
	d.shows("Enabled", "5 left", "[かなり]")
	d.saved(1, 0)
}

func TestFilterBoundsNeverCrossAndTypingGoesToTheText(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("/")
	d.hit(tea.KeyUp, tea.KeyUp, tea.KeySpace, tea.KeySpace, tea.KeyUp, tea.KeyRight)
	d.shows("5% or more", "10% or less")
	d.hit(tea.KeyRight)
	d.shows("10% or more")
	d.hides("or less")
	d.hit(tea.KeyTab, tea.KeyRight)
	d.shows("5% or less")
	d.hides("or more")
	d.send("dog")
	d.shows("> Text", "dog")
}
