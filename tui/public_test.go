package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// Downloading is tested in dialog/fetch, against a server of the test's own.
func TestSourcesListThePublicResources(t *testing.T) {
	d := newDriver(t, emptyProject(t))
	d.run(d.Init())
	d.send("jf")
	d.shows("> Wikipedia Annotated Corpus", "CC BY-SA 4.0", "EDICT2")
	d.hit(tea.KeyEsc)
	d.shows("no corpus yet")
}
