// Package rules is the screen on which the translator looks over the rules, and adds, disables and decides them.
package rules

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/paraphrase"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/dialog/bulk"
	"iikae/tui/dialog/filter"
	"iikae/tui/dialog/syntax"
	"iikae/tui/dialog/terms"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

const mostExamples = 6

// overlay covers the list and takes its keys while it is open.
type overlay interface {
	IsOpen() bool
	Keys() keys.Group
	View(width, height int) []look.Line
}

// Screen lists the rules, with the evidence and examples of the one at the cursor.
type Screen struct {
	env      *screen.Env
	reviews  *review.Service
	onReview func(filter.Choice) tea.Cmd

	list    list
	loading screen.LatestJob[[]entry]
	loaded  bool
	readErr error
	// inPlace keeps the rows where they are at the next load, so that a decision does not move the cursor.
	inPlace bool
	added   paraphrase.RuleID // where the cursor goes once it is built

	search    field.Field
	searching bool

	loadingExamples screen.LatestJob[[]review.Candidate]
	examples        *screen.Outcome[[]review.Candidate] // nil while they load

	preview  *bulk.Preview
	adder    *adder
	remover  *remover
	syntax   *syntax.Editor
	terms    *terms.List
	overlays []overlay

	browsing, typing keys.Group
}

// New makes the screen. onReview shows the review screen with a choice of candidates.
func New(
	env *screen.Env, reviews *review.Service, editor *syntax.Editor, onReview func(filter.Choice) tea.Cmd,
) *Screen {
	s := &Screen{env: env, reviews: reviews, syntax: editor, onReview: onReview}
	s.preview = bulk.New(env, reviews, s.reload)
	s.adder = &adder{env: env, reviews: reviews, added: func(id paraphrase.RuleID) { s.added = id }}
	s.remover = &remover{env: env, reviews: reviews}
	s.terms = terms.New(env, reviews)
	s.overlays = []overlay{s.preview, s.adder, s.remover, s.syntax, s.terms}
	s.browsing = s.browsingKeys()
	s.typing = s.typingKeys()
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format { return "Rules" }

// Enter implements screen.Screen.
func (s *Screen) Enter() tea.Cmd {
	s.env.Recount()
	return s.load(false)
}

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	examples, nextExamples := s.loadingExamples.Update(msg)
	if examples != nil {
		s.examples = examples
	}
	rules, next := s.loading.Update(msg)
	if rules != nil {
		next = s.receiveRules(rules)
	}
	return tea.Batch(next, nextExamples, s.preview.Update(msg), s.syntax.Update(msg))
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.loading.Cancel()
	s.loadingExamples.Cancel()
	s.preview.Close()
	s.syntax.Close()
	return nil
}

// Unsaved implements screen.Editor.
func (s *Screen) Unsaved() bool { return s.syntax.Unsaved() }

func (s *Screen) overlay() overlay {
	for _, o := range s.overlays {
		if o.IsOpen() {
			return o
		}
	}
	return nil
}

func (s *Screen) reload() tea.Cmd { return s.load(true) }

func (s *Screen) load(inPlace bool) tea.Cmd {
	s.inPlace = inPlace && s.loaded
	e := s.env
	return s.loading.Start(func(context.Context) ([]entry, error) {
		return readEntries(e, s.reviews)
	})
}

func (s *Screen) receiveRules(rules *screen.Outcome[[]entry]) tea.Cmd {
	s.loaded, s.readErr = true, rules.Err
	if s.inPlace && rules.Err == nil {
		s.list.update(rules.Value)
		return s.loadExamples()
	}
	at, _ := s.list.current()
	arrived := s.added != "" && !s.env.Building
	if arrived {
		s.search.Set("", 0)
		at.ID = s.added
	}
	s.list.all = rules.Value
	s.list.arrange(s.search.Text())
	if s.list.goTo(at.ID) && arrived {
		rule, _ := s.list.current()
		s.env.Tell(s.env.F("Added. It has %d waiting and %d held.", rule.Waiting, rule.Held))
	}
	if arrived {
		s.added = ""
	}
	return s.loadExamples()
}

// loadExamples loads examples of the rule at the cursor, those that are still to be decided first.
func (s *Screen) loadExamples() tea.Cmd {
	s.examples = nil
	rule, ok := s.list.current()
	if !ok {
		s.loadingExamples.Cancel()
		return nil
	}
	return s.loadingExamples.Start(func(ctx context.Context) (found []review.Candidate, err error) {
		for _, status := range review.Statuses() {
			if len(found) == mostExamples || err != nil || ctx.Err() != nil {
				break
			}
			err = s.reviews.Each(review.Filter{Rule: rule.ID, Status: status}, func(c review.Candidate) bool {
				found = append(found, c)
				return len(found) < mostExamples
			})
		}
		return found, err
	})
}
