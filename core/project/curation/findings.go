package curation

import (
	"context"
	"slices"
	"strings"

	"iikae/core/project/build"
	"iikae/core/project/internal/distinct"
	"iikae/core/qa"
	"iikae/core/text"
	"iikae/data/message"
	"iikae/data/store"
)

// ID identifies a finding in every build and every project, and through the other corrections of its pair.
type ID = store.ID

// Finding is something in a pair that is worth a translator's look.
type Finding struct {
	ID    ID
	Check qa.Check
	Pair
	Score float64 // from 0 to 1; lower is worse
	// Group is shared by the findings of a check that can be decided together. It may be empty.
	Group                    string
	Message                  message.Message
	SourceMarks, TargetMarks []text.Span
	Fix                      *qa.Fix // nil if there is none to offer
	Related                  []Pair  // the other pairs of a duplicate or a conflict
}

// Filter selects findings. The zero value selects all that are open.
type Filter struct {
	Check     qa.Check
	Group     string
	Text      string // part of either side, whatever its case and width
	Dismissed bool   // those, instead of the open ones
}

// Kind selects the findings that can be decided with f: those of its group, or else all of its check.
func (f Finding) Kind() Filter { return Filter{Check: f.Check, Group: f.Group} }

func (f Filter) admits(found *Finding) bool {
	if f.Check != "" && f.Check != found.Check || f.Group != "" && f.Group != found.Group {
		return false
	}
	return f.Text == "" || strings.Contains(text.Fold(found.Source+"\n"+found.Target), text.Fold(f.Text))
}

// Counts sums up the cleaning of the whole corpus. Checks that are switched off are left out.
type Counts struct {
	Open, Dismissed int              // findings
	ByCheck         map[qa.Check]int // of the open ones
	Fixed, Dropped  int              // pairs
}

// List is the findings that a filter selects, the worst first, with the counts of all.
type List struct {
	Findings []Finding
	Counts   Counts
}

// Findings checks the corpus as it stands. The first call may have to align the corpus
// and train the checks, and belongs in the background. After a correction only the
// changed pairs are checked again, and after a dismissal none.
func (s *Service) Findings(ctx context.Context, f Filter, report build.Progress) (List, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	g, err := s.inspect(ctx, report)
	if err != nil {
		return List{}, err
	}
	dismissed, err := s.file.Dismissed()
	if err != nil {
		return List{}, err
	}
	corrections, err := s.file.CountCorrections()
	counts := Counts{ByCheck: map[qa.Check]int{}, Fixed: corrections.Edited, Dropped: corrections.Dropped}
	var selected []Finding
	for i := range s.findings {
		found := &s.findings[i]
		switch {
		case !g.Settings.Checks.IsOn(found.Check):
			continue
		case dismissed[found.ID]:
			counts.Dismissed++
		default:
			counts.Open++
			counts.ByCheck[found.Check]++
		}
		if dismissed[found.ID] == f.Dismissed && f.admits(found) {
			selected = append(selected, *found)
		}
	}
	return List{selected, counts}, err
}

// Warm loads what checking a corrected pair takes, about a second's work, so that the first correction need not.
func (s *Service) Warm(ctx context.Context) error {
	_, _, err := s.builder.Checker(build.NewJob(ctx, nil))
	return err
}

// Scored is a pair with how good a translation it is, from 0 to 1.
type Scored struct {
	Pair
	Score float64
}

// Scores gives every pair of the corpus, in its order.
func (s *Service) Scores(ctx context.Context, report build.Progress) ([]Scored, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if _, err := s.inspect(ctx, report); err != nil {
		return nil, err
	}
	return slices.Clone(s.scores), nil
}

// inspect brings the findings and the scores up to date.
func (s *Service) inspect(ctx context.Context, report build.Progress) (*build.Graph, error) {
	g, err := s.builder.Graph()
	if err != nil || g == s.inspected {
		return g, err
	}
	in, err := s.builder.Inspect(build.NewJob(ctx, report), g)
	if err != nil {
		return nil, err
	}
	findings := make([]Finding, len(in.Findings))
	for i := range findings {
		findings[i] = findingOf(in, &in.Findings[i])
	}
	s.inspected = g
	s.findings = distinct.By(findings, func(f Finding) ID { return f.ID })
	s.scores = make([]Scored, len(in.Pairs))
	for i, p := range in.Pairs {
		s.scores[i] = Scored{p, in.Scores[i]}
	}
	return g, nil
}

func findingOf(in *build.Inspection, f *qa.Finding) Finding {
	found := Finding{
		ID:          in.ID(f),
		Check:       f.Check,
		Pair:        in.Pairs[f.Pair],
		Score:       f.Score,
		Group:       f.Group,
		Message:     f.Message,
		SourceMarks: f.Source,
		TargetMarks: f.Target,
		Fix:         f.Fix,
	}
	for _, i := range f.Related {
		found.Related = append(found.Related, in.Pairs[i])
	}
	return found
}

// Dismiss closes findings for good, as one step.
func (s *Service) Dismiss(ctx context.Context, findings ...Finding) error {
	return s.setDismissed(ctx, store.DismissalStep, findings)
}

// Reopen opens dismissed findings again, as one step.
func (s *Service) Reopen(ctx context.Context, findings ...Finding) error {
	return s.setDismissed(ctx, store.ReopenStep, findings)
}

func (s *Service) setDismissed(ctx context.Context, kind store.StepKind, findings []Finding) error {
	seen, err := s.file.Mark()
	if err != nil {
		return err
	}
	dismissed, err := s.file.Dismissed()
	if err != nil {
		return err
	}
	step := store.Step{Kind: kind}
	wanted := kind == store.DismissalStep
	for _, f := range findings {
		if dismissed[f.ID] != wanted {
			dismissed[f.ID] = wanted
			step.Dismissals = append(step.Dismissals, store.Dismissal{Finding: f.ID, Dismissed: wanted})
		}
	}
	return s.file.Commit(ctx, seen, step)
}
