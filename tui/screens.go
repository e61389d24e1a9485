package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/dialog/export"
	"iikae/tui/dialog/filter"
	"iikae/tui/pane/draft"
	"iikae/tui/pane/grid"
	"iikae/tui/pane/hits"
	"iikae/tui/pane/trace"
	"iikae/tui/screen"
	"iikae/tui/screen/corpus"
	"iikae/tui/screen/progress"
	reviewscreen "iikae/tui/screen/review"
	"iikae/tui/screen/rules"
	"iikae/tui/screen/sources"
)

// sourcesScreen is the place in screens where an empty project opens.
const sourcesScreen = 3

// screens lists the screens in the header's order; the app opens on the first.
// The review screen takes its panes in the order that Tab visits them.
func screens(env *screen.Env, trainer *draft.Trainer) []screen.Screen {
	reviewing := reviewscreen.New(env, trainer,
		trace.New(env),
		grid.New(env),
		hits.NewPane(env),
	)
	return []screen.Screen{
		reviewing,
		rules.New(env, trainer, func(c filter.Choice) tea.Cmd {
			reviewing.Narrow(c)
			return env.Show(reviewing)
		}),
		corpus.New(env, trainer),
		sources.New(env),
		progress.New(env, func(c review.Candidate) tea.Cmd {
			reviewing.Visit(c)
			return env.Show(reviewing)
		}),
	}
}

// dialogs lists what can be opened over any screen.
func dialogs(env *screen.Env) []screen.Dialog {
	return []screen.Dialog{
		export.New(env),
	}
}
