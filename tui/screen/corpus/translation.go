package corpus

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/translation"
	"iikae/core/translate"
	"iikae/tui/pane/draft"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
)

// drafting is the draft of the query, from whose rules the translator can delete.
type drafting struct {
	env     *screen.Env
	trainer *draft.Trainer

	query     string
	direction translation.Direction
	wanted    bool // until the field is emptied or changes language

	loading screen.Latest[draft.Drafts]
	found   *screen.Outcome[draft.Drafts] // stays in view until the next comes
	stale   bool
	steps   []translate.Step // of found, without the glue

	picking bool
	cursor  int
	deleted []deletion
}

type deletion struct {
	direction translation.Direction
	line      string
}

// follow turns to what the search has answered.
func (t *drafting) follow(a *answer) tea.Cmd {
	if a.direction != t.direction {
		t.clear()
	}
	t.query, t.direction = a.query, a.direction
	t.wanted = t.wanted || a.trained || a.sentence || t.trainer.Started(a.direction)
	return t.load()
}

func (t *drafting) clear() {
	t.loading.Drop()
	t.query, t.wanted, t.picking, t.found, t.steps = "", false, false, nil, nil
}

func (t *drafting) load() tea.Cmd {
	if !t.wanted {
		return nil
	}
	if t.stale = true; !t.trainer.Ready(t.direction) {
		t.loading.Drop()
		t.found, t.steps = nil, nil
		return t.trainer.Start(t.direction)
	}
	p, d, query := t.env.Project, t.direction, t.query
	return t.loading.Start(func(ctx context.Context) (draft.Drafts, error) { return draft.Of(ctx, p, d, query) })
}

func (t *drafting) update(msg tea.Msg) tea.Cmd {
	switch msg.(type) {
	case draft.Trained:
		return t.load()
	case screen.Rebuilt:
		t.clear()
	}
	outcome, next := t.loading.Update(msg)
	if outcome != nil {
		t.found, t.stale = outcome, false
		t.steps = slices.DeleteFunc(outcome.Value.Own.Derivation, func(s translate.Step) bool { return s.Kind == translate.Glue })
		t.move(0)
	}
	return next
}

// pick asks for the draft if there is none, and else goes to its rules.
func (t *drafting) pick() tea.Cmd {
	if len(t.steps) > 0 {
		t.picking, t.cursor = true, 0
		return nil
	}
	t.wanted = true
	t.trainer.Retry()
	return t.load()
}

func (t *drafting) noQuery() string {
	if t.query == "" {
		return t.env.F("Type something to translate first.")
	}
	return ""
}

func (t *drafting) move(by int) tea.Cmd {
	t.cursor = max(0, min(t.cursor+by, len(t.steps)-1))
	return nil
}

func (t *drafting) pickingKeys(typeKey func(tea.KeyMsg) tea.Cmd) keys.Group {
	return keys.Group{Title: "In a draft's rules", Type: typeKey, Bindings: []keys.Binding{
		{Action: "draft.delete", Keys: []string{"ctrl+d", "delete"}, Hint: "delete the rule", Help: "Delete the rule and translate again", Do: t.delete, Off: t.undeletable},
		t.undoKey(),
		{Action: "draft.down", Keys: []string{"down"}, Hint: "next", Help: "Go to the next rule", Do: func() tea.Cmd { return t.move(1) }},
		{Action: "draft.up", Keys: []string{"up"}, Help: "Go to the previous rule", Do: func() tea.Cmd { return t.move(-1) }},
		{Action: "draft.leave", Keys: []string{"esc", "ctrl+t"}, Hint: "back", Help: "Go back to the lists", Do: func() tea.Cmd {
			t.picking = false
			return nil
		}},
	}}
}

func (t *drafting) undoKey() keys.Binding {
	return keys.Binding{Action: "draft.undo", Keys: []string{"ctrl+z"}, Hint: "undo", Help: "Bring back the rule last deleted", Do: t.undo, Off: func() string {
		if len(t.deleted) == 0 {
			return t.env.F("No rule has been deleted here.")
		}
		return ""
	}}
}

func (t *drafting) undeletable() string {
	switch {
	case t.stale || len(t.steps) == 0:
		return t.env.F("Wait for the new draft.")
	case t.steps[t.cursor].Kind == translate.PassThrough:
		return t.env.F("No rule translates this word, so it was copied. Add one on the Rules screen.")
	}
	return ""
}

func (t *drafting) delete() tea.Cmd {
	e, d := t.env, deletion{t.direction, t.steps[t.cursor].DeleteLine()}
	return e.Save(func() error { return e.Project.Translation.AddSyntax(d.direction, d.line) }, func() tea.Cmd {
		t.deleted = append(t.deleted, d)
		e.Tell(e.F("Added the line %s; %s takes it back.", d.line, e.KeyOf("draft.undo")))
		return t.load()
	})
}

// undo takes out only that line, so that edits made since on the Rules screen stay.
func (t *drafting) undo() tea.Cmd {
	e, d := t.env, t.deleted[len(t.deleted)-1]
	return e.Save(func() error {
		file, err := e.Project.Translation.Syntax(d.direction)
		if err != nil {
			return err
		}
		lines := slices.DeleteFunc(strings.Split(file, "\n"), func(line string) bool { return line == d.line })
		return e.Project.Translation.SetSyntax(d.direction, strings.Join(lines, "\n"))
	}, func() tea.Cmd {
		t.deleted = t.deleted[:len(t.deleted)-1]
		e.Tell(e.F("Took back the line %s.", d.line))
		return t.load()
	})
}
