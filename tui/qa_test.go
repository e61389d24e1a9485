package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/sources"
	"iikae/tui/screen"
)

// Model-written: two garbled pairs, a wrong number and a conflict.
const faultyPairs = "喫茶店は二階です。\tThe cafÃ© is upstairs.\n" +
	"喫茶店は休みです。\tThe cafÃ© is closed.\n" +
	"部屋は30室あります。\tThere are 60 rooms.\n" +
	"窓を開けてください。\tPlease open the window.\n" +
	"窓を開けてください。\tPlease shut the door behind you.\n"

// startCleaning opens QA on a corpus that has faults and no paraphrases.
func startCleaning(t *testing.T, corpus string) driver {
	t.Helper()
	p := emptyProject(t)
	if err := p.Settings.Set("qa.mismatch", "off"); err != nil {
		t.Fatal(err)
	}
	add(t, p, sources.Corpus, "faulty.tsv", corpus)
	d := start(t, p)
	d.send("6")
	return d
}

func (d driver) filterFindings(text string) {
	d.send("/" + text)
	d.hit(tea.KeyEnter)
}

func (d driver) corrected(fixed, dropped int) {
	d.Helper()
	totals, err := d.project.Review.Totals()
	if err != nil || totals.Fixed != fixed || totals.Dropped != dropped {
		d.Fatalf("totals %+v (%v), want %d fixed and %d dropped\n%s", totals, err, fixed, dropped, d.text())
	}
}

func TestAFixIsTakenUndoneAndRedone(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.shows("[QA]", "4 findings", "1 of 4", "Alignment", "Similar sentences")
	d.filterFindings("closed")
	d.shows("caf[Ã©]", "[cafÃ©>café]", "garbled:", "faulty.tsv, line 2")
	d.send("a")
	d.corrected(1, 0)
	d.shows("3 findings", "1 fixed", "1 pair edited; u undoes it.", "No more findings match")
	d.send("u")
	d.corrected(0, 0)
	d.shows("Undid the correction of 1 pair.", "caf[Ã©] is closed")
	d.send("U")
	d.corrected(1, 0)
	d.hit(tea.KeyEsc)
	d.shows("1 of 3")
}

func TestEitherSideIsEdited(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.filterFindings("rooms")
	d.shows("[30]", "[60]")
	d.send("e")
	d.hit(tea.KeyBackspace, tea.KeyBackspace)
	d.send("40")
	d.hit(tea.KeyTab, tea.KeyBackspace, tea.KeyBackspace)
	d.send("40")
	d.shows("部屋は40室あります。", "There are 40 rooms.")
	d.hit(tea.KeyEnter, tea.KeyEnter)
	d.corrected(1, 0)
	d.shows("3 findings")
	d.send("3rooms")
	d.shows("部屋は40室あります。")
}

func TestAnEmptySideIsRefused(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.send("e")
	d.hit(tea.KeyCtrlU, tea.KeyCtrlK, tea.KeyEnter)
	d.shows("a side is empty", "Edit the pair")
	d.hit(tea.KeyCtrlC)
	d.shows("unsaved edits")
	d.hit(tea.KeyEsc)
	d.corrected(0, 0)
}

func TestADismissalStandsUntilReopened(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	first := d.row("Translation")
	d.send("k")
	d.send("g")
	d.shows("3 findings")
	d.hides(first)
	d.send("2u")
	d.shows("Undid the dismissal of 1 finding.")
	d.send("U6")
	d.send("/")
	d.hit(tea.KeyUp, tea.KeyRight, tea.KeyEnter)
	d.shows("dismissed", first, "k reopen")
	d.send("k")
	d.shows("4 findings")
}

func TestSkippedFindingsWait(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	first := d.row("Translation")
	d.send("s")
	d.send("d")
	d.corrected(0, 1)
	d.shows("2 of 3")
	d.send("b")
	d.shows("1 of 3", first)
	d.send("sss")
	d.shows("go through the 3 you skipped")
	d.send("g")
	d.shows(first)
}

func TestTheOtherPairOfAConflictIsDropped(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.filterFindings("door")
	d.shows("conflict:", "Other 1/1", "line 5")
	d.send("o")
	d.shows("> Other 1/1", "line 4")
	d.send("d")
	changed, err := d.project.Curation.Changed()
	if err != nil || len(changed) != 1 || changed[0].Before.Target != "Please open the window." {
		t.Fatalf("changed %v (%v)", changed, err)
	}
	d.shows("3 findings")
}

func TestAKindIsDecidedAfterAPreview(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.filterFindings("喫茶店")
	d.send("Ay")
	d.corrected(0, 0)
	d.shows("[fix all]", "2 of 2 chosen", "[cafÃ©>café] is upstairs", "[cafÃ©>café] is closed")
	d.send("y")
	d.corrected(2, 0)
	d.send("u")
	d.corrected(0, 0)

	d.send("A")
	d.hit(tea.KeyTab, tea.KeyTab, tea.KeySpace)
	d.shows("[drop all]", "1 of 2 chosen", "left out")
	d.send("y")
	d.corrected(0, 1)
	d.send("A")
	d.hit(tea.KeyTab)
	d.send("y")
	d.shows("1 finding dismissed", "2 findings")
	d.corrected(0, 1)
}

func TestTextNeverDecidesAFinding(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.run(d.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("dka"), Paste: true}))
	d.send("ありがとう")
	for _, typed := range []string{"edka", "/dka"} {
		d.send(typed)
		d.hit(tea.KeyEsc)
	}
	d.corrected(0, 0)
	d.shows("1 of 4")
}

func TestKeysDoNotWaitForFindings(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	loading := d.press(runes("g"))
	d.shows("Checking the corpus")
	d.send("d")
	d.corrected(0, 0)
	d.run(loading)

	d.send("s")
	reloading := d.press(runes("k"))
	inView := d.row("Translation")
	add(t, d.project, sources.Corpus, "more.tsv", "この喫茶店は広い。\tThis cafÃ© is large.\n")
	d.run(reloading)
	d.run(d.route(screen.Then(d.env.CatchUp)))
	d.shows("4 findings", inView)
}

func TestALongFindingFitsASmallWindow(t *testing.T) {
	source := strings.Repeat("庭には古い桜の木があります。", 40) + "部屋は30室です。以上。"
	target := strings.Repeat("An old cherry tree stands in the garden. ", 40) + "There are 60 rooms."
	d := startCleaning(t, "まず、"+source+"\tFirst: "+target+"\n")
	d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	d.shows("[30]", "[60]", "number:", "Alignment", "w whole")
	d.send("w")
	d.shows("まず、", "more lines")
	for range 40 {
		d.hit(tea.KeyDown)
	}
	d.shows("[60]", "number:")
}

func TestProgressCountsTheCleaning(t *testing.T) {
	d := startCleaning(t, faultyPairs)
	d.send("adk")
	d.send("5")
	d.shows("1 fixed · 1 dropped · 1 finding dismissed · 1 finding left")
}
