package tui

import (
	"iikae/tui/corpus"
	"iikae/tui/export"
	"iikae/tui/grid"
	"iikae/tui/hits"
	"iikae/tui/review"
	"iikae/tui/screen"
	"iikae/tui/trace"
)

// screens lists the screens in the header's order; the app opens on the first.
// The review screen takes its panes in the order that Tab visits them.
func screens(env *screen.Env) []screen.Screen {
	return []screen.Screen{
		review.New(env,
			trace.New(env),
			grid.New(env),
			hits.NewPane(env),
		),
		corpus.New(env),
	}
}

// dialogs lists what can be opened over any screen.
func dialogs(env *screen.Env) []screen.Dialog {
	return []screen.Dialog{
		export.New(env),
	}
}
