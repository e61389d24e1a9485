package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/translation"
	"iikae/data/message"
)

func (d driver) hasSyntax(direction translation.Direction, want string) {
	d.Helper()
	if got, err := d.project.Translation.Syntax(direction); got != want || err != nil {
		d.Fatalf("the syntactic rules are %q (%v), want %q\n%s", got, err, want, d.text())
	}
}

func (d driver) isTrained(want bool) {
	d.Helper()
	if got, err := d.project.Translation.Trained(translation.Forward); got != want || err != nil {
		d.Fatalf("trained is %v (%v)\n%s", got, err, d.text())
	}
}

func TestALookUpDoesNotTrainUntilAsked(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("3")
	d.send("彼の犬はとても青い。")
	d.shows("ctrl+t trains the translator", "seconds", "GB")
	d.hit(tea.KeyCtrlL)
	d.send("犬")
	d.shows("[犬]", "ctrl+t trains")
	d.isTrained(false)
	d.hit(tea.KeyCtrlT)
	d.isTrained(true)
	d.shows("犬 -> ")
}

func TestDraftsInBothDirections(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("3")
	d.send("彼の犬はとても大きい。")
	d.hit(tea.KeyCtrlT)
	d.shows("Exact     His dog is very big.", "Draft", " -> ")
	d.hit(tea.KeyCtrlL)
	d.hides("Draft")
	d.send("His dog is very cold.")
	d.hit(tea.KeyCtrlT)
	d.hides("Exact")
	if got := d.row("Draft"); !strings.Contains(got, "とても") {
		t.Errorf("the draft is %q", got)
	}
	d.hit(tea.KeyTab)
	d.shows("Similar sentences 0", "source language only")
}

func TestTypingGoesOnDuringTraining(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("3")
	training := d.trainer.Train(translation.Forward)
	d.send("犬")
	d.hides("ctrl+t trains")
	d.send("は青い。")
	d.hit(tea.KeyCtrlL)
	d.send("山の水はとても冷たい。")
	d.shows("[Similar sentences")
	d.hides("Exact")
	d.run(training)
	d.shows("Exact     Mountain water")
}

func TestDeleteARuleAndTakeItBack(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("3")
	d.send("彼の犬はとても青い。")
	d.hit(tea.KeyCtrlT)
	before := d.row("Rules")
	first, _, _ := strings.Cut(before, " │ ")
	source, target, _ := strings.Cut(first, " -> ")
	d.hit(tea.KeyCtrlT, tea.KeyCtrlD, tea.KeyEsc)
	d.hasSyntax(translation.Forward, `delete "`+source+`" -> "`+target+`"`)
	if d.row("Rules") == before {
		t.Errorf("%s is still used", first)
	}
	d.hit(tea.KeyCtrlZ)
	d.hasSyntax(translation.Forward, "")
	d.shows(before)

	d.hit(tea.KeyCtrlL)
	d.send("象")
	d.hit(tea.KeyCtrlT, tea.KeyCtrlD)
	d.shows("so it was copied")
	d.hasSyntax(translation.Forward, "")
}

func TestEditSyntacticRules(t *testing.T) {
	const rules = "add \"象\" -> \"elephant\" 0.5\ndelete \"zebra\""
	d := start(t, unbuiltProject(t))
	d.Update(small)
	d.send("2t")
	d.send(strings.Replace(strings.TrimSuffix(rules, `"`), "\n", "\r", 1))
	d.hit(tea.KeyTab)
	d.send("削除 先頭 助詞")
	d.hit(tea.KeyCtrlS)
	d.shows("[ja > en] unsaved", "line 2 has a mistake", "✗ a quotation mark is not closed")
	d.hasSyntax(translation.Backward, "")
	d.env.Printer = message.NewPrinter(message.Japanese)
	d.shows("引用符が閉じていません")
	d.env.Printer = message.NewPrinter(message.English)

	d.hit(tea.KeyEnd)
	d.send(`"`)
	d.hit(tea.KeyCtrlS)
	d.hasSyntax(translation.Forward, rules)
	d.hasSyntax(translation.Backward, "削除 先頭 助詞")
	d.shows("ctrl+t trains")
	d.isTrained(false)
	d.hit(tea.KeyCtrlT)
	d.shows("1 rule\n", "0 rules")
	d.hit(tea.KeyHome, tea.KeyBackspace)
	d.hides("1 rule\n")
	d.hit(tea.KeyEnter, tea.KeyEsc)
	d.send("3")
	d.send("象")
	d.shows("象 -> elephant")
}

func TestUnsavedSyntaxIsNotLostSilently(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("2t# note")
	d.hit(tea.KeyCtrlC)
	d.shows("unsaved edits")
	d.hit(tea.KeyEsc)
	d.shows("Save the syntactic rules?")
	d.send("y")
	d.hasSyntax(translation.Forward, "# note")
	d.isTrained(false)

	d.send("tmore")
	d.hit(tea.KeyEsc)
	d.send("D")
	d.hasSyntax(translation.Forward, "# note")
	d.send("tmore")
	d.hit(tea.KeyCtrlC, tea.KeyCtrlC)
	if !d.quitting {
		t.Error("a second Ctrl-C did not quit")
	}
}

func TestReviewComparesDrafts(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.Update(small)
	drafts := func() string {
		_, rest, _ := strings.Cut(d.text(), "Draft of the paraphrase")
		return strings.Split(rest, "\n")[1]
	}
	d.send("t")
	d.shows("T trains the translator")
	d.isTrained(false)
	d.send("T")
	first := drafts()
	original, paraphrase, _ := strings.Cut(first, "│")
	if !strings.Contains(original, "[") || !strings.Contains(paraphrase, "かなり") {
		t.Errorf("no difference is marked in\n%s", d.text())
	}
	d.send("a")
	if drafts() == first {
		t.Errorf("the drafts did not follow:\n%s", d.text())
	}
	d.send("t")
	d.hides("Draft of")
}
