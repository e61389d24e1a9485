package corpus

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/tui/dialog/correct"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/form"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// replacer asks what to replace throughout the corpus, and hands the changes to a preview.
type replacer struct {
	env       *screen.Env
	curating  *curation.Service
	corrector *correct.Dialog

	open       bool
	form       form.Form
	find, with field.Field
	options    curation.Replacement
	planning   screen.LatestJob[curation.Plan]
	searching  bool
	problem    string
}

func newReplacer(env *screen.Env, curating *curation.Service, corrector *correct.Dialog) *replacer {
	r := &replacer{env: env, curating: curating, corrector: corrector}
	r.form = form.Form{Env: env, Rows: r.rows, Changed: r.stop}
	return r
}

func (r *replacer) start(query string) tea.Cmd {
	r.open = true
	r.find.Set(query, len(query))
	r.with.Set("", 0)
	r.form.Focus(min(1, len(query)))
	return nil
}

// stop gives up the search, whose answer would no longer be to what the form says.
func (r *replacer) stop() tea.Cmd {
	r.planning.Cancel()
	r.searching = false
	r.problem = ""
	return nil
}

func (r *replacer) close() tea.Cmd {
	r.open = false
	return r.stop()
}

func (r *replacer) mode() keys.Group {
	return r.form.Group(keys.Group{Title: "Search and replace", Bindings: keys.Yielding([]keys.Binding{
		{
			Action: "replace.preview", Keys: []string{"enter"}, Hint: "preview", Help: "Show what would change",
			Do: r.plan,
		},
		{Action: "replace.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Change nothing", Do: r.close},
	}...)})
}

func (r *replacer) rows() []form.Row {
	e := r.env
	either := func(label string, value *bool, no, yes string) form.Row {
		names := map[bool]string{false: no, true: yes}
		return form.Choice(label, value, []bool{false, true}, func(v bool) string { return names[v] })
	}
	sides := []curation.Side{curation.BothSides, curation.SourceSide, curation.TargetSide}
	return []form.Row{
		{Label: e.F("Find"), Field: &r.find},
		{Label: e.F("Replace with"), Value: e.F("(nothing)"), Field: &r.with},
		form.Choice(e.F("Side"), &r.options.Side, sides, r.sideName),
		either(e.F("Match"), &r.options.Regexp,
			e.F("the exact text"), e.F("a regular expression; $1 is its first group")),
		either(e.F("Code and tags"), &r.options.InMarkup, e.F("leave them alone"), e.F("replace there too")),
	}
}

func (r *replacer) sideName(side curation.Side) string {
	switch side {
	case curation.SourceSide:
		return r.env.F("the source only")
	case curation.TargetSide:
		return r.env.F("the translation only")
	}
	return r.env.F("both sides")
}

func (r *replacer) plan() tea.Cmd {
	replacement := r.options
	replacement.Find = r.find.Text()
	replacement.With = r.with.Text()
	r.searching = true
	return r.planning.Start(func(ctx context.Context) (curation.Plan, error) {
		return r.curating.Replace(ctx, replacement)
	})
}

func (r *replacer) update(msg tea.Msg) tea.Cmd {
	outcome, next := r.planning.Update(msg)
	if outcome == nil {
		return next
	}
	e := r.env
	r.searching = false
	plan := outcome.Value
	var note string
	if plan.Skipped > 0 {
		note = e.N("%d pairs would be left empty or too long, and stay.",
			"%d pair would be left empty or too long, and stays.", plan.Skipped)
	}
	switch {
	case outcome.Err != nil:
		r.problem = e.Explain(outcome.Err)
	case len(plan.Changes) > 0:
		question := e.F("Replace %q with %q?", r.find.Text(), r.with.Text())
		return r.corrector.Preview(correct.Proposal{Question: question, Note: note, Changes: plan.Changes})
	case note != "":
		r.problem = note
	default:
		r.problem = e.F("No pair would change. The search minds case and width.")
	}
	return nil
}

func (r *replacer) view(width, height int) []look.Line {
	e := r.env
	title := []look.Line{{look.Strong.Of(e.F("Search and replace"))}, nil}
	state := e.F("You see what would change before anything does.")
	if r.searching {
		state = e.F("searching") + e.Look.Glyphs.Ellipsis
	}
	return slices.Concat(title, r.form.View(width, height-len(title)), e.Problem(r.problem, width),
		[]look.Line{nil, {look.Muted.Of(state)}})
}
