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

// draftPanel is the draft of the query, from whose rules the translator can delete.
type draftPanel struct {
	env        *screen.Env
	translator *translation.Service
	trainer    *draft.Trainer

	query     string
	direction translation.Direction

	loading screen.LatestJob[draft.Drafts]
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
func (p *draftPanel) follow(a *searchResult) tea.Cmd {
	if a.direction != p.direction {
		p.clear()
	}
	p.query, p.direction = a.query, a.direction
	return p.load()
}

func (p *draftPanel) clear() {
	p.loading.Cancel()
	p.query = ""
	p.picking = false
	p.found = nil
	p.steps = nil
}

func (p *draftPanel) load() tea.Cmd {
	if p.query == "" {
		return nil
	}
	p.stale = true
	if !p.trainer.Ready(p.direction) {
		p.loading.Cancel()
		p.found, p.steps = nil, nil
		return p.trainer.Load(p.direction)
	}
	direction, query := p.direction, p.query
	return p.loading.Start(func(ctx context.Context) (draft.Drafts, error) {
		return p.trainer.Translate(ctx, direction, query)
	})
}

func (p *draftPanel) update(msg tea.Msg) tea.Cmd {
	if _, ok := msg.(draft.Trained); ok {
		return p.load()
	}
	outcome, next := p.loading.Update(msg)
	if outcome != nil {
		p.found, p.stale = outcome, false
		isGlue := func(s translate.Step) bool { return s.Kind == translate.Glue }
		p.steps = slices.DeleteFunc(outcome.Value.Own.Derivation, isGlue)
		p.move(0)
	}
	return next
}

// pick asks for the draft if there is none, and else goes to its rules.
func (p *draftPanel) pick() tea.Cmd {
	if len(p.steps) > 0 {
		p.picking, p.cursor = true, 0
		return nil
	}
	training := p.trainer.Train(p.direction)
	return tea.Batch(training, p.load())
}

func (p *draftPanel) noQuery() string {
	if p.query == "" {
		return p.env.F("Type something to translate first.")
	}
	return ""
}

func (p *draftPanel) move(by int) tea.Cmd {
	p.cursor = max(0, min(p.cursor+by, len(p.steps)-1))
	return nil
}

func (p *draftPanel) pickingKeys(typeKey func(tea.KeyMsg) tea.Cmd) keys.Group {
	return keys.Group{Title: "In a draft's rules", Type: typeKey, Bindings: []keys.Binding{
		{
			Action: "draft.delete", Keys: []string{"ctrl+d", "delete"},
			Hint: "delete the rule", Help: "Delete the rule and translate again",
			Do: p.delete, Off: p.undeletable,
		},
		p.undoKey(),
		{
			Action: "draft.down", Keys: []string{"down"}, Hint: "next", Help: "Go to the next rule",
			Do: func() tea.Cmd { return p.move(1) },
		},
		{
			Action: "draft.up", Keys: []string{"up"}, Help: "Go to the previous rule",
			Do: func() tea.Cmd { return p.move(-1) },
		},
		{
			Action: "draft.leave", Keys: []string{"esc", "ctrl+t"}, Hint: "back", Help: "Go back to the lists",
			Do: func() tea.Cmd {
				p.picking = false
				return nil
			},
		},
	}}
}

func (p *draftPanel) undoKey() keys.Binding {
	return keys.Binding{
		Action: "draft.undo", Keys: []string{"ctrl+z"}, Hint: "undo", Help: "Bring back the rule last deleted",
		Do: p.undo,
		Off: func() string {
			if len(p.deleted) == 0 {
				return p.env.F("No rule has been deleted here.")
			}
			return ""
		},
	}
}

func (p *draftPanel) undeletable() string {
	switch {
	case p.stale || len(p.steps) == 0:
		return p.env.F("Wait for the new draft.")
	case p.steps[p.cursor].Kind == translate.PassThrough:
		return p.env.F("No rule translates this word, so it was copied. Add one on the Rules screen.")
	}
	return ""
}

func (p *draftPanel) delete() tea.Cmd {
	e := p.env
	d := deletion{p.direction, p.steps[p.cursor].DeleteLine()}
	return e.Save(func() error { return p.translator.AddSyntax(d.direction, d.line) }, func() tea.Cmd {
		p.deleted = append(p.deleted, d)
		e.Tell(e.F("Added the line %s; %s takes it back.", d.line, e.KeyOf("draft.undo")))
		return p.load()
	})
}

// undo takes out only that line, so that edits made since on the Rules screen stay.
func (p *draftPanel) undo() tea.Cmd {
	e := p.env
	d := p.deleted[len(p.deleted)-1]
	return e.Save(func() error {
		file, err := p.translator.Syntax(d.direction)
		if err != nil {
			return err
		}
		lines := slices.DeleteFunc(strings.Split(file, "\n"), func(line string) bool { return line == d.line })
		return p.translator.SetSyntax(d.direction, strings.Join(lines, "\n"))
	}, func() tea.Cmd {
		p.deleted = p.deleted[:len(p.deleted)-1]
		e.Tell(e.F("Took back the line %s.", d.line))
		return p.load()
	})
}
