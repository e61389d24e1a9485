// Package screen is the contract between the app and its screens.
package screen

import (
	"sync"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// Body fills the space between the app's header and its footer. Its methods
// and the handlers of its keys are all called from one goroutine.
type Body interface {
	// Keys gives the bindings in force now, and Modes all that there are, for help.
	Keys() keys.Group
	Modes() []keys.Group
	// Update gets every message but keys, whether or not the body is in view.
	Update(tea.Msg) tea.Cmd
	View(width, height int) []look.Line
}

// Screen is a body with a tab in the header.
type Screen interface {
	Body
	Title() message.Format
	// Enter is called whenever the screen comes into view; the project may have changed meanwhile.
	Enter() tea.Cmd
	Close() error
}

// Follower is a screen that keeps the translator's place when a build lands while it is in view.
type Follower interface {
	// Follow is called in place of Enter.
	Follow() tea.Cmd
}

// Counter is a screen with counts of its own for the header.
type Counter interface {
	// Counts gives a span for each of one or more counts, the most needed first.
	Counts() look.Line
}

// Editor is a screen that can hold edits which quitting would lose. The app warns first.
type Editor interface {
	Unsaved() bool
}

// Dialog is a body that covers the screen, and takes its keys, while it is open.
type Dialog interface {
	Body
	// Opener is the binding that opens it from any screen.
	Opener() keys.Binding
	IsOpen() bool
}

// DecisionLog is what every screen needs of the review: its totals, and undo.
type DecisionLog interface {
	Totals() (review.Totals, error)
	Undo() (review.Step, error)
	Redo() (review.Step, error)
}

// Env is what the screens share. Each gets the parts of the project that it uses from its constructor.
type Env struct {
	message.Printer
	Look *look.Look
	// Name is that of the project's file, without its folder.
	Name      string
	Decisions DecisionLog
	// Totals are shown in the header. Whoever changes them calls Recount.
	Totals review.Totals
	// Notice is the line above the footer, which the next key clears.
	Notice Notice
	// KeyOf gives the key that is bound to an action, for use in a message.
	KeyOf func(keys.Action) string
	// Show brings a screen into view.
	Show func(Screen) tea.Cmd
	// Rebuild brings the project up to date behind the screens, after any build that is running.
	// Then every screen gets Rebuilt, and the one in view is entered again unless it is a Follower.
	Rebuild func() tea.Cmd
	// CatchUp is Rebuild after a correction: the screens stay in view even if there is no candidate to review.
	CatchUp func() tea.Cmd
	// Grow is Rebuild after the accepted pairs have joined the corpus. It calls done if that succeeds.
	Grow func(done func()) tea.Cmd
	// Building is set while a build runs.
	Building bool
	// Welcomed is set once the first run's note has been closed.
	Welcomed bool
	// Busy is set during a Write.
	Busy *PendingWrite
	Delays

	unfinished sync.WaitGroup
}

// Rebuilt tells the screens that the candidates and rules have been replaced.
type Rebuilt struct{}

// RunToEnd starts work that quitting must not cut short, such as writing a file.
// The command gives its result.
func (e *Env) RunToEnd(work func() tea.Msg) tea.Cmd {
	result := make(chan tea.Msg, 1)
	e.unfinished.Go(func() { result <- work() })
	return func() tea.Msg { return <-result }
}

// Wait returns when all work given to RunToEnd is done.
func (e *Env) Wait() { e.unfinished.Wait() }

// Notice is one remark to the user.
type Notice struct {
	Text string
	// Failed marks an error. It also drops the rest of a burst of keys, which was meant for what did not happen.
	Failed bool
	// Brief keeps it to one line, so that it moves nothing above it.
	Brief bool
}

// Tell shows a remark.
func (e *Env) Tell(text string) { e.Notice = Notice{Text: text} }

// TellBriefly shows as much of a remark as fits in a line.
func (e *Env) TellBriefly(text string) { e.Notice = Notice{Text: text, Brief: true} }

// Fail shows an error.
func (e *Env) Fail(text string) { e.Notice = Notice{Text: text, Failed: true} }

// Recount brings Totals up to date.
func (e *Env) Recount() {
	totals, err := e.Decisions.Totals()
	if err != nil {
		e.Fail(e.F("Could not count the candidates: %v", err))
		return
	}
	e.Totals = totals
}

// Card draws a title and paragraphs in the middle of an otherwise empty screen.
func (e *Env) Card(width, height int, title look.Span, paragraphs ...look.Line) []look.Line {
	inner := min(width, CardWidth)
	lines := append(e.Look.Wrap(look.Line{title}, inner), nil)
	for _, paragraph := range paragraphs {
		lines = append(lines, e.Look.Wrap(paragraph, inner)...)
	}
	return append(look.Rows(nil, (height-len(lines))/3), look.Indent(lines, (width-inner)/2)...)
}

// Press draws the key of an action and what it does.
func (e *Env) Press(action keys.Action, to string) look.Line {
	return look.Line{look.Accent.Of(e.KeyOf(action)), look.Plain.Of("  " + to)}
}

// Problem draws an error in place, after a blank line, or nothing if there is none.
func (e *Env) Problem(text string, width int) []look.Line {
	if text == "" {
		return nil
	}
	return append([]look.Line{nil}, e.Look.Wrap(look.Line{look.Bad.Of(e.Look.Glyphs.No + " " + text)}, width)...)
}

// ReadFailure draws why a screen could not read the project, and what to do about it.
func (e *Env) ReadFailure(text string, width int) []look.Line {
	exportKey := e.KeyOf("export.open")
	advice := e.F("Saved decisions are kept. Open this screen again to retry, or press %s to export them.", exportKey)
	return append(e.Problem(text, width), e.Look.Wrap(look.Line{look.Muted.Of(advice)}, width)...)
}

// CardWidth is the most cells that a line of a Card takes.
const CardWidth = 66
