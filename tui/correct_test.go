package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/sources"
	"iikae/data/message"
)

func TestReviewMovesOnFromADroppedPair(t *testing.T) {
	d := start(t, unbuiltProject(t))
	first := d.row("Translation")
	building := d.press(runes("X"))
	d.corrected(0, 1)
	d.hides("Translation  " + first)
	d.run(building)
	d.shows("5 left")

	building = d.press(runes("u"))
	d.shows("Undid the dropping of 1 pair.", "Translation  "+first)
	d.run(building)
	d.hides("WITHDRAWN")
	d.send("a")
	d.saved(1, 0)
}

func TestReviewOffersAnEditedPairAnew(t *testing.T) {
	d := start(t, unbuiltProject(t))
	first := d.row("Translation")
	d.send("E Truly.")
	d.hit(tea.KeyEnter)
	d.corrected(1, 0)
	var seen []string
	for range pending {
		seen = append(seen, d.row("Translation"))
		d.send("a")
	}
	d.saved(pending, 0)
	if all := strings.Join(seen, "\n"); strings.Count(all, first) != 1 || !strings.Contains(all, first+" Truly.") {
		t.Errorf("reviewed\n%s", all)
	}
}

func TestReviewSaysWhyAPairIsSuspect(t *testing.T) {
	p := unbuiltProject(t)
	add(t, p, sources.Corpus, "more.tsv", "30号室はとても静かです。\tRoom 60 is very quiet.\n")
	d := start(t, p)
	d.send("/Room 60")
	d.hit(tea.KeyEnter)
	if reason := d.row("Suspect pair"); !strings.Contains(reason, "60") {
		t.Errorf("the reason is %q", reason)
	}
}

func TestAHitIsEditedAndDropped(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("3very")
	d.hit(tea.KeyEnter, tea.KeyDown, tea.KeyEnter)
	d.shows("Edit the pair", "The sea is very blue today.")
	d.send(" Look!")
	d.hit(tea.KeyEnter)
	d.shows("Look!", "Concordance 6")
	d.hit(tea.KeyCtrlD)
	d.shows("Concordance 5")
	d.hides("The sea")
	d.hit(tea.KeyCtrlZ)
	d.shows("Look!")
	d.send(" d") // the next query
	d.corrected(1, 0)
	d.shows("very d")
}

func TestReplacingIsPreviewed(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("3very")
	d.hit(tea.KeyCtrlR)
	d.send("really")
	d.hit(tea.KeyEnter, tea.KeyEnter)
	d.shows("6 of 6 chosen", "His dog is [very>really] big.")
	d.corrected(0, 0)
	d.hit(tea.KeySpace)
	d.send("y")
	d.corrected(5, 0)
	d.shows("Concordance 1")
	d.hit(tea.KeyCtrlZ)
	d.shows("Undid the correction of 5 pairs.", "Concordance 6")

	d.hit(tea.KeyCtrlR, tea.KeyUp)
	d.send("(")
	d.hit(tea.KeyEnter)
	d.shows("No pair would change")
}

// exportTo opens the dialog, names a file, presses keys and gives what was written.
func (d driver) exportTo(pressed ...tea.KeyType) string {
	path := filepath.Join(d.TempDir(), "out.tsv")
	d.send("x")
	d.hit(tea.KeyCtrlU)
	d.send(path)
	d.hit(pressed...)
	content, _ := os.ReadFile(path) // empty if nothing was written
	return string(content)
}

func TestWhatChangedIsExported(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.filterFindings("closed")
	d.send("a")
	got := d.exportTo(tea.KeyDown, tea.KeyDown, tea.KeyLeft, tea.KeyEnter)
	hasBoth := strings.Contains(got, "cafÃ© is closed") && strings.Contains(got, "café is closed")
	if !hasBoth || strings.Contains(got, "rooms") {
		t.Errorf("exported\n%s", got)
	}
}

func TestExportAsksAboutOutdatedParaphrases(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("/dog")
	d.hit(tea.KeyEnter)
	d.send("a")
	if err := d.project.Sources.Remove(t.Context(), "corpus.tsv"); err != nil {
		t.Fatal(err)
	}
	add(t, d.project, sources.Corpus, "corpus.tsv", strings.Replace(pairs, "very big", "huge", 1))
	d.run(d.env.Rebuild())

	d.exportTo(tea.KeyEnter)
	d.shows("1 accepted paraphrase is held out", "[very big>huge]")
	d.hit(tea.KeyEsc, tea.KeyEsc)
	if got := d.exportTo(tea.KeyEnter, tea.KeyEnter); got == "" || strings.Contains(got, "かなり") {
		t.Errorf("holding out exported\n%s", got)
	}
	d.shows("Wrote 7 pairs", "1 accepted paraphrase is held out")
	d.hit(tea.KeyEnter)
	got := d.exportTo(tea.KeyEnter, tea.KeyRight, tea.KeyEnter)
	if !strings.Contains(got, "彼の犬はかなり大きい。\tHis dog is huge.") {
		t.Errorf("updating exported\n%s", got)
	}
}

func TestMergingReportsCorrections(t *testing.T) {
	theirs := startCleaning(t, faultyPairs)
	theirs.send("aak")
	d := startCleaning(t, faultyPairs)
	d.send("d")
	d.bring(theirs.project.Path())
	d.shows("1 pair corrected, 1 finding dismissed", "Conflicts: 1", "Your correction (dropped)", "[cafÃ©>café]")
	d.send("y")
	d.corrected(1, 1)
}

func TestAUsersKeysWinOverTheCleaningKeys(t *testing.T) {
	keymap, err := ParseKeys("keys.txt", []string{
		"review.reject = X", "review.accept = 6", "app.screen2 = E", "corpus.clear = ctrl+r", "pane.up = up k",
		"app.screen1 = 1 esc",
	})
	if err != nil {
		t.Fatal(err)
	}
	d := start(t, unbuiltProject(t))
	d.keymap = keymap
	d.send("X6")
	d.saved(1, 1)
	d.corrected(0, 0)
	d.send("E")
	d.shows("[Rules]")
	d.send("3dog")
	d.hit(tea.KeyCtrlR)
	d.hides("dog")
	d.hit(tea.KeyF6)
	d.filterFindings("cat")
	d.hit(tea.KeyEsc)
	d.shows("[QA]")
	d.hides("cat")

	var listed []string
	for _, group := range Keys(message.Printer{}, keymap) {
		for _, b := range group.Bindings {
			listed = append(listed, string(b.Action)+" = "+strings.Join(b.Keys, " "))
		}
	}
	if _, err := ParseKeys("keys.txt", listed); err != nil {
		t.Errorf("the listed keys do not read back: %v", err)
	}
}
