package tui

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"iikae/core/project"
	"iikae/core/project/build"
	"iikae/core/project/sources"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

// Model-written. The written text vouches for かなり in six sentences; nothing vouches for 書籍.
const (
	pairs = "この店はとても静かです。\tThis shop is very quiet.\n" +
		"今日の海はとても青い。\tThe sea is very blue today.\n" +
		"彼の犬はとても大きい。\tHis dog is very big.\n" +
		"駅前の道はとても狭い。\tThe road by the station is very narrow.\n" +
		"姉の料理はとても辛い。\tMy sister's cooking is very spicy.\n" +
		"山の水はとても冷たい。\tMountain water is very cold.\n" +
		"昨日あの本を借りた。\tI borrowed that book yesterday.\n"
	written = "夜はかなり静かです。\n空はかなり青い。\n象はかなり大きい。\n部屋はかなり狭い。\n" +
		"カレーはかなり辛い。\n氷はかなり冷たい。\n"
	synonyms = "とても\tかなり\n本\t書籍\n"
	pending  = 6
)

func emptyProject(t testing.TB) *project.Project {
	t.Helper()
	p, err := project.Create(filepath.Join(t.TempDir(), "walk.iikae"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { p.Close() })
	settings := map[string]string{
		"candidates.starter": "off", "candidates.min-confidence": "0", "cascade.abstain": "off",
	}
	for key, value := range settings {
		if err := p.Settings.Set(key, value); err != nil {
			t.Fatal(err)
		}
	}
	return p
}

func add(t testing.TB, p *project.Project, kind sources.Kind, name, content string) {
	t.Helper()
	inputs := []sources.Input{{Name: name, Reader: strings.NewReader(content)}}
	if _, err := p.Sources.Add(t.Context(), kind, inputs, sources.AddOptions{}); err != nil {
		t.Fatal(err)
	}
}

// unbuiltProject has its files added and is out of date.
func unbuiltProject(t testing.TB) *project.Project {
	t.Helper()
	p := emptyProject(t)
	add(t, p, sources.Corpus, "corpus.tsv", pairs)
	add(t, p, sources.Written, "written.txt", written)
	add(t, p, sources.Synonyms, "synonyms.txt", synonyms)
	return p
}

func testApp(t testing.TB, p *project.Project) *app {
	t.Helper()
	noEnvironment := func(string) string { return "" }
	a, err := newApp(t.Context(), p, look.Detect(noEnvironment, look.Auto, false), message.NewPrinter(message.English))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { a.close() })
	a.width, a.height, a.env.Welcomed = 120, 40, true
	a.env.Delays = screen.Delays{KeyWait: time.Hour} // so that no test depends on the clock
	return a
}

// driver presses keys and runs the commands that follow until the app is idle.
type driver struct {
	testing.TB
	*app
	project *project.Project
}

func newDriver(t testing.TB, p *project.Project) driver {
	t.Helper()
	return driver{t, testApp(t, p), p}
}

func start(t testing.TB, p *project.Project) driver {
	t.Helper()
	if err := p.Builder.Refresh(t.Context(), func(build.Stage, int, int) {}); err != nil {
		t.Fatal(err)
	}
	d := newDriver(t, p)
	d.run(d.Init())
	return d
}

func (d driver) run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case nil:
	case tea.BatchMsg:
		for _, one := range msg {
			d.run(one)
		}
	default:
		_, next := d.Update(msg)
		d.run(next)
	}
}

func runes(s string) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(s)} }

// send types characters in one burst.
func (d driver) send(burst string) { d.run(d.press(runes(burst))) }

func (d driver) hit(pressed ...tea.KeyType) {
	for _, key := range pressed {
		d.run(d.press(tea.KeyMsg{Type: key}))
	}
}

func (d driver) text() string { return ansi.Strip(d.View()) }

// row gives what follows a label on the screen.
func (d driver) row(label string) string {
	d.Helper()
	for line := range strings.Lines(d.text()) {
		if rest, ok := strings.CutPrefix(line, " "+label); ok {
			return strings.TrimSpace(rest)
		}
	}
	d.Fatalf("no %s in\n%s", label, d.text())
	return ""
}

func (d driver) shows(wanted ...string) {
	d.Helper()
	for _, want := range wanted {
		if !strings.Contains(d.text(), want) {
			d.Fatalf("no %q in\n%s", want, d.text())
		}
	}
}

func (d driver) saved(accepted, rejected int) {
	d.Helper()
	totals, err := d.project.Review.Totals()
	if err != nil || totals.Accepted != accepted || totals.Rejected != rejected {
		d.Fatalf("totals %+v (%v), want %d accepted and %d rejected\n%s", totals, err, accepted, rejected, d.text())
	}
}
