package export

import (
	"context"
	"path/filepath"
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/exchange"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
	"iikae/tui/wording"
)

// merge previews another's decisions, and brings them in once that is confirmed.
type merge struct {
	env        *screen.Env
	files      *exchange.Service
	back, done screen.Then

	path   string
	prefer exchange.Side
	dryRun screen.LatestJob[exchange.Merged]
	found  *screen.Outcome[exchange.Merged] // nil while it is read
	scroll int
}

func (m *merge) open(path string) tea.Cmd {
	m.path = path
	m.prefer = exchange.Ours
	m.scroll = 0
	return m.startDryRun()
}

func (m *merge) startDryRun() tea.Cmd {
	path := m.path
	options := exchange.MergeOptions{Prefer: m.prefer, DryRun: true}
	m.found = nil
	return m.dryRun.Start(func(ctx context.Context) (exchange.Merged, error) {
		return m.files.Merge(ctx, path, options)
	})
}

func (m *merge) update(msg tea.Msg) tea.Cmd {
	outcome, next := m.dryRun.Update(msg)
	if outcome != nil {
		m.found = outcome
	}
	return next
}

func (m *merge) keys() keys.Group {
	e := m.env
	needs := func(count func(exchange.Merged) int, lack string) func() string {
		return func() string {
			switch {
			case m.found == nil:
				return e.F("It is still being read.")
			case count(m.found.Value) == 0:
				return lack
			}
			return ""
		}
	}
	scroll := func(by int) func() tea.Cmd {
		return func() tea.Cmd {
			m.scroll = max(0, m.scroll+by)
			return nil
		}
	}
	return keys.Group{Title: "Bringing decisions", Stray: func() tea.Cmd { return nil }, Bindings: []keys.Binding{
		{
			Action: "merge.confirm", Keys: []string{"y", "ctrl+y"},
			Hint: "bring them in", Help: "Bring them in, as one step",
			Do: m.confirm, Alone: true, Off: needs(exchange.Merged.Changes, e.F("There is nothing to bring in.")),
		},
		{
			Action: "merge.cancel", Keys: []string{"esc", "n", "q"}, Hint: "back", Help: "Change nothing",
			Do: func() tea.Cmd {
				m.dryRun.Cancel()
				return m.back()
			},
		},
		{
			Action: "merge.prefer", Keys: []string{"tab"},
			Hint: "yours or theirs", Help: "Choose who wins the conflicts",
			Do: m.switchSide, Off: needs(conflicts, e.F("There are no conflicts.")),
		},
		{
			Action: "merge.down", Keys: []string{"down", "j"}, Help: "Scroll down",
			Do: scroll(1),
		},
		{
			Action: "merge.up", Keys: []string{"up", "k"}, Help: "Scroll up",
			Do: scroll(-1),
		},
	}}
}

func conflicts(m exchange.Merged) int {
	return len(m.Conflicts) + len(m.LinkConflicts) + len(m.PairConflicts)
}

func (m *merge) switchSide() tea.Cmd {
	if m.prefer == exchange.Ours {
		m.prefer = exchange.Theirs
	} else {
		m.prefer = exchange.Ours
	}
	return m.startDryRun()
}

func (m *merge) confirm() tea.Cmd {
	var merged exchange.Merged
	e := m.env
	path := m.path
	options := exchange.MergeOptions{Prefer: m.prefer}
	return e.Save(func() (err error) {
		merged, err = m.files.Merge(context.Background(), path, options)
		return err
	}, func() tea.Cmd {
		m.done()
		e.Tell(e.F("Brought in: %s. One undo takes it all back.", m.counts(merged)))
		return e.Rebuild()
	})
}

func (m *merge) counts(of exchange.Merged) string {
	e := m.env
	counts := e.F("%d accepted, %d rejected, %d edited, %d links", of.Accepted, of.Rejected, of.Edited, of.Links)
	if of.Corrections > 0 {
		counts = e.F("%s, %s", counts, e.N("%d pairs corrected", "%d pair corrected", of.Corrections))
	}
	if of.Dismissals > 0 {
		counts = e.F("%s, %s", counts, e.N("%d findings dismissed", "%d finding dismissed", of.Dismissals))
	}
	return counts
}

