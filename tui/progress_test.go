package tui

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/core/project/sources"
	"iikae/data/message"
)

func firstRun(t *testing.T, p *project.Project) driver {
	t.Helper()
	d := start(t, p)
	d.env.Welcomed = false
	d.run(d.Init())
	d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	return d
}

func TestFirstRunExplainsItselfAndSwallowsNoKey(t *testing.T) {
	p := unbuiltProject(t)
	d := firstRun(t, p)
	d.shows("[かなり]", "Welcome", "a accept   r reject", "Press 4", "Would pass casual", "Would sharpen")
	d.hides("Would vouch")
	d.hides("sample")
	d.hit(tea.KeyEsc)
	d.send("41")
	d.hides("Welcome")

	d = firstRun(t, p)
	d.send("ar")
	d.saved(1, 1)
	d.hides("Welcome")
	firstRun(t, p).hides("Welcome")
}

func TestTheSampleSaysHowToOpenACorpus(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("XDG_DATA_HOME", folder)
	p, err := project.OpenSample(t.Context(), filepath.Join(folder, "iikae", "sample.iikae"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { p.Close() })
	d := firstRun(t, p)
	d.shows("iikae FILE", "confidence 9")
	d.hides("Press 4")
}

func TestProgressCountsDecisions(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("5")
	d.shows("None yet. Press 1", "Waiting, by confidence")
	d.send("1aaar5")
	d.shows("3 accepted · 1 rejected · 2 left", "4 one at a time", "4 decisions", "by tier", "synonyms", "75% 3/4")
}

func TestHistoryChangesAnyDecision(t *testing.T) {
	d := start(t, unbuiltProject(t))
	oldest := d.row("Translation")
	d.send("aaa5")
	d.hit(tea.KeyTab)
	d.send("Gr")
	d.saved(2, 1)
	d.shows("3 of 3", "── rejected")
	d.send("gu")
	d.saved(3, 0)
	d.shows("3 of 3", "── accepted")
	d.send("kX")
	d.saved(2, 0)
	d.shows("taken back")

	d.send("/" + strings.ToUpper(oldest))
	d.hit(tea.KeyEnter)
	d.shows("1 of 1")
	d.send("ss")
	d.shows("No decision matches")
	d.send("ss")
	d.hit(tea.KeyEnter)
	d.shows("[Review]", "ACCEPTED", oldest)
	d.send("r")
	d.saved(1, 1)
	d.hides("REJECTED")
}

func TestHistoryPagesThroughALongList(t *testing.T) {
	p := unbuiltProject(t)
	var more strings.Builder
	for i := range 300 {
		fmt.Fprintf(&more, "%d番の店はとても静かです。\tShop %d is very quiet.\n", i, i)
	}
	add(t, p, sources.Corpus, "more.tsv", more.String())
	d := start(t, p)
	total := d.env.Totals.Pending
	d.send("A")
	d.send("y")
	d.send("5")
	d.shows(fmt.Sprintf("%d in bulk", total))
	d.hit(tea.KeyTab)
	for range 10 {
		d.hit(tea.KeyPgDown)
		if rows := strings.Count(d.text(), ">かなり]"); rows < 25 {
			t.Fatalf("only %d rows in\n%s", rows, d.text())
		}
	}
	d.send("Gr")
	d.shows(fmt.Sprintf("%d of %d", total, total))
	d.saved(total-1, 1)
}

func TestTheTabsFitEightyColumns(t *testing.T) {
	p, err := project.Create(filepath.Join(t.TempDir(), "a-project-with-a-very-long-name.iikae"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { p.Close() })
	d := start(t, p)
	d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	d.send("1")
	d.env.Totals.Pending = 1500000
	d.shows("[Review] 2 Rules 3 Corpus 4 Sources 5 Progress 6 QA", "1,500,000 left")
	d.env.Printer = message.NewPrinter(message.Japanese)
	d.shows("[レビュー]  2 規則  3 コーパス  4 資料  5 進捗  6 QA", "残り 1,500,000")
}
