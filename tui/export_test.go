package tui

import (
	"bytes"
	"os"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/exchange"
	"iikae/core/project/sources"
)

func holds(t *testing.T, name string, want int) {
	t.Helper()
	content, err := os.ReadFile(name)
	if got := bytes.Count(content, []byte("\n")); err != nil || got != want {
		t.Fatalf("%s has %d rows (%v), want %d", name, got, err, want)
	}
}

func TestExportAsksBeforeReplacing(t *testing.T) {
	t.Chdir(t.TempDir())
	d := start(t, unbuiltProject(t))
	d.send("ax")
	d.hit(tea.KeyEnter)
	d.shows("Wrote 8 pairs")

	d.send("x")
	d.hit(tea.KeyDown, tea.KeyDown, tea.KeyRight, tea.KeyEnter, tea.KeyEnter)
	d.shows("Replace it?", "walk-curated.tsv")
	d.send("yes")
	d.send("n")
	holds(t, "walk-curated.tsv", 8)
	d.hit(tea.KeyEnter)
	d.send("y")
	holds(t, "walk-curated.tsv", 1)

	d.send("x")
	d.hit(tea.KeyHome)
	d.send("missing/")
	d.hit(tea.KeyEnter)
	d.shows("Not exported", "missing/walk-curated.tsv")
}

func TestExportInEveryFormat(t *testing.T) {
	t.Chdir(t.TempDir())
	d := start(t, unbuiltProject(t))
	for _, format := range exchange.ExportFormats() {
		d.send("x")
		d.shows(format.Title.String(), "walk-curated"+format.Extension)
		d.hit(tea.KeyEnter)
		d.shows("Wrote 7 pairs")
		d.send("x")
		d.hit(tea.KeyDown, tea.KeyRight, tea.KeyEsc)
	}
	if files, err := os.ReadDir("."); err != nil || len(files) != len(exchange.ExportFormats())+1 {
		t.Errorf("wrote %v (%v)", files, err)
	}
	holds(t, "walk-curated.en", 7)
}

func TestExportWarningsWaitToBeRead(t *testing.T) {
	t.Chdir(t.TempDir())
	p := unbuiltProject(t)
	add(t, p, sources.Corpus, "sum.tsv", "=合計を出す。\t=Work out the sum of it.\n")
	d := start(t, p)
	d.send("x")
	d.hit(tea.KeyEnter)
	d.send("a")
	d.shows("Wrote 8 pairs", "2 cells starting with =")
	d.hit(tea.KeyEnter)
	d.shows("[かなり]")
	d.saved(0, 0)
}

func (d driver) bring(path string) {
	d.send("x")
	d.hit(tea.KeyUp, tea.KeyLeft, tea.KeyDown)
	d.send(path)
	d.hit(tea.KeyEnter)
}

func TestQueueGoesOutAsAWorkbook(t *testing.T) {
	t.Chdir(t.TempDir())
	d := start(t, unbuiltProject(t))
	d.send("ax")
	d.hit(tea.KeyUp, tea.KeyRight, tea.KeyEnter)
	d.shows("Wrote 5 candidates", "walk-queue.xlsx")

	d = start(t, d.project)
	d.bring("walk-queue.xlsx")
	d.send("y")
	d.shows("Unmarked: 5", "nothing to bring in")
}

func TestMergeShowsConflictsFirst(t *testing.T) {
	theirs, d := start(t, unbuiltProject(t)), start(t, unbuiltProject(t))
	theirs.send("aaa")
	d.send("r")
	d.bring(theirs.project.Path())
	d.shows("To bring in: 2 accepted", "Conflicts: 1. Your decisions stay.", "you rejected, they accepted")
	d.hit(tea.KeyEnter, tea.KeyTab)
	d.shows("To bring in: 3 accepted", "Their decisions replace yours")
	d.saved(0, 1)
	d.send("y")
	d.shows("Brought in: 3 accepted", "3 left")
	d.saved(3, 0)
	d.send("u")
	d.saved(0, 1)
}

func TestCorrectionsGoIntoACopyOfAnAddedFile(t *testing.T) {
	t.Chdir(t.TempDir())
	const catalogue = "# Keep it short.\nmsgid \"Wait 15 minutes.\"\nmsgstr \"15 分お待ちください。\"\n\n" +
		"msgid \"The cafe is closed.\"\nmsgstr \"カフェ&amp;amp;バーは休みです。\"\n"
	p := emptyProject(t)
	add(t, p, sources.Corpus, "ja.po", catalogue)
	d := start(t, p)
	d.send("6")
	d.shows("garbled:")
	d.send("a")
	d.send("x")
	d.hit(tea.KeyUp, tea.KeyRight)
	d.shows("Write the corrections into a copy", "ja-corrected.po")
	d.hit(tea.KeyEnter)
	d.shows("Wrote a copy, with 1 corrected and 0 dropped")
	copied, err := os.ReadFile("ja-corrected.po")
	if want := strings.Replace(catalogue, "&amp;amp;", "&", 1); err != nil || string(copied) != want {
		t.Errorf("the copy is %q (%v), want %q", copied, err, want)
	}
}
