package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/core/project/review"
	"iikae/tui/dialog/export"
	"iikae/tui/dialog/filter"
	"iikae/tui/dialog/syntax"
	"iikae/tui/pane/draft"
	"iikae/tui/pane/grid"
	"iikae/tui/pane/hits"
	"iikae/tui/pane/trace"
	"iikae/tui/screen"
	"iikae/tui/screen/corpus"
	"iikae/tui/screen/progress"
	"iikae/tui/screen/qa"
	reviewscreen "iikae/tui/screen/review"
	"iikae/tui/screen/review/welcome"
	"iikae/tui/screen/rules"
	"iikae/tui/screen/sources"
)

// Places in screens. Key files name a screen by its place, so a new one goes last.
const (
	sourcesScreen = 3 // where an empty project opens
	qaScreen      = 5
)

// screens lists the screens in the header's order; the app opens on the first.
// The review screen takes its panes in the order that Tab visits them.
func screens(env *screen.Env, p *project.Project, trainer *draft.Trainer) []screen.Screen {
	reviewing := reviewscreen.New(env, p.Review, p.Curation, trainer, welcome.New(env, p.Sources, isSample(p)),
		trace.New(env),
		grid.New(env, p.Lookup),
		hits.NewPane(env, p.Lookup),
	)
	reviewFiltered := func(c filter.Choice) tea.Cmd {
		reviewing.Narrow(c)
		return env.Show(reviewing)
	}
	reviewCandidate := func(c review.Candidate) tea.Cmd {
		reviewing.Visit(c)
		return env.Show(reviewing)
	}
	return []screen.Screen{
		reviewing,
		rules.New(env, p.Review, syntax.New(env, p.Translation, trainer), reviewFiltered),
		corpus.New(env, p.Lookup, p.Curation, p.Translation, trainer),
		sources.New(env, p.Sources),
		progress.New(env, p.Review, p.Lookup, p.Curation, reviewCandidate),
		qa.New(env, p.Curation, grid.New(env, p.Lookup), hits.NewPane(env, p.Lookup)),
	}
}

// dialogs lists what can be opened over any screen.
func dialogs(env *screen.Env, p *project.Project) []screen.Dialog {
	return []screen.Dialog{
		export.New(env, p.Exchange, p.Curation),
	}
}

func isSample(p *project.Project) bool {
	sample, err := project.SamplePath()
	return err == nil && sample == p.Path()
}