func (m *merge) view(width, height int) []look.Line {
	e, l := m.env, m.env.Look
	lines := []look.Line{l.Cut(look.Line{look.Strong.Of(e.F("Decisions in %s", filepath.Base(m.path)))}, width)}
	switch {
	case m.found == nil:
		return append(lines, nil, look.Line{look.Warn.Of(e.F("Reading") + l.Glyphs.Ellipsis)})
	case m.found.Err != nil:
		return append(lines, e.Problem(e.Explain(m.found.Err), width)...)
	}
	found := m.found.Value
	lines = append(lines, nil)
	write := func(span look.Span) { lines = append(lines, l.Wrap(look.Line{span}, width)...) }
	write(look.Plain.Of(e.F("To bring in: %s", m.counts(found))))
	unchanged := e.F("Already the same: %d. Unmarked: %d. Left out: %d.",
		found.Agreed, found.Unmarked, len(found.Problems))
	write(look.Muted.Of(unchanged))
	switch {
	case conflicts(found) == 0:
		write(look.Muted.Of(e.F("There are no conflicts.")))
	case m.prefer == exchange.Theirs:
		write(look.Warn.Of(e.F("Conflicts: %d. Their decisions replace yours.", conflicts(found))))
	default:
		write(look.Warn.Of(e.F("Conflicts: %d. Your decisions stay.", conflicts(found))))
	}
	details := m.details(found, width)
	room := max(1, height-len(lines)-2)
	m.scroll = max(0, min(m.scroll, len(details)-room))
	shown := details[m.scroll:min(len(details), m.scroll+room)]
	var more look.Line
	if rest := len(details) - m.scroll - len(shown); rest > 0 {
		more = look.Line{look.Muted.Of(l.Glyphs.Down + " " + e.N("%d more lines", "%d more line", rest))}
	}
	return slices.Concat(lines, []look.Line{nil}, shown, []look.Line{more})
}

// details lists the rows left out and then the conflicts.
func (m *merge) details(found exchange.Merged, width int) (lines []look.Line) {
	const sidesWidth = 34
	e, l := m.env, m.env.Look
	for _, p := range found.Problems {
		problem := e.F("row %s: %s", strconv.Itoa(p.Row), p.Cause)
		lines = append(lines, l.Wrap(look.Line{look.Warn.Of("! "), look.Plain.Of(problem)}, width)...)
	}
	conflict := func(ours, theirs, what, under string) {
		sides := l.Fit(look.Line{look.Warn.Of(e.F("you %s, they %s", ours, theirs))}, sidesWidth)
		lines = append(lines, append(sides, look.Plain.Of(what)), look.Line{look.Gap(sidesWidth), look.Muted.Of(under)})
	}
	for _, c := range found.Conflicts {
		conflict(wording.Status(e, c.Ours), wording.Status(e, c.Theirs), c.Paraphrase, c.Translation)
	}
	for _, c := range found.LinkConflicts {
		ours := e.F("linked")
		theirs := e.F("unlinked")
		if !c.Ours {
			ours, theirs = theirs, ours
		}
		conflict(ours, theirs, c.SourceWord+" = "+c.TargetWord, c.Source)
	}
	for _, c := range found.PairConflicts {
		lines = append(lines, m.correction(e.F("Your correction"), c.Ours, sidesWidth, width)...)
		lines = append(lines, m.correction(e.F("Their correction"), c.Theirs, sidesWidth, width)...)
	}
	return lines
}

// correction draws what one side made of a pair.
func (m *merge) correction(whose string, c curation.Change, labelWidth, width int) []look.Line {
	l := m.env.Look
	if c.Dropped {
		whose += " " + m.env.F("(dropped)")
	}
	source, target := wording.Correction(c)
	rows := slices.Concat(l.Around(source, width-labelWidth, 1), l.Around(target, width-labelWidth, 1))
	return l.Labelled(look.Warn.Of(whose), labelWidth, rows)
}
