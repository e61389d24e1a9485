// Package review is the screen on which the translator decides candidates.
package review

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/data/message"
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
	env     *screen.Env
	reviews *review.Service
	panes   *pane.Layout
	drafts  *draft.Comparison

	// cursor is the queue in view and otherCursor the other one, of pending and held.
	cursor, otherCursor *cursor
	rule                review.RuleInfo // of the candidate in view
	readErr             error           // why no candidate could be read
	edit                *edit           // nil unless editing
	disabled            review.RuleInfo // the rule that undo would enable again
	note                *welcome.Note
	welcoming           bool // the note is in view
	filter              *filter.Dialog
	preview             *bulk.Preview

	deciding, bulkBindings, moving []keys.Binding
	editing                        keys.Group
}

// New makes the screen with one or more panes of evidence.
func New(
	env *screen.Env, reviews *review.Service, trainer *draft.Trainer, note *welcome.Note, panes ...pane.Pane,
) *Screen {
	s := &Screen{
		env:         env,
		reviews:     reviews,
		note:        note,
		panes:       pane.NewLayout(env, panes...),
		drafts:      draft.NewComparison(env, trainer),
		cursor:      &cursor{},
		otherCursor: &cursor{},
	}
	s.Narrow(filter.Everything())
	s.filter = filter.New(env, s.apply)
	s.preview = bulk.New(env, reviews, s.afterBulkDecision)
	s.deciding = s.decidingKeys()
	s.bulkBindings = s.bulkKeys()
	s.moving = s.movingKeys()
	s.editing = s.editingKeys()
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format {
	if s.held() {
		return "Review: held"
	}
	return "Review"
}

// Enter implements screen.Screen. The queues start again, since a rule may have been enabled; the cursors stay.
func (s *Screen) Enter() tea.Cmd {
	s.disabled = review.RuleInfo{}
	if err := errors.Join(s.cursor.closeQueue(), s.otherCursor.closeQueue()); err != nil {
		s.env.Fail(s.env.Explain(err))
	}
	s.env.Recount()
	s.loadWelcome()
	return s.refresh()
}

// Visit puts a candidate ahead of the queue. It shows when the screen is next entered.
func (s *Screen) Visit(c review.Candidate) { s.cursor.visit(c) }

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case judgement:
		return s.receiveJudgement(msg)
	case screen.Rebuilt:
		s.Narrow(s.cursor.choice)
	}
	return tea.Batch(s.panes.Update(msg), s.drafts.Update(msg), s.preview.Update(msg))
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.preview.Close()
	return errors.Join(s.cursor.close(), s.otherCursor.close())
}

func (s *Screen) held() bool { return s.cursor.choice.Status == review.Held }

// refresh is show, but moves on from a candidate that was waiting and no longer is.
func (s *Screen) refresh() tea.Cmd {
	if c, ok := s.cursor.current(); ok && s.cursor.wants(c.Status) {
		s.cursor.skipDecided = true
	}
	return s.show()
}

// show reads the candidate that the cursor is at, as the project has it now, and turns the panes to it.
func (s *Screen) show() tea.Cmd {
	s.rule = review.RuleInfo{}
	err := s.cursor.load(s.reviews)
	if _, ok := s.cursor.current(); ok || err != nil {
		return s.showEvidence(err)
	}
	return s.fetch()
}

// fetch takes the next candidate from the queue. A filter can make that slow, so no key waits long for one.
func (s *Screen) fetch() tea.Cmd {
	cur := s.cursor
	if cur.searching {
		return nil
	}
	queue, next := cur.search(s.reviews)
	work := func() screen.Then {
		c, ok, err := next()
		return func() tea.Cmd {
			if cur.queue != queue {
				return nil
			}
			inView := cur == s.cursor && cur.at == len(cur.visited)
			cur.found(c, ok)
			if !inView {
				return nil
			}
			return s.showEvidence(err)
		}
	}
	s.readErr = nil
	if cur.choice.Narrows() {
		return s.env.Read(work)
	}
	then := work()
	return then()
}

func (s *Screen) showEvidence(err error) tea.Cmd {
	s.readErr = err
	if err != nil {
		s.env.Fail(s.env.F("Could not read the next candidate."))
		return nil
	}
	c, ok := s.cursor.current()
	if !ok {
		return nil
	}
	s.rule, err = s.reviews.Rule(c.Rule)
	if err != nil {
		s.env.Fail(s.env.F("Could not read the rule: %v", err))
	}
	return tea.Batch(s.panes.Show(c), s.drafts.Show(c))
}
