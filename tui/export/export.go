// Package export is the prompt that writes the curated corpus to a file.
package export

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/tui/field"
	"iikae/tui/keys"
	"iikae/tui/screen"
)

type stage int

const (
	closed stage = iota
	naming
	confirming
	writing
)

// Prompt asks for a file name, and asks again before it replaces a file.
type Prompt struct {
	env     *screen.Env
	stage   stage
	path    field.Field
	options project.ExportOptions

	naming, confirming keys.Group
}

type written struct {
	path   string
	result project.Exported
	err    error
}

// New makes the prompt, closed.
func New(env *screen.Env) *Prompt {
	p := &Prompt{env: env}
	p.naming = keys.Group{Title: "While exporting", Type: p.typeKey, Bindings: []keys.Binding{
		{Action: "export.write", Keys: []string{"enter"}, Hint: "write", Help: "Write the file", Do: func() tea.Cmd { return p.write(false) }},
		{Action: "export.rows", Keys: []string{"tab"}, Hint: "rows", Help: "Choose which pairs to write", Do: p.nextRows},
		{Action: "export.details", Keys: []string{"ctrl+t"}, Hint: "details", Help: "Add or drop the detail columns", Do: p.toggleDetails},
		{Action: "export.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Close without writing", Do: p.goTo(closed)},
	}}
	p.confirming = keys.Group{Title: "If the file exists", Bindings: []keys.Binding{
		{Action: "export.replace", Keys: []string{"y", "ctrl+y"}, Hint: "replace", Help: "Replace the file", Do: func() tea.Cmd { return p.write(true) }},
		{Action: "export.keep", Keys: []string{"n", "esc"}, Hint: "keep", Help: "Keep it and choose another name", Do: p.goTo(naming)},
	}}
	return p
}

// Opener implements screen.Dialog.
func (p *Prompt) Opener() keys.Binding {
	return keys.Binding{Action: "export.open", Keys: []string{"x", "ctrl+x"}, Hint: "export", Help: "Export to a file", Do: p.open}
}

// IsOpen implements screen.Dialog.
func (p *Prompt) IsOpen() bool { return p.stage != closed }

// Keys implements screen.Dialog.
func (p *Prompt) Keys() keys.Group {
	switch p.stage {
	case naming:
		return p.naming
	case confirming:
		return p.confirming
	}
	return keys.Group{}
}

// Modes implements screen.Dialog.
func (p *Prompt) Modes() []keys.Group { return []keys.Group{p.naming, p.confirming} }

// Update implements screen.Dialog.
func (p *Prompt) Update(msg tea.Msg) tea.Cmd {
	w, ok := msg.(written)
	switch {
	case !ok:
	case errors.Is(w.err, fs.ErrExist):
		p.stage = confirming
	case w.err != nil:
		p.stage = naming
		p.env.Fail(p.env.F("Not exported: %v", w.err))
	default:
		p.stage = closed
		done := p.env.N("Wrote %d pairs", "Wrote %d pair", w.result.Rows) + ": " + w.path
		p.env.Tell(strings.Join(append([]string{done}, w.result.Warnings...), "; "))
	}
	return nil
}

func (p *Prompt) open() tea.Cmd {
	p.stage = naming
	if p.path.Text() == "" {
		name := filepath.Base(p.env.Project.Path())
		name = strings.TrimSuffix(name, filepath.Ext(name)) + "-curated.tsv"
		p.path.Set(name, len(name))
	}
	return nil
}

func (p *Prompt) goTo(s stage) func() tea.Cmd {
	return func() tea.Cmd {
		p.stage = s
		return nil
	}
}

func (p *Prompt) typeKey(key tea.KeyMsg) tea.Cmd {
	p.path.Type(key)
	return nil
}

func (p *Prompt) toggleDetails() tea.Cmd {
	p.options.Details = !p.options.Details
	return nil
}

func (p *Prompt) write(overwrite bool) tea.Cmd {
	name := strings.TrimSpace(p.path.Text())
	if name == "" {
		p.env.Fail(p.env.F("Type a file name."))
		return nil
	}
	path, err := resolve(name)
	if err != nil {
		p.env.Fail(p.env.F("Not exported: %v", err))
		return nil
	}
	p.stage = writing
	source, options := p.env.Project, p.options
	options.Overwrite = overwrite
	return p.env.Finish(func() tea.Msg {
		result, err := source.ExportFile(path, options)
		return written{path, result, err}
	})
}

// resolve makes a typed name absolute, reading a leading ~/ as a shell would.
func resolve(name string) (string, error) {
	if rest, ok := strings.CutPrefix(name, "~/"); ok {
		home, err := os.UserHomeDir()
		return filepath.Join(home, rest), err
	}
	return filepath.Abs(name)
}
