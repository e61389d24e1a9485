package tui

import (
	"bytes"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/exp/teatest"
	"github.com/charmbracelet/x/term"

	"iikae/core/project/sources"
	"iikae/data/message"
)

func TestBuildsThenReviews(t *testing.T) {
	d := newDriver(t, unbuiltProject(t))
	program := teatest.NewTestModel(t, d.app, teatest.WithInitialTermSize(80, 24))
	showsCandidate := func(out []byte) bool { return bytes.Contains(out, []byte("[かなり]")) }
	teatest.WaitFor(t, program.Output(), showsCandidate, teatest.WithDuration(time.Minute))
	program.Type("arq")
	program.WaitFinished(t, teatest.WithFinalTimeout(time.Minute))
	d.saved(1, 1)
}

func TestEmptyStatesSayWhatToDo(t *testing.T) {
	p := emptyProject(t)
	start(t, p).shows("[Sources]", "no corpus yet", "Would sharpen word alignment")
	add(t, p, sources.Corpus, "corpus.tsv", pairs)
	start(t, p).shows("No paraphrases", "4  add a file")
}

func TestEveryFrameFitsAndHoldsOnlyText(t *testing.T) {
	p := emptyProject(t)
	long := strings.Repeat("朝から雨が降っていて、", 12)
	translation := strings.Repeat("It rained \x1b]0;title\a all morning. ", 12)
	add(t, p, sources.Corpus, "long.tsv", long+"海はとても青い。\t"+translation+"\n")
	add(t, p, sources.Written, "written.txt", written)
	add(t, p, sources.Synonyms, "synonyms.txt", synonyms)
	d := start(t, p)
	d.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	d.shows("[とても]", "[かなり]", "passes")
	d.hit(tea.KeyTab)
	for _, language := range []message.Language{message.English, message.Japanese} {
		d.env.Printer = message.NewPrinter(language)
		for _, key := range []string{
			"g", "?", "e", "x", "3", "3rained", "3海はとても青い。", "t", "2t", "2tdelete \"", "/", "A", "C",
			"2", "2n", "2/", "4", "4X", "4n", "1", "1", "s", "a5", "5\t", "5/",
		} {
			d.send(key)
			for _, size := range [][2]int{{120, 40}, {80, 24}, {leastWidth, leastHeight}, {7, 3}, {1, 1}} {
				d.Update(tea.WindowSizeMsg{Width: size[0], Height: size[1]})
				rows := strings.Split(d.text(), "\n")
				if len(rows) != size[1] || strings.Contains(d.View(), "\x1b]") {
					t.Fatalf("after %s at %v: %q", key, size, d.View())
				}
				for _, row := range rows {
					if ansi.StringWidth(row) > size[0] {
						t.Fatalf("after %s at %v, too wide: %q", key, size, row)
					}
				}
			}
			d.hit(tea.KeyEsc)
		}
	}
}

type recorder struct {
	term.File
	last string
}

func (r *recorder) Write(p []byte) (int, error) {
	r.last = string(p)
	return len(p), nil
}

func TestRealCursorGoesToTheCaret(t *testing.T) {
	d := start(t, unbuiltProject(t))
	terminal := &recorder{}
	w := &cursorWriter{File: terminal}
	draw := func(frame string) string {
		if _, err := w.Write([]byte(ansi.CursorHomePosition + frame)); err != nil {
			t.Fatal(err)
		}
		return terminal.last
	}
	d.send("e")
	before, _, _ := strings.Cut(d.row("Editing >"), "かなり")
	want := ansi.CursorPosition(len(" Paraphrase   ")+ansi.StringWidth(before+"かなり")+1, 6) + ansi.ShowCursor
	for _, frame := range []string{d.View(), "\nonly a later row changed"} {
		if got := draw(frame); !strings.HasSuffix(got, want) || strings.Contains(got, markStart) {
			t.Errorf("wrote %q, want it to end in %q", got, want)
		}
	}
	d.hit(tea.KeyEsc)
	if got := draw(d.View()); strings.Contains(got, ansi.ShowCursor) {
		t.Error("the cursor shows outside a field")
	}
}
