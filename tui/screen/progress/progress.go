// Package progress is the screen that shows how the review is going, and the history of its decisions.
package progress

import (
	"context"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/lookup"
	"iikae/core/project/review"
	"iikae/core/style"
	"iikae/data/message"
	"iikae/tui/screen"
	"iikae/tui/screen/progress/history"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// Screen has two pages: the overview and the history.
type Screen struct {
	env       *screen.Env
	reviews   *review.Service
	corpus    *lookup.Service
	curating  *curation.Service
	history   *history.List
	inHistory bool

	loading  screen.LatestJob[figures]
	summary  *screen.Outcome[figures] // nil while it loads
	checking screen.LatestJob[curation.Counts]
	findings *screen.Outcome[curation.Counts] // nil until the corpus has been checked
	// top is the overview's first row in view, and hidden how many do not fit.
	top, hidden int
}

// figures is what the overview shows.
type figures struct {
	review.Summary
	style style.Summary // zero until a build has learned it
}

// New makes the screen. onReview shows a candidate on the review screen.
func New(
	env *screen.Env, reviews *review.Service, corpus *lookup.Service, curating *curation.Service,
	onReview func(review.Candidate) tea.Cmd,
) *Screen {
	decisions := history.New(env, reviews, onReview)
	return &Screen{env: env, reviews: reviews, corpus: corpus, curating: curating, history: decisions}
}

// Title implements screen.Screen.
func (s *Screen) Title() message.Format { return "Progress" }

// Enter implements screen.Screen.
func (s *Screen) Enter() tea.Cmd {
	s.env.Recount()
	if s.inHistory {
		s.loading.Cancel()
		return s.history.Load()
	}
	s.summary = nil
	s.findings = nil
	return s.Follow()
}

// Follow implements screen.Follower. A build changes no decision, so the history stays as it is.
func (s *Screen) Follow() tea.Cmd {
	check := s.checking.Start(func(ctx context.Context) (curation.Counts, error) {
		list, err := s.curating.Findings(ctx, curation.Filter{}, nil)
		return list.Counts, err
	})
	summarise := s.loading.Start(func(ctx context.Context) (figures, error) {
		summary, err := s.reviews.Summarise(ctx, time.Now())
		if err != nil {
			return figures{}, err
		}
		house, _, err := s.corpus.Style()
		return figures{summary, house}, err
	})
	return tea.Batch(summarise, check)
}

// Update implements screen.Screen.
func (s *Screen) Update(msg tea.Msg) tea.Cmd {
	summary, next := s.loading.Update(msg)
	if summary != nil {
		s.summary = summary
	}
	findings, nextCheck := s.checking.Update(msg)
	if findings != nil {
		s.findings = findings
	}
	return tea.Batch(next, nextCheck, s.history.Update(msg))
}

// Close implements screen.Screen.
func (s *Screen) Close() error {
	s.loading.Cancel()
	s.checking.Cancel()
	s.history.Close()
	return nil
}

// Keys implements screen.Screen.
func (s *Screen) Keys() keys.Group {
	own := s.overviewKeys()
	if !s.inHistory {
		return own
	}
	group := s.history.Keys()
	if group.Type == nil {
		group.Bindings = slices.Concat(own.Bindings[:1], group.Bindings)
	}
	return group
}

// Modes implements screen.Screen.
func (s *Screen) Modes() []keys.Group {
	return append([]keys.Group{s.overviewKeys()}, s.history.Modes()...)
}

func (s *Screen) overviewKeys() keys.Group {
	switchPage := func() tea.Cmd {
		s.inHistory = !s.inHistory
		return s.Enter()
	}
	scroll := func(by int) func() tea.Cmd {
		return func() tea.Cmd {
			s.top = max(0, min(s.hidden, s.top+by))
			return nil
		}
	}
	return keys.Group{Title: "Progress", Bindings: []keys.Binding{
		{
			Action: "progress.page", Keys: []string{"tab", "shift+tab"},
			Hint: "other page", Help: "Switch between overview and history",
			Do: switchPage,
		},
		{
			Action: "progress.down", Keys: []string{"down", "j"}, Help: "Scroll down",
			Do: scroll(1),
		},
		{
			Action: "progress.up", Keys: []string{"up", "k"}, Help: "Scroll up",
			Do: scroll(-1),
		},
	}}
}

// View implements screen.Screen.
func (s *Screen) View(width, height int) []look.Line {
	e := s.env
	page := func(name string, current bool) look.Span {
		if current {
			return look.Accent.Of("[" + name + "]")
		}
		return look.Muted.Of(name)
	}
	pages := look.Line{page(e.F("Overview"), !s.inHistory), look.Gap(2), page(e.F("History"), s.inHistory)}
	if s.inHistory {
		return append([]look.Line{pages}, s.history.View(width, height-1)...)
	}
	lines := s.overview(width, height-1)
	s.hidden = max(0, len(lines)-height+1)
	s.top = min(s.top, s.hidden)
	var more look.Line
	if s.top < s.hidden {
		more = look.Line{look.Accent.Of(e.KeyOf("progress.down")), look.Muted.Of(" " + e.F("more"))}
	}
	return append([]look.Line{e.Look.Spread(pages, more, width)}, lines[s.top:]...)
}
