package sources

import (
	"context"
	"os"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/sources"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/form"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/paths"
	"iikae/tui/wording"
)

type stage int

const (
	closed stage = iota
	choosing
	previewing
)

// adder asks for a file, shows how it would be read, and adds exactly what it showed.
type adder struct {
	env     *screen.Env
	sources *sources.Service
	done    func(sources.Added) tea.Cmd
	stage   stage

	kind         sources.Kind
	path, second field.Field
	choice       form.Form
	problem      string // with the choice

	files     []string
	overrides overrides
	options   form.Form
	reading   screen.LatestJob[*sources.File]
	read      *screen.Outcome[*sources.File] // stays in view while the next is read
	busy      bool
}

func newAdder(env *screen.Env, service *sources.Service, done func(sources.Added) tea.Cmd) *adder {
	a := &adder{env: env, sources: service, done: done}
	a.choice = form.Form{Env: env, Rows: a.choiceRows, Changed: func() tea.Cmd { return a.goTo(choosing) }}
	a.options = form.Form{Env: env, Rows: a.optionRows, Changed: a.reread}
	return a
}

func (a *adder) open(kind sources.Kind) tea.Cmd {
	a.kind = kind
	a.choice.Focus(1)
	return a.goTo(choosing)
}

// goTo leaves the preview, if it is open, and lets go of the file.
func (a *adder) goTo(s stage) tea.Cmd {
	a.reading.Cancel()
	a.stage = s
	a.problem = ""
	a.read = nil
	return nil
}

func (a *adder) choiceRows() []form.Row {
	e := a.env
	kindName := func(k sources.Kind) string { return wording.KindName(e, k) }
	rows := []form.Row{
		form.Choice(e.F("Kind"), &a.kind, sources.Kinds(), kindName),
		{Label: e.F("File"), Value: e.F("type a name, or drag a file or folder here"), Field: &a.path, Path: true},
	}
	if a.kind == sources.Corpus {
		rows = append(rows, form.Row{
			Label: e.F("Second file"), Value: e.F("only if each language has its own file"),
			Field: &a.second, Path: true,
		})
	}
	return rows
}

func (a *adder) Keys() keys.Group {
	if a.stage == choosing {
		return a.choice.Group(a.chooseKeys())
	}
	return a.options.Group(a.previewKeys())
}

func (a *adder) chooseKeys() keys.Group {
	return keys.Group{Title: "Choosing a file", Bindings: []keys.Binding{
		{
			Action: "choose.preview", Keys: []string{"enter"}, Hint: "preview", Help: "Show how it will be read",
			Do: a.preview,
		},
		{
			Action: "choose.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Close without adding",
			Do: func() tea.Cmd { return a.goTo(closed) },
		},
	}}
}

func (a *adder) previewKeys() keys.Group {
	return keys.Group{Title: "Previewing a file", Bindings: []keys.Binding{
		{
			Action: "preview.add", Keys: []string{"enter"}, Hint: "add", Help: "Add it as shown, and rebuild",
			Do: a.insert, Off: a.notReady,
		},
		{
			Action: "preview.back", Keys: []string{"esc"}, Hint: "back", Help: "Choose another file",
			Do: func() tea.Cmd { return a.goTo(choosing) },
		},
	}}
}

func (a *adder) preview() tea.Cmd {
	a.files = paths.Split(a.path.Text())
	if a.kind == sources.Corpus {
		a.files = append(a.files, paths.Split(a.second.Text())...)
	}
	a.problem = a.checkFiles()
	if a.problem != "" {
		return nil
	}
	a.stage = previewing
	a.overrides = overrides{}
	a.options.Focus(0)
	return a.reread()
}

func (a *adder) checkFiles() string {
	e := a.env
	switch {
	case len(a.files) == 0:
		return e.F("Type a file name.")
	case len(a.files) > 2 || len(a.files) == 2 && a.kind != sources.Corpus:
		return e.F("Add one file at a time, or a corpus as two.")
	}
	for _, name := range a.files {
		switch info, err := os.Stat(name); {
		case os.IsNotExist(err):
			return e.F("There is no file %s. %s completes a name.", name, e.KeyOf("form.complete"))
		case err != nil:
			return e.Explain(err)
		case !info.Mode().IsRegular() && !info.IsDir(): // a pipe could not be read again, and might never end
			return e.F("%s is a device or a pipe. Name a file or a folder.", name)
		}
	}
	return ""
}

func (a *adder) reread() tea.Cmd {
	kind := a.kind
	files := slices.Clone(a.files)
	options, err := a.overrides.parse()
	a.busy = err == nil
	if err != nil {
		a.reading.Cancel()
		a.read = &screen.Outcome[*sources.File]{Err: err}
		return nil
	}
	return a.reading.Start(func(ctx context.Context) (*sources.File, error) {
		inputs := make([]sources.Input, len(files))
		for i, name := range files {
			file, err := os.Open(name)
			if err != nil {
				return nil, err
			}
			defer file.Close()
			inputs[i] = sources.Input{Name: name, Reader: file}
		}
		return a.sources.Read(ctx, kind, inputs, options)
	})
}

func (a *adder) Update(msg tea.Msg) tea.Cmd {
	outcome, next := a.reading.Update(msg)
	if outcome != nil {
		a.read, a.busy = outcome, false
	}
	return next
}

func (a *adder) notReady() string {
	switch {
	case a.busy:
		return a.env.F("It is still being read.")
	case a.read == nil || a.read.Err != nil:
		return a.env.F("It cannot be added like this. Change a row, or choose another file.")
	}
	return ""
}

func (a *adder) insert() tea.Cmd {
	var added sources.Added
	file := a.read.Value
	return a.env.Save(func() (err error) {
		added, err = a.sources.Insert(context.Background(), file)
		return err
	}, func() tea.Cmd {
		a.path = field.Field{}
		a.second = field.Field{}
		a.goTo(closed)
		return a.done(added)
	})
}
