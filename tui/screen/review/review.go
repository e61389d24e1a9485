// Package review is the screen on which the translator decides candidates.
package review

import (
	"iikae/core/project/review"
	"iikae/data/message"

	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/tui/dialog/bulk"
	"iikae/tui/dialog/filter"
	"iikae/tui/pane"
	"iikae/tui/pane/draft"
	"iikae/tui/screen"
	"iikae/tui/screen/review/welcome"
	"iikae/tui/widget/keys"
)

// Screen shows one candidate at a time, with its evidence.
type Screen struct {
	env    *screen.Env
	deck   *pane.Deck
	drafts *draft.Comparison

	// trail is the queue in view and aside the other one, of pending and held.
	trail, aside *trail
	rule         review.RuleInfo // of the candidate in view
	broken       error           // why no candidate could be read
	edit         *edit           // nil unless editing
	disabled     review.RuleInfo // the rule that undo would enable again
	note         *welcome.Note   // nil but on a first run
	form         *filter.Form
	preview      *bulk.Preview

	deciding, many, moving []keys.Binding
	editing                keys.Group
}

// New makes the screen with one or more panes of evidence.
func New(env *screen.Env, trainer *draft.Trainer, panes ...pane.Pane) *Screen {
	s := &Screen{
		env:    env,
		deck:   pane.NewDeck(env, panes...),
		drafts: draft.NewComparison(env, trainer),
		trail:  &trail{},
		aside:  &trail{},
	}
	s.Narrow(filter.Everything())
	s.form, s.preview = filter.New(env, s.apply), bulk.New(env, s.decidedMany)
	s.deciding, s.many, s.moving, s.editing = s.decidingKeys(), s.manyKeys(), s.movingKeys(), s.editingKeys()
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format {
	if s.held() {
		return "Review: held"
	}
	return "Review"
}

// Enter implements screen.Screen. The queues start again, since a rule may have been enabled; the trails stay.
func (s *Screen) Enter() tea.Cmd {
	s.disabled = review.RuleInfo{}
	if err := errors.Join(s.trail.requeue(), s.aside.requeue()); err != nil {
		s.env.Fail(s.env.F("%v", err))
	}
	s.env.Recount()
	s.greet()
	return s.refresh()
}

// Visit puts a candidate ahead of the queue. It shows when the screen is next entered.
func (s *Screen) Visit(c review.Candidate) { s.trail.visit(c) }

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case judged:
		return s.takeJudgement(msg)
	case screen.Rebuilt:
		s.Narrow(s.trail.choice)
	}
	return tea.Batch(s.deck.Update(msg), s.drafts.Update(msg), s.preview.Update(msg))
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.preview.Close()
	return errors.Join(s.trail.close(), s.aside.close())
}

func (s *Screen) held() bool { return s.trail.choice.Status == review.Held }

// refresh is show, but moves on from a candidate that was waiting and no longer is.
func (s *Screen) refresh() tea.Cmd {
	if c, ok := s.trail.current(); ok && s.trail.wants(c.Status) {
		s.trail.asking = true
	}
	return s.show()
}

// show reads the candidate that the trail is at, as the project has it now, and turns the panes to it.
func (s *Screen) show() tea.Cmd {
	s.rule = review.RuleInfo{}
	err := s.trail.load(s.env.Project)
	if _, ok := s.trail.current(); ok || err != nil {
		return s.turn(err)
	}
	return s.fetch()
}

// fetch takes the next candidate from the queue. A filter can make that slow, so no key waits long for one.
func (s *Screen) fetch() tea.Cmd {
	t := s.trail
	if t.searching {
		return nil
	}
	queue, next := t.search(s.env.Project)
	work := func() screen.Then {
		c, ok, err := next()
		return func() tea.Cmd {
			if t.queue != queue {
				return nil
			}
			inView := t == s.trail && t.at == len(t.stops)
			if t.found(c, ok); !inView {
				return nil
			}
			return s.turn(err)
		}
	}
	if s.broken = nil; t.choice.Narrows() {
		return s.env.Read(work)
	}
	return work()()
}

func (s *Screen) turn(err error) tea.Cmd {
	if s.broken = err; err != nil {
		s.env.Fail(s.env.F("Could not read the next candidate."))
		return nil
	}
	c, ok := s.trail.current()
	if !ok {
		return nil
	}
	if s.rule, err = s.env.Project.Review.Rule(c.Rule); err != nil {
		s.env.Fail(s.env.F("Could not read the rule: %v", err))
	}
	return tea.Batch(s.deck.Show(c), s.drafts.Show(c))
}
