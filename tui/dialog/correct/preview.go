package correct

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/tui/screen"
	"iikae/tui/widget/keys"
)

const confirmAction keys.Action = "changes.confirm"

// Proposal is one thing that could be done to many pairs.
type Proposal struct {
	// Name tells it from the other proposals of its preview.
	Name           string
	Question, Note string
	Changes        []curation.Change
	// Confirm, if set, gets the changes that were not left out. Otherwise they are applied.
	Confirm func([]curation.Change) tea.Cmd
}

// preview lists the changes of one of its proposals, of which any can be left out.
type preview struct {
	proposals []Proposal
	shown     int // of the proposals
	leftOut   map[curation.Pair]bool
	cursor    int
	top, page int // the first change in view, and how many fitted when last drawn
	pause     screen.Pause
}

// Preview opens on the first of one or more proposals.
func (d *Dialog) Preview(proposals ...Proposal) tea.Cmd {
	d.preview = &preview{proposals: proposals, leftOut: map[curation.Pair]bool{}}
	return d.restartPause()
}

// PreviewMode gives the preview's bindings.
func (d *Dialog) PreviewMode() keys.Group {
	on := func(do func(*preview)) func() tea.Cmd {
		return func() tea.Cmd {
			do(d.preview)
			return d.restartPause()
		}
	}
	return keys.Group{Title: "Previewing corrections", Stray: d.restartPause, Bindings: []keys.Binding{
		{
			Action: confirmAction, Keys: []string{"y", "ctrl+y"}, Hint: "confirm", Help: "Do it, as one step",
			Do: d.confirm, Alone: true,
		},
		{
			Action: "changes.cancel", Keys: []string{"esc", "n", "q"}, Hint: "cancel", Help: "Change nothing",
			Do: d.close,
		},
		{
			Action: "changes.choose", Keys: []string{"tab"}, Hint: "other choice", Help: "Fix, keep or drop them",
			Do: on((*preview).nextProposal), Off: d.noChoice,
		},
		{
			Action: "changes.omit", Keys: []string{"space"},
			Hint: "leave out", Help: "Leave this pair out, or put it back",
			Do: on((*preview).toggle),
		},
		{
			Action: "changes.down", Keys: []string{"down", "j"}, Hint: "next", Help: "Go to the next pair",
			Do: on(func(p *preview) { p.move(1) }),
		},
		{
			Action: "changes.up", Keys: []string{"up", "k"}, Help: "Go to the previous pair",
			Do: on(func(p *preview) { p.move(-1) }),
		},
		{
			Action: "changes.pagedown", Keys: []string{"pgdown"}, Help: "Scroll down a page",
			Do: on(func(p *preview) { p.move(p.page) }),
		},
		{
			Action: "changes.pageup", Keys: []string{"pgup"}, Help: "Scroll up a page",
			Do: on(func(p *preview) { p.move(-p.page) }),
		},
	}}
}

func (d *Dialog) restartPause() tea.Cmd { return d.preview.pause.Restart(d.env) }

func (d *Dialog) noChoice() string {
	if d.preview != nil && len(d.preview.proposals) == 1 {
		return d.env.F("There is no other choice.")
	}
	return ""
}

func (d *Dialog) confirm() tea.Cmd {
	p := d.preview
	if !p.pause.Over() {
		return p.pause.Refuse(d.env, d.env.KeyOf(confirmAction))
	}
	chosen := p.chosen()
	d.close()
	switch {
	case len(chosen) == 0:
		d.env.Tell(d.env.F("Every pair was left out, so nothing changed."))
		return nil
	case p.proposal().Confirm != nil:
		return p.proposal().Confirm(chosen)
	}
	return d.Apply(curation.Plan{Changes: chosen})
}

func (p *preview) proposal() *Proposal { return &p.proposals[p.shown] }

func (p *preview) chosen() (changes []curation.Change) {
	for _, c := range p.proposal().Changes {
		if !p.leftOut[c.Before] {
			changes = append(changes, c)
		}
	}
	return changes
}

func (p *preview) nextProposal() {
	p.shown = (p.shown + 1) % len(p.proposals)
	p.move(0)
}

func (p *preview) move(by int) { p.cursor = max(0, min(p.cursor+by, len(p.proposal().Changes)-1)) }

func (p *preview) toggle() {
	pair := p.proposal().Changes[p.cursor].Before
	p.leftOut[pair] = !p.leftOut[pair]
	p.move(1)
}
