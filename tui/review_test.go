package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/sources"
)

func TestCandidateIsShownWithItsEvidence(t *testing.T) {
	d := start(t, unbuiltProject(t))
	for _, size := range []tea.WindowSizeMsg{{Width: 120, Height: 40}, {Width: 80, Height: 24}} {
		d.Update(size)
		d.shows("[とても]", "[かなり]", "is very", "とても > かなり", "from synonyms", "6 waiting",
			"confidence", "passes",
			"Written text has the new wording", "probability", "6 left", "a accept", "? help")
	}
}

func TestBurstDecidesInOrder(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("aarar")
	d.saved(3, 2)
	for _, want := range []string{"REJECTED", "ACCEPTED", "REJECTED", "ACCEPTED", "ACCEPTED"} {
		d.hit(tea.KeyLeft)
		d.shows(want)
	}
	d.send("b")
	d.shows("no earlier candidate")
}

func TestChangingAnEarlierDecisionReturnsToTheFront(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("asa")
	front := d.row("Translation")
	d.send("bbbr")
	d.saved(1, 1)
	if got := d.row("Translation"); got != front {
		t.Errorf("at %q, want %q", got, front)
	}
}

func TestUndoAndRedoOutliveTheApp(t *testing.T) {
	p := unbuiltProject(t)
	d := start(t, p)
	first := d.row("Translation")
	d.send("a")

	d = start(t, p)
	second := d.row("Translation")
	d.send("u")
	d.saved(0, 0)
	d.shows(first)
	d.send("u")
	d.shows("nothing to undo")
	d.send("U")
	d.saved(1, 0)
	d.shows(second)
	d.send("u" + strings.Repeat("r", pending))
	d.saved(0, pending)
	d.shows("Every candidate is decided")
}

func TestACorpusWithOnlyHeldCandidatesIsNotCalledDecided(t *testing.T) {
	p := emptyProject(t)
	add(t, p, sources.Corpus, "one.tsv", "たぶん桟橋は工事中\tThe pier is probably being repaired\n")
	if _, err := p.Review.AddRule("たぶん > おそらく"); err != nil {
		t.Fatal(err)
	}
	d := start(t, p)
	d.shows("The cascade held back every candidate", "h  look at the")
	d.hides("Every candidate is decided")
}

func TestSkippedAndHeldAreOfferedAtTheEnd(t *testing.T) {
	d := start(t, unbuiltProject(t))
	skipped := d.row("Translation")
	d.send("saaaaaa")
	d.saved(5, 0)
	d.shows("g  go through the 1 you skipped", "h  look at the 1", "no candidate here")
	d.send("g")
	d.shows(skipped)
	d.send("h")
	d.shows("Review: held", "[書籍]", "fails the cascade", "not seen")
	d.send("a")
	d.saved(6, 0)
	d.shows("No held candidates are left")
	d.send("h")
	d.shows(skipped)
}

func TestInputMethodAndPaste(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("あ")
	d.send("ｒ")
	d.send("あお")
	d.hit(tea.KeyCtrlA)
	d.send("ありがとう")
	d.shows("input method is on")
	d.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("aaa"), Paste: true})
	d.saved(2, 1)
}

func TestFailedCommitStaysOnTheCandidate(t *testing.T) {
	p := unbuiltProject(t)
	d := start(t, p)
	first := d.row("Translation")
	p.Close()
	d.send("as")
	d.shows("Not saved", first, "0 accepted")
	d.send("s")
	d.shows("could not be read", "g  try again")
}

func TestEditIsJudgedAndAccepted(t *testing.T) {
	d := start(t, unbuiltProject(t))
	first := d.row("Translation")
	d.send("e")
	d.hit(tea.KeyBackspace, tea.KeyBackspace, tea.KeyBackspace)
	d.send("とても")
	d.hit(tea.KeyEnter)
	d.shows("Not saved: this is the same as the original")

	d.hit(tea.KeyBackspace, tea.KeyBackspace, tea.KeyBackspace)
	d.send("やたら")
	d.shows("はやたら", "fails the cascade", "your edit")
	d.saved(0, 0)
	d.hit(tea.KeyEnter, tea.KeyEnter, tea.KeyBackspace)
	d.saved(1, 0)
	second := d.row("Translation")
	d.send("b")
	d.shows("EDITED", first)
	d.send("b")
	d.shows("ACCEPTED", "[やたら]")

	d.send("u")
	d.saved(0, 0)
	d.shows("[かなり]", first)
	d.send("U")
	d.saved(1, 0)
	d.shows(second)
}

func TestStaleJudgementsAreDropped(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("e")
	late := d.press(runes("ね"))()
	d.hit(tea.KeyCtrlU, tea.KeyCtrlK)
	_, again := d.Update(late)
	d.shows("judging")
	d.run(again)
	d.shows("the paraphrase is empty")

	late = d.press(runes("ね"))()
	d.hit(tea.KeyEsc)
	d.Update(late)
	d.shows("[かなり]", "passes")
}

func TestKeysAfterEditInABurstAreText(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("earq")
	d.send("enter")
	d.shows("かなりarqenter")
	d.saved(0, 0)
}

func TestACandidateThatTheCascadeCannotJudgeIsNotSaidToFail(t *testing.T) {
	p := emptyProject(t)
	if err := p.Settings.Set("cascade.abstain", "on"); err != nil {
		t.Fatal(err)
	}
	add(t, p, sources.Corpus, "one.tsv", "昨日あの本を借りた。\tI borrowed that book yesterday.\n")
	add(t, p, sources.Synonyms, "synonyms.txt", synonyms)
	d := start(t, p)
	d.shows("[書籍]", "too little text to judge")
	d.hides("fails the cascade")
}
