package fetch

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"iikae/core/project/fetch"
	"iikae/core/project/projecttest"
	"iikae/core/project/sources"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// rig is an open picker whose one resource is on a server of the test's own.
type rig struct {
	*testing.T
	*Picker
	requests atomic.Int32
	added    []sources.Added
}

func newRig(t *testing.T, status int) *rig {
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	r := &rig{T: t}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		r.requests.Add(1)
		w.WriteHeader(status)
		fmt.Fprint(w, "港\t波止場\n")
	}))
	t.Cleanup(server.Close)
	resource := fetch.Resource{
		Name: "harbour", Title: "Harbour words", Kind: sources.Synonyms, Licence: "CC0", Size: 2e6,
		Addresses: []string{server.URL + "/words.txt"},
	}
	noEnvironment := func(string) string { return "" }
	env := &screen.Env{Printer: message.NewPrinter(message.English), Look: look.Detect(noEnvironment, look.Auto, false)}
	r.Picker = New(env, []fetch.Resource{resource}, projecttest.Empty(t).Sources.Add, func(a sources.Added) tea.Cmd {
		r.added = append(r.added, a)
		return nil
	})
	r.Open(sources.Synonyms)
	return r
}

var (
	enter  = tea.KeyMsg{Type: tea.KeyEnter}
	escape = tea.KeyMsg{Type: tea.KeyEsc}
	yes    = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("y")}
)

func (r *rig) press(key tea.KeyMsg) tea.Cmd {
	if binding, bound := keys.Find(r.Keys().Bindings, key); bound {
		return binding.Do()
	}
	return nil
}

func run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, one := range msg {
			run(one)
		}
	case screen.Then:
		run(msg())
	}
}

func (r *rig) shows(wanted ...string) {
	r.Helper()
	var text string
	for _, line := range r.View(78, 20) {
		text += ansi.Strip(r.env.Look.Render(line, 78)) + "\n"
	}
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			r.Fatalf("no %q in\n%s", want, text)
		}
	}
}

func (r *rig) hasDone(requests, adds int) {
	r.Helper()
	if int(r.requests.Load()) != requests || len(r.added) != adds {
		r.Fatalf("%d requests and %d adds, want %d and %d", r.requests.Load(), len(r.added), requests, adds)
	}
}

func TestNothingIsDownloadedWithoutAYes(t *testing.T) {
	r := newRig(t, http.StatusOK)
	r.shows("Harbour words", "2 MB", "CC0")
	run(r.press(enter))
	r.shows("Download Harbour words?", "127.0.0.1")
	run(r.press(enter))
	run(r.press(escape))
	r.hasDone(0, 0)

	run(r.press(enter))
	run(r.press(yes))
	r.hasDone(1, 1)

	r.Open(sources.Synonyms)
	r.shows("cached")
	run(r.press(enter))
	r.hasDone(1, 2)
}

func TestADownloadCanBeStopped(t *testing.T) {
	r := newRig(t, http.StatusOK)
	r.press(enter)
	work := r.press(yes)
	r.shows("Fetching and adding")
	r.press(escape)
	run(work)
	r.hasDone(0, 0)
	r.shows("Public resources")
}

func TestAFailureSaysHowToAddItByHand(t *testing.T) {
	r := newRig(t, http.StatusNotFound)
	r.press(enter)
	run(r.press(yes))
	r.shows("404", r.resources[0].Addresses[0], "iikae fetch harbour --from words.txt")
}
