package rules

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/paraphrase"
	"iikae/core/project/review"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

// adder takes a rule of the translator's own, and rebuilds the project with it.
type adder struct {
	env     *screen.Env
	reviews *review.Service
	added   func(paraphrase.RuleID)
	open    bool
	field   field.Field
	problem string // with the text as it stands
}

func (a *adder) IsOpen() bool { return a.open }

func (a *adder) start() tea.Cmd {
	a.open, a.problem = true, ""
	return nil
}

func (a *adder) Keys() keys.Group {
	return keys.Group{Title: "Adding a rule", Type: a.typeKey, Bindings: []keys.Binding{
		{
			Action: "add.save", Keys: []string{"enter"}, Hint: "add", Help: "Add it and find its candidates",
			Do: a.save,
		},
		{
			Action: "add.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Close without adding",
			Do: func() tea.Cmd {
				a.open = false
				return nil
			},
		},
	}}
}

func (a *adder) typeKey(key tea.KeyMsg) tea.Cmd {
	if a.field.Type(key) {
		a.problem = ""
	}
	return nil
}

func (a *adder) save() tea.Cmd {
	e := a.env
	line := a.field.Text()
	if !strings.ContainsAny(line, ">＞→|｜") {
		a.problem = e.F("Put > between the old wording and the new.")
		return nil
	}
	ids, err := a.reviews.AddRule(line)
	if err != nil {
		a.problem = e.F("Not added: %v", err)
		return nil
	}
	a.open = false
	a.field.Set("", 0)
	a.added(ids[0])
	e.Tell(e.F("Added. Its candidates are being found."))
	return e.Rebuild()
}

func (a *adder) View(width, height int) []look.Line {
	const fieldRows, exampleWidth = 2, 38
	e, l := a.env, a.env.Look
	rows := look.Indent(a.field.View(l, width-2, fieldRows), 2)
	rows[0][0] = look.Accent.Of("> ")
	var problem look.Line
	if a.problem != "" {
		problem = look.Line{look.Bad.Of(l.Glyphs.No + " " + a.problem)}
	}
	title := []look.Line{{look.Strong.Of(e.F("Add a rule"))}, nil}
	lines := slices.Concat(title, rows, l.Wrap(problem, width), []look.Line{nil})
	for _, example := range [][2]string{
		{"買う > 購入する", e.F("one way, in every inflection")},
		{"とても | すごく | 非常に", e.F("each for any other")},
		{"厚い > 分厚い [thick]", e.F("only if the translation has that word")},
		{"{te}ください$ > {te}もらえますか?", e.F("after a te form; $ or ? ends a sentence")},
		{"^でも > ^しかし", e.F("at the start of a sentence")},
	} {
		rule := l.Fit(look.Line{look.Gap(2), look.Plain.Of(example[0])}, exampleWidth)
		lines = append(lines, append(rule, look.Muted.Of(example[1])))
	}
	return lines[:min(len(lines), max(0, height))]
}

// remover asks before it removes a rule, which no undo brings back.
type remover struct {
	env     *screen.Env
	reviews *review.Service
	rule    review.RuleInfo // zero while closed
}

func (r *remover) IsOpen() bool { return r.rule.ID != "" }

func (r *remover) start(rule review.RuleInfo) tea.Cmd {
	r.rule = rule
	return nil
}

func (r *remover) Keys() keys.Group {
	return keys.Group{Title: "Removing a rule", Stray: func() tea.Cmd { return nil }, Bindings: []keys.Binding{
		{
			Action: "remove.confirm", Keys: []string{"y", "ctrl+y"}, Hint: "remove", Help: "Remove the rule",
			Do: r.remove, Alone: true,
		},
		{
			Action: "remove.cancel", Keys: []string{"esc", "n", "q"}, Hint: "cancel", Help: "Keep the rule",
			Do: func() tea.Cmd { return r.start(review.RuleInfo{}) },
		},
	}}
}

func (r *remover) remove() tea.Cmd {
	e, id := r.env, r.rule.ID
	r.rule = review.RuleInfo{}
	return e.Save(func() error { return r.reviews.RemoveRule(id) }, e.Rebuild)
}

func (r *remover) View(width, height int) []look.Line {
	e := r.env
	return e.Card(width, height, look.Warn.Of(e.F("Remove this rule?")),
		wording.Rule(e, r.rule.Text, r.rule.Origin),
		nil,
		look.Line{look.Muted.Of(e.F("Rules that you added on the same line go with it. Your decisions stay."))})
}
