// Package qa is the screen on which the translator works through what the quality checks find.
package qa

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/data/message"
	"iikae/tui/dialog/correct"
	"iikae/tui/pane"
	"iikae/tui/screen"
	"iikae/tui/widget/look"
)

// Screen shows one finding at a time, the worst first, with the evidence about its pair.
type Screen struct {
	env       *screen.Env
	curating  *curation.Service
	panes     *pane.Layout
	corrector *correct.Dialog
	filter    *filterForm

	loading screen.LatestJob[curation.List]
	warming screen.LatestJob[struct{}]
	warmed  bool
	counts  *curation.Counts // nil before the first list
	readErr error
	queue   queue
	// awaited, unless nil, picks the finding to show from the list being loaded. Until then none is shown.
	awaited func(curation.Finding) bool
	// decided is the finding that was last in view for a pair, for an undo to return to.
	decided map[curation.Pair]curation.ID

	locating screen.LatestJob[message.Message]
	origin   message.Message // of the pair in view
	related  int             // which related pair an edit or a drop is for, from 1; 0 for the finding's own
	whole    bool            // long texts are shown whole, in place of the panes
	clipped  bool            // they did not fit when last drawn
	scroll   int             // while they are shown whole
}

// New makes the screen with one or more panes of evidence.
func New(env *screen.Env, curating *curation.Service, panes ...pane.Pane) *Screen {
	s := &Screen{env: env, curating: curating, panes: pane.NewLayout(env, panes...)}
	s.decided = map[curation.Pair]curation.ID{}
	s.corrector = correct.New(env, curating, undoAction, s.afterCorrection)
	s.filter = newFilterForm(env, s.restart)
	return s
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format { return "QA" }

// Counts implements screen.Counter.
func (s *Screen) Counts() (counts look.Line) {
	e := s.env
	if s.counts != nil {
		counts = look.Line{look.Plain.Of(e.N("%d findings", "%d finding", s.counts.Open))}
	}
	return append(counts,
		look.Muted.Of(e.F("%d fixed", e.Totals.Fixed)), look.Muted.Of(e.F("%d dropped", e.Totals.Dropped)))
}

// Enter implements screen.Screen. It returns to the finding that was in view, if that is still open.
func (s *Screen) Enter() tea.Cmd {
	s.env.Recount()
	last, _ := s.queue.current()
	return s.loadAndShow(func(f curation.Finding) bool { return f.ID == last.ID })
}

// Follow implements screen.Follower.
func (s *Screen) Follow() tea.Cmd { return s.load() }

// Unsaved implements screen.Editor.
func (s *Screen) Unsaved() bool { return s.corrector.Unsaved() }

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	list, next := s.loading.Update(msg)
	if list != nil {
		next = s.receive(list)
	}
	origin, nextOrigin := s.locating.Update(msg)
	if origin != nil {
		s.origin = origin.Value
	}
	s.warming.Update(msg) // only a head start: the next list reports the same error
	return tea.Batch(next, nextOrigin, s.panes.Update(msg))
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.loading.Cancel()
	s.locating.Cancel()
	s.warming.Cancel()
	return nil
}

func (s *Screen) current() (curation.Finding, bool) {
	f, ok := s.queue.current()
	return f, ok && s.awaited == nil && s.readErr == nil
}

// load checks the corpus again in the background. The finding in view stays.
func (s *Screen) load() tea.Cmd {
	filter := s.filter.applied
	return s.loading.Start(func(ctx context.Context) (curation.List, error) {
		return s.curating.Findings(ctx, filter, nil)
	})
}

// loadAndShow is load, but turns to the first finding that is wanted, or else to the worst.
func (s *Screen) loadAndShow(wanted func(curation.Finding) bool) tea.Cmd {
	s.awaited = wanted
	return s.load()
}

// restart begins again from the worst finding, with those that were skipped.
func (s *Screen) restart() tea.Cmd {
	s.queue = queue{}
	return s.loadAndShow(func(curation.Finding) bool { return true })
}

func (s *Screen) receive(list *screen.Outcome[curation.List]) tea.Cmd {
	inView, staying := s.current()
	if list.Err != nil && staying {
		s.env.Fail(s.env.F("Could not check the corpus: %v", list.Err))
		return nil
	}
	wanted := s.awaited
	s.awaited = nil
	s.readErr = list.Err
	if list.Err != nil {
		return nil
	}
	s.counts = &list.Value.Counts
	s.queue.replace(list.Value.Findings)
	if staying {
		s.queue.lead(inView)
		return nil
	}
	if wanted != nil {
		s.queue.seek(wanted)
	}
	return tea.Batch(s.show(), s.warm())
}

func (s *Screen) warm() tea.Cmd {
	if s.warmed {
		return nil
	}
	s.warmed = true
	return s.warming.Start(func(ctx context.Context) (struct{}, error) { return struct{}{}, s.curating.Warm(ctx) })
}

// show turns to the first finding of the queue.
func (s *Screen) show() tea.Cmd {
	s.related = 0
	s.whole = false
	s.scroll = 0
	return s.showEvidence()
}

func (s *Screen) showEvidence() tea.Cmd {
	s.origin = message.Message{}
	if _, ok := s.current(); !ok {
		return nil
	}
	pair := s.subject()
	locate := s.locating.Start(func(context.Context) (message.Message, error) {
		origin, found, err := s.curating.Origin(pair)
		if !found {
			return message.Message{}, err
		}
		return origin.Message(), err
	})
	// To the panes, a pair is a paraphrase that changes nothing.
	unchanged := review.Candidate{Original: pair.Source, Paraphrase: pair.Source, Translation: pair.Target}
	return tea.Batch(locate, s.panes.Show(unchanged))
}

// subject is the pair that an edit or a drop is for.
func (s *Screen) subject() curation.Pair {
	f, _ := s.current()
	if s.related > 0 {
		return f.Related[s.related-1]
	}
	return f.Pair
}
