// Package export is the dialog that sends pairs, corrections or the queue to a file, and brings decisions back.
package export

import (
	"context"
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/form"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/paths"
)

type stage int

const (
	closed stage = iota
	choosing
	replacing // asking whether to
	warning   // written, with warnings to be read
	merging
	settling // asking what to do with outdated paraphrases
)

type task int

const (
	writePairs task = iota
	writeQueue
	bringDecisions
	writeCopy
	taskCount
)

// Dialog asks what to write or bring in, and asks again before it replaces a file or changes a decision.
type Dialog struct {
	env      *screen.Env
	files    *exchange.Service
	curating *curation.Service
	stage    stage
	form     form.Form
	merge    merge
	outdated outdated
	copies   copies

	task    task
	names   [taskCount]field.Field
	options exchange.ExportOptions
	queue   review.Filter
	limit   int // of the queue's rows; 0 for all

	problem string
	written exchange.Exported
}

// New makes the dialog, closed.
func New(env *screen.Env, files *exchange.Service, curating *curation.Service) *Dialog {
	d := &Dialog{env: env, files: files, curating: curating, queue: review.Filter{Status: review.Pending}}
	d.form = form.Form{Env: env, Rows: d.rows, Changed: d.goTo(choosing)}
	d.merge = merge{env: env, files: files, back: d.goTo(choosing), done: d.goTo(closed)}
	d.outdated.form = form.Form{Env: env, Rows: d.settlingRows}
	stem := strings.TrimSuffix(env.Name, filepath.Ext(env.Name))
	d.setName(writePairs, stem+"-curated.tsv")
	d.setName(writeQueue, stem+"-queue.xlsx")
	return d
}

func (d *Dialog) setName(t task, name string) { d.names[t].Set(name, len(name)) }

// Opener implements screen.Dialog.
func (d *Dialog) Opener() keys.Binding {
	return keys.Binding{
		Action: "export.open", Keys: []string{"x", "ctrl+x"},
		Hint: "export", Help: "Export, or bring decisions in",
		Do: func() tea.Cmd {
			d.form.Focus(fileRow)
			d.goTo(choosing)()
			d.offerCopies()
			return nil
		},
	}
}

// IsOpen implements screen.Dialog.
func (d *Dialog) IsOpen() bool { return d.stage != closed }

// Keys implements screen.Dialog.
func (d *Dialog) Keys() keys.Group {
	switch d.stage {
	case replacing:
		return d.replaceKeys()
	case warning:
		return keys.Group{Bindings: []keys.Binding{{
			Action: "export.close", Keys: []string{"enter", "esc"}, Hint: "close",
			Do: d.goTo(closed),
		}}}
	case settling:
		return d.settlingKeys()
	case merging:
		return d.merge.keys()
	}
	return d.form.Group(d.chooseKeys())
}

// Modes implements screen.Dialog.
func (d *Dialog) Modes() []keys.Group {
	return []keys.Group{d.chooseKeys(), d.form.Mode(), d.replaceKeys(), d.merge.keys(), d.settlingKeys()}
}

func (d *Dialog) chooseKeys() keys.Group {
	start := keys.Binding{
		Action: "export.write", Keys: []string{"enter"}, Hint: "write", Help: "Write the file",
		Do: d.start,
	}
	if d.task == bringDecisions {
		start = keys.Binding{
			Action: "export.preview", Keys: start.Keys, Hint: "preview", Help: "Show what would change",
			Do: d.start,
		}
	}
	return keys.Group{Title: "While exporting", Bindings: []keys.Binding{
		start, {
			Action: "export.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Close without writing",
			Do: d.goTo(closed),
		},
	}}
}

func (d *Dialog) replaceKeys() keys.Group {
	return keys.Group{Title: "If the file exists", Stray: func() tea.Cmd { return nil }, Bindings: []keys.Binding{
		{
			Action: "export.replace", Keys: []string{"y", "ctrl+y"}, Hint: "replace", Help: "Replace the file",
			Alone: true, Do: func() tea.Cmd { return d.write(true) },
		},
		{
			Action: "export.keep", Keys: []string{"n", "esc"},
			Hint: "keep", Help: "Keep it and choose another name",
			Do: d.goTo(choosing),
		},
	}}
}

// Update implements screen.Dialog.
func (d *Dialog) Update(msg tea.Msg) tea.Cmd { return d.merge.update(msg) }

func (d *Dialog) goTo(s stage) func() tea.Cmd {
	return func() tea.Cmd {
		d.stage, d.problem = s, ""
		return nil
	}
}

func (d *Dialog) path() string { return paths.One(d.names[d.task].Text()) }

func (d *Dialog) start() tea.Cmd {
	switch {
	case d.path() == "":
		d.problem = d.env.F("Type a file name.")
		return nil
	case d.task == bringDecisions:
		d.stage = merging
		return d.merge.open(d.path())
	case d.task == writePairs:
		return d.writeOrAsk()
	}
	return d.write(false)
}

func (d *Dialog) write(overwrite bool) tea.Cmd {
	task := d.task
	name := d.path()
	queue, limit := d.queue, d.limit
	source := d.copies.chosen.Name
	options := d.options
	options.Overwrite = overwrite
	return d.env.Write(d.env.F("Writing"), func() screen.Then {
		var written exchange.Exported
		var copied exchange.Copied
		path, err := filepath.Abs(name)
		switch {
		case err != nil:
		case task == writeQueue:
			written, err = d.files.ExportQueue(context.Background(), path, queue, limit, overwrite)
		case task == writeCopy:
			copied, err = d.files.CopyTo(path, source, overwrite)
			written.Warnings = copied.Warnings
		default:
			written, err = d.files.ExportFile(path, options)
		}
		if written.Files == nil {
			written.Files = []string{path}
		}
		return func() tea.Cmd {
			d.copies.done = copied
			return d.finish(written, err)
		}
	})
}

func (d *Dialog) finish(written exchange.Exported, err error) tea.Cmd {
	d.written, d.problem = written, ""
	switch {
	case errors.Is(err, fs.ErrExist):
		d.stage = replacing
	case err != nil:
		d.stage = choosing
		d.problem = d.env.F("Not exported: %v", err)
	case len(written.Warnings) > 0 || written.Outdated > 0:
		d.stage = warning
	default:
		d.stage = closed
		d.env.Tell(d.wrote() + ": " + strings.Join(written.Files, ", "))
	}
	return nil
}

func (d *Dialog) wrote() string {
	switch d.task {
	case writeQueue:
		return d.env.N("Wrote %d candidates", "Wrote %d candidate", d.written.Rows)
	case writeCopy:
		return d.env.F("Wrote a copy, with %d corrected and %d dropped", d.copies.done.Corrected, d.copies.done.Dropped)
	}
	return d.env.N("Wrote %d pairs", "Wrote %d pair", d.written.Rows)
}
