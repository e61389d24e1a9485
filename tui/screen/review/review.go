// Package review is the screen on which the translator decides candidates.
package review

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/dialog/bulk"
	"iikae/tui/dialog/correct"
	"iikae/tui/dialog/filter"
	"iikae/tui/pane"
	"iikae/tui/pane/draft"
	"iikae/tui/screen"
	"iikae/tui/screen/review/welcome"
	"iikae/tui/widget/field"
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
	protected           protection      // that undo would take back
	term                *field.Field    // nil unless a term is being protected
	offer               offer           // that the last decision led to
	whole               bool            // a long segment is shown whole
	shown               review.ID       // the candidate that whole is for
	note                *welcome.Note
	welcoming           bool // the note is in view
	rebuilt             bool // while the screen was out of view
	filter              *filter.Dialog
	preview             *bulk.Preview
	corrector           *correct.Dialog
	// correctedFrom is the candidate that was in view when a pair was corrected, for an undo to return to.
	correctedFrom map[curation.Pair]review.Candidate

	deciding, tools, bulkBindings, moving []keys.Binding
	editing, protecting                   keys.Group
}

// New makes the screen with one or more panes of evidence.
func New(
	env *screen.Env, reviews *review.Service, curating *curation.Service,
	trainer *draft.Trainer, note *welcome.Note, panes ...pane.Pane,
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
	s.corrector = correct.New(env, curating, "review.undo", s.afterCorrection)
	s.correctedFrom = map[curation.Pair]review.Candidate{}
	s.deciding = s.decidingKeys()
	s.tools = append(s.toolKeys(), s.pairKeys()...)
	s.bulkBindings = s.bulkKeys()
	s.moving = s.movingKeys()
	s.editing = s.editingKeys()
	s.protecting = s.protectingKeys()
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
	s.forgetLastChange()
	if err := errors.Join(s.cursor.closeQueue(), s.otherCursor.closeQueue()); err != nil {
		s.env.Fail(s.env.Explain(err))
	}
	if s.rebuilt {
		s.forgetWithdrawn()
	}
	s.env.Recount()
	s.loadWelcome()
	return s.refresh()
}

// Follow implements screen.Follower. The candidate in view stays as it is, with its evidence,
// even if the build no longer has it. The queues find the new candidates by themselves.
func (s *Screen) Follow() tea.Cmd {
	s.rebuilt = false
	c, ok := s.cursor.current()
	if !ok || s.readErr != nil {
		s.loadWelcome()
		return s.show()
	}
	s.loadRule(c)
	return nil
}

// forgetWithdrawn drops the candidates still to be asked that the project no longer has.
func (s *Screen) forgetWithdrawn() {
	s.rebuilt = false
	withdrawn := func(c review.Candidate) bool {
		_, found, err := s.reviews.Find(c.ID)
		return !found && err == nil
	}
	s.cursor.forget(withdrawn)
	s.otherCursor.forget(withdrawn)
}

// Visit puts a candidate ahead of the queue. It shows when the screen is next entered.
func (s *Screen) Visit(c review.Candidate) { s.cursor.visit(c) }

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case judgement:
		return s.receiveJudgement(msg)
	case screen.Rebuilt:
		s.rebuilt = true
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
	queue, next := cur.search(s.reviews, s.protectedMeanwhile())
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
	s.whole = s.whole && c.ID == s.shown
	s.shown = c.ID
	s.loadRule(c)
	return tea.Batch(s.panes.Show(c), s.drafts.Show(c))
}

func (s *Screen) loadRule(c review.Candidate) {
	rule, err := s.reviews.Rule(c.Rule)
	if err != nil {
		s.env.Fail(s.env.F("Could not read the rule: %v", err))
	}
	s.rule = rule
}
