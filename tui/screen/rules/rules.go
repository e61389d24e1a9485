// Package rules is the screen on which the translator looks over the rules, and adds, disables and decides them.
package rules

import (
	"iikae/core/project/review"
	"iikae/data/message"

	"context"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/paraphrase"
	"iikae/tui/dialog/bulk"
	"iikae/tui/dialog/filter"
	"iikae/tui/dialog/syntax"
	"iikae/tui/pane/draft"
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
	env    *screen.Env
	review func(filter.Choice) tea.Cmd

	list    list
	loading screen.Latest[[]entry]
	loaded  bool
	broken  error
	// inPlace keeps the rows where they are at the next load, so that a decision does not move the cursor.
	inPlace bool
	added   paraphrase.RuleID // where the cursor goes at the next load

	search    field.Field
	searching bool

	sampling screen.Latest[[]review.Candidate]
	examples *screen.Outcome[[]review.Candidate] // nil while they load

	preview  *bulk.Preview
	adder    *adder
	remover  *remover
	syntax   *syntax.Editor
	overlays []overlay

	browsing, typing keys.Group
}

// New makes the screen. review shows the review screen with a choice of candidates.
func New(env *screen.Env, trainer *draft.Trainer, review func(filter.Choice) tea.Cmd) *Screen {
	s := &Screen{env: env, review: review, remover: &remover{env: env}, syntax: syntax.New(env, trainer)}
	s.preview = bulk.New(env, s.reload)
	s.adder = &adder{env: env, added: func(id paraphrase.RuleID) { s.added = id }}
	s.overlays = []overlay{s.preview, s.adder, s.remover, s.syntax}
	s.browsing, s.typing = s.browsingKeys(), s.typingKeys()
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
	examples, nextExamples := s.sampling.Update(msg)
	if examples != nil {
		s.examples = examples
	}
	rules, next := s.loading.Update(msg)
	if rules != nil {
		next = s.take(rules)
	}
	return tea.Batch(next, nextExamples, s.preview.Update(msg), s.syntax.Update(msg))
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.loading.Drop()
	s.sampling.Drop()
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
		rules, err := e.Project.Review.Rules()
		return entries(e, rules), err
	})
}

func (s *Screen) take(rules *screen.Outcome[[]entry]) tea.Cmd {
	s.loaded, s.broken = true, rules.Err
	if s.inPlace && rules.Err == nil {
		s.list.update(rules.Value)
		return s.sample()
	}
	at, _ := s.list.current()
	if s.added != "" {
		s.search.Set("", 0)
		at.ID = s.added
	}
	s.list.all = rules.Value
	s.list.arrange(s.search.Text())
	if s.list.goTo(at.ID) && s.added != "" {
		rule, _ := s.list.current()
		s.env.Tell(s.env.F("Added. It has %d waiting and %d held.", rule.Waiting, rule.Held))
	}
	s.added = ""
	return s.sample()
}

// sample loads examples of the rule at the cursor, those that are still to be decided first.
func (s *Screen) sample() tea.Cmd {
	s.examples = nil
	rule, ok := s.list.current()
	if !ok {
		s.sampling.Drop()
		return nil
	}
	p := s.env.Project
	return s.sampling.Start(func(ctx context.Context) (found []review.Candidate, err error) {
		for _, status := range review.Statuses() {
			if len(found) == mostExamples || err != nil || ctx.Err() != nil {
				break
			}
			err = p.Review.Each(review.Filter{Rule: rule.ID, Status: status}, func(c review.Candidate) bool {
				found = append(found, c)
				return len(found) < mostExamples
			})
		}
		return found, err
	})
}
