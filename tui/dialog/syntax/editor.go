// Package syntax is the editor of the syntactic rules, which correct translation.
package syntax

import (
	"context"
	"errors"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/translation"
	"iikae/core/translate"
	"iikae/tui/pane/draft"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
)

// Editor holds the rules of both directions while it is open, and shows one.
type Editor struct {
	env        *screen.Env
	translator *translation.Service
	trainer    *draft.Trainer
	files      []*file // by direction; nil while closed
	direction  translation.Direction
	asking     bool // whether to save before closing
	counting   screen.LatestJob[[]translation.Touch]
	counts     *screen.Outcome[[]translation.Touch] // of the saved rules in view; nil until they come
	page       int                                  // lines in view when last drawn
}

type file struct {
	*field.Area
	saved string
	top   int // the first line in view
}

func (f *file) text() string  { return strings.TrimRight(strings.Join(f.Lines(), "\n"), "\n") }
func (f *file) changed() bool { return f.text() != f.saved }

// New makes a closed editor.
func New(env *screen.Env, translator *translation.Service, trainer *draft.Trainer) *Editor {
	return &Editor{env: env, translator: translator, trainer: trainer}
}

// IsOpen reports whether it is in view.
func (ed *Editor) IsOpen() bool { return ed.files != nil }

// Unsaved reports whether quitting would lose edits.
func (ed *Editor) Unsaved() bool {
	return ed.IsOpen() && (ed.files[translation.Forward].changed() || ed.files[translation.Backward].changed())
}

// Open reads the rules from the project.
func (ed *Editor) Open() tea.Cmd {
	var files []*file
	for d := range translation.Backward + 1 {
		text, err := ed.translator.Syntax(d)
		if err != nil {
			ed.env.Fail(ed.env.F("Could not read the rules: %v", err))
			return nil
		}
		f := &file{Area: field.NewArea(text)}
		f.saved = f.text()
		files = append(files, f)
	}
	ed.files = files
	ed.trainer.Retry()
	return ed.count()
}

// Close drops whatever is unsaved.
func (ed *Editor) Close() tea.Cmd {
	ed.files, ed.asking = nil, false
	ed.counting.Cancel()
	return nil
}

// Update takes every message but keys.
func (ed *Editor) Update(msg tea.Msg) tea.Cmd {
	if _, ok := msg.(draft.Trained); ok && ed.IsOpen() && ed.counts == nil {
		return ed.count()
	}
	outcome, next := ed.counting.Update(msg)
	if outcome != nil {
		ed.counts = outcome
	}
	return next
}

// count needs the model, so it leaves that alone while there is no rule.
func (ed *Editor) count() tea.Cmd {
	d := ed.direction
	ed.counts = nil
	ed.counting.Cancel()
	if rules, _ := translate.ParseSyntax(ed.files[d].saved); len(rules) == 0 {
		ed.counts = &screen.Outcome[[]translation.Touch]{}
		return nil
	}
	if !ed.trainer.Ready(d) {
		return ed.trainer.Load(d)
	}
	return ed.counting.Start(func(ctx context.Context) ([]translation.Touch, error) {
		return ed.translator.Touched(ctx, translation.Options{Direction: d}, nil)
	})
}

// save writes both directions, or goes to the first mistake and writes neither.
func (ed *Editor) save(then screen.Then) tea.Cmd {
	e := ed.env
	texts := map[translation.Direction]string{}
	ed.asking = false
	for _, d := range []translation.Direction{ed.direction, translation.Backward - ed.direction} {
		f := ed.files[d]
		if !f.changed() {
			continue
		}
		texts[d] = f.text()
		if m := mistakeIn(texts[d]); m != nil {
			ed.direction = d
			f.GoTo(m.Line - 1)
			e.Fail(e.F("Not saved: line %d has a mistake. Correct it, or put # before it.", m.Line))
			return ed.count()
		}
	}
	return e.Save(func() (err error) {
		for d, text := range texts {
			err = errors.Join(err, ed.translator.SetSyntax(d, text))
		}
		return err
	}, func() tea.Cmd {
		for d, text := range texts {
			ed.files[d].saved = text
		}
		e.Tell(e.F("Saved the syntactic rules."))
		return then()
	})
}

func mistakeIn(text string) (mistake *translate.SyntaxError) {
	if _, err := translate.ParseSyntax(text); errors.As(err, &mistake) {
		return mistake
	}
	return nil
}
