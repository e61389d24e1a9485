package tui

import (
	"fmt"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/sources"
)

var small = tea.WindowSizeMsg{Width: 80, Height: 24}

func (d driver) hides(unwanted ...string) {
	d.Helper()
	for _, text := range unwanted {
		if strings.Contains(d.text(), text) {
			d.Fatalf("%q in\n%s", text, d.text())
		}
	}
}

// onePair starts on the only candidate of a project, in which the dictionary links とても to very.
func onePair(t *testing.T, source, target, dictionary string) driver {
	t.Helper()
	p := emptyProject(t)
	add(t, p, sources.Corpus, "corpus.tsv", source+"\t"+target+"\n空は青い。\tThe sky is blue.\n")
	add(t, p, sources.Written, "written.txt", written)
	add(t, p, sources.Synonyms, "synonyms.txt", synonyms)
	add(t, p, sources.Dictionary, "dictionary.tsv", "とても\tvery\n海\tsea\n青い\tblue\n"+dictionary)
	return start(t, p)
}

func TestAllPanesShowOnALargeScreen(t *testing.T) {
	d := onePair(t, "海はとても青い。", "The sea is very blue.", "かなり\tvery\n")
	d.shows("[Cascade]", "Alignment", "The sea is very blue ", "(●)", "かなり / very",
		"dictionary 1.00", "shape", "meaning", "word class", "association",
		"Similar sentences", "%  [空]は", "The sky is blue.")
	d.hides("still says")
	if n := strings.Count(d.text(), "The sea is very blue."); n != 1 {
		t.Errorf("the candidate's own original is among the hits:\n%s", d.text())
	}
}

func TestCorrectionIsKeptAndALostLinkIsSeenFromAnyPane(t *testing.T) {
	d := onePair(t, "海はとても青い。", "The sea is very blue.", "かなり\tvery\n")
	d.Update(small)
	d.send(" ")
	d.hit(tea.KeyTab, tea.KeyRight)
	d.shows("[Alignment]", "かなり / blue")
	d.hides("by you")
	d.hit(tea.KeyDown)
	d.shows("青い / blue")
	d.hit(tea.KeyUp, tea.KeyLeft)
	d.send("   ")
	d.shows("(×)", "unlinked by you")
	d.saved(0, 0)

	d = start(t, d.project)
	d.Update(small)
	d.shows("[Cascade]", "? Check that it still says: very")
	d.hit(tea.KeyTab)
	d.shows("×")
}

func TestFailedCorrectionSaysSo(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.hit(tea.KeyTab)
	d.project.Close()
	d.hit(tea.KeyCtrlL)
	d.shows("The link was not saved")
	d.hides("by you")
}

func TestGridOfALongSentenceOpensOnTheChangeAndScrolls(t *testing.T) {
	rain := strings.Repeat("朝から雨が降っていて、", 7)
	raining := strings.Repeat("it had been raining since the morning, and ", 7)
	d := onePair(t, "昨日"+rain+"海はとても青い。", "Yesterday "+raining+"the sea is very blue.", "かなり\tvery\n")
	d.shows("(●)", "かなり / very", "association", "Similar sentences")
	d.Update(small)
	d.hit(tea.KeyTab)
	d.shows("[とても]", "[very] blue.", "(●)", "かなり / very", "association", "‹", "↑")
	for range 80 {
		d.hit(tea.KeyUp, tea.KeyLeft)
	}
	d.shows("昨日 / Yesterday", "Yesterday it had been", "›", "↓")
}

func TestNoKeyWaitsForAPaneAndLateEvidenceIsDropped(t *testing.T) {
	d := start(t, unbuiltProject(t))
	late := d.press(runes("s"))
	for range 3 {
		if d.press(runes("s")) != nil {
			t.Fatal("a key started work beside what is running")
		}
	}
	d.hides("association")
	d.run(late)
	if words := strings.Fields(d.row("Translation")); strings.Count(d.text(), words[1]) < 2 {
		t.Errorf("the grid is not of this candidate:\n%s", d.text())
	}
}

func TestCorpusScreen(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.Update(small)
	d.shows("3 Corpus")
	d.send("ar")
	d.send("３")
	d.shows("[Corpus]", "esc Review", "Type a word")
	d.send("quiet")
	d.shows("[Concordance", "この店はとても静かです。", "very [quiet]")

	d.hit(tea.KeyCtrlL)
	d.send("かなり")
	d.shows("[かなり]", "✓ accepted")

	d.hit(tea.KeyCtrlL)
	d.send("彼の猫はとても大きい。")
	d.shows("[Similar sentences", "%  彼の[犬]はとても大きい。", "His dog is very big.")
	d.hit(tea.KeyTab)
	d.shows("[Concordance 0]", "Nothing was found")

	d.hit(tea.KeyF1)
	d.shows("Switch between the two lists")
	d.hit(tea.KeyEsc)
	d.send("1arq")
	d.shows("[Corpus]", "1arq")
	d.hit(tea.KeyEsc)
	d.shows("[Review]")
	d.saved(1, 1)
}

func TestHitsSayWhatWasDecided(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("r")
	d.shows("✗ rejected")
	d.send("ba")
	d.shows("✓ accepted")
	d.hides("✗ rejected")
}

func TestGridShowsWhereWordsWereDropped(t *testing.T) {
	d := onePair(t, "海はとても青い。", "The sea is very blue.", "")
	d.send("e")
	d.hit(tea.KeyBackspace, tea.KeyBackspace, tea.KeyBackspace)
	d.shows(" は[]", "は / ", "still says: very")
}

func TestConcordanceScrolls(t *testing.T) {
	var cats strings.Builder
	for i := range 600 {
		fmt.Fprintf(&cats, "猫が%d匹いる。\tThere are %d cats.\n", i, i)
	}
	p := emptyProject(t)
	add(t, p, sources.Corpus, "cats.tsv", cats.String())
	d := start(t, p)
	d.Update(small)
	d.send("3")
	d.send("猫")
	d.shows("[Concordance 600]", "  1  [猫]", "more lines")
	d.hit(tea.KeyDown)
	d.hides("  1  [猫]")
	for range 40 {
		d.hit(tea.KeyPgDown)
	}
	d.shows("500  [猫]", "first 500 of 600")
}
