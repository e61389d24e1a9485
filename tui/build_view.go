package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

const showBuildFailure keys.Action = "app.failure"

const headerBarWidth = 10

func (b *builds) Modes() []keys.Group { return nil }

func (b *builds) Update(tea.Msg) tea.Cmd { return nil }

// Keys lists Ctrl-C for the footer's sake; the app acts on it everywhere.
func (b *builds) Keys() keys.Group {
	quit := keys.Binding{
		Action: "build.quit", Keys: []string{"q"}, Hint: "quit",
		Do: func() tea.Cmd { return tea.Quit },
	}
	if b.failure == nil {
		stop := keys.Binding{Action: "build.stop", Keys: []string{"ctrl+c"}, Hint: "stop"}
		return keys.Group{Bindings: []keys.Binding{stop, quit}}
	}
	return keys.Group{Bindings: []keys.Binding{
		{Action: "build.retry", Keys: []string{"enter"}, Hint: "try again", Do: b.retry},
		{Action: "build.leave", Keys: []string{"esc"}, Hint: "go on without it", Do: b.reveal},
		quit,
	}}
}

// View draws what covers the screens: the progress, or the failure.
func (b *builds) View(width, height int) []look.Line {
	e := b.env
	if b.failure != nil {
		advice := e.F("Try again once that is put right, or go on and remove the file on the Sources screen.")
		return e.Card(width, height, look.Bad.Of(e.F("The build failed")),
			look.Line{look.Plain.Of(e.Explain(b.failure))},
			nil,
			look.Line{look.Muted.Of(e.F("Your corpus and decisions are as they were."))},
			look.Line{look.Plain.Of(advice)})
	}
	stage, share := b.progress()
	advice := e.F("Reviewing starts as soon as there are candidates. Stopping loses nothing.")
	inner := min(width, screen.CardWidth)
	return e.Card(width, height, look.Strong.Of(e.F("Finding paraphrases")),
		e.Look.Spread(look.Line{look.Plain.Of(stage)}, look.Line{look.Muted.Of(e.F("%3.0f%%", 100*share))}, inner),
		e.Look.Bar(share, inner, look.Accent), nil,
		look.Line{look.Muted.Of(advice)})
}

// status draws the header's second row, which is blank unless a build runs or has failed behind the screens.
func (b *builds) status(width int) look.Line {
	e := b.env
	var line look.Line
	switch {
	case b.covering:
	case b.running != nil:
		stage, share := b.progress()
		line = look.Line{look.Muted.Of(e.F("Building: %s", stage) + " ")}
		line = append(line, e.Look.Bar(share, headerBarWidth, look.Accent)...)
		line = append(line, look.Muted.Of(" "+e.F("%3.0f%%", 100*share)))
	case b.failure != nil:
		failed := e.F("The build failed; %s says why", e.KeyOf(showBuildFailure))
		line = look.Line{look.Bad.Of(e.Look.Glyphs.No + " " + failed)}
	}
	return append(look.Line{look.Gap(width - e.Look.LineWidth(line))}, line...)
}

// progress gives the running build's stage, and the share of it that is done.
func (b *builds) progress() (stage string, share float64) {
	var p *buildProgress
	if b.running != nil {
		p = b.running.progress.Load()
	}
	if p == nil {
		return b.env.F("Starting"), 0
	}
	return b.env.F(p.stage), float64(p.done) / float64(max(1, p.total))
}

func (a *app) buildFailureKey() keys.Binding {
	return keys.Binding{
		Action: showBuildFailure, Keys: []string{"!"}, Help: "See why a build failed, and retry",
		Do: func() tea.Cmd { return a.build.showFailure() },
		Off: func() string {
			if a.build.failure == nil {
				return a.env.F("No build has failed.")
			}
			return ""
		},
	}
}
