package qa

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/tui/dialog/correct"
)

func (s *Screen) fix() tea.Cmd {
	f, _ := s.current()
	return s.corrector.Apply(curation.Fix(f))
}

func (s *Screen) edit() tea.Cmd {
	f, _ := s.current()
	var fault correct.Fault
	if s.related == 0 {
		fault = correct.Fault{Reason: s.describe(f), SourceMarks: f.SourceMarks, TargetMarks: f.TargetMarks}
	}
	return s.corrector.Edit(s.subject(), fault)
}

func (s *Screen) drop() tea.Cmd { return s.corrector.Drop(s.subject()) }

// afterCorrection moves on at once. The next list brings back what is still wrong with the corrected pairs.
func (s *Screen) afterCorrection(plan curation.Plan) tea.Cmd {
	inView, _ := s.current()
	corrected := map[curation.Pair]bool{}
	for _, change := range plan.Changes {
		corrected[change.Before] = true
		s.decided[change.Before] = inView.ID
	}
	isCorrected := func(p curation.Pair) bool { return corrected[p] }
	return s.moveOn(func(f curation.Finding) bool {
		return isCorrected(f.Pair) || slices.ContainsFunc(f.Related, isCorrected)
	})
}

func (s *Screen) moveOn(gone func(curation.Finding) bool) tea.Cmd {
	s.queue.remove(gone)
	if len(s.queue.ahead) == 0 { // only the next list can say that nothing is left
		return s.loadAndShow(func(curation.Finding) bool { return false })
	}
	return tea.Batch(s.show(), s.load())
}

func (s *Screen) keep() tea.Cmd {
	f, _ := s.current()
	return s.dismiss([]curation.Finding{f})
}

// dismiss closes findings for good or, among the dismissed, opens them again.
func (s *Screen) dismiss(findings []curation.Finding) tea.Cmd {
	e := s.env
	save := s.curating.Dismiss
	done := e.N("%d findings dismissed", "%d finding dismissed", len(findings))
	if s.filter.applied.Dismissed {
		save = s.curating.Reopen
		done = e.N("%d findings opened again", "%d finding opened again", len(findings))
	}
	gone := map[curation.ID]bool{}
	for _, f := range findings {
		gone[f.ID] = true
	}
	return e.Save(func() error { return save(context.Background(), findings...) }, func() tea.Cmd {
		e.TellBriefly(e.F("%s; %s undoes it.", done, e.KeyOf(undoAction)))
		return s.moveOn(func(f curation.Finding) bool { return gone[f.ID] })
	})
}

func (s *Screen) skip() tea.Cmd {
	s.queue.skip()
	return s.show()
}

func (s *Screen) back() tea.Cmd {
	s.queue.back()
	return s.show()
}

func (s *Screen) nextRelated() tea.Cmd {
	f, _ := s.current()
	s.related = (s.related + 1) % (len(f.Related) + 1)
	return s.showEvidence()
}

// showStep turns to the finding that an undo or a redo has brought back.
func (s *Screen) showStep(step review.Step) tea.Cmd {
	if step.Pairs+step.Findings == 0 {
		return nil
	}
	decided, known := s.decided[step.Pair]
	return s.loadAndShow(func(f curation.Finding) bool {
		if known {
			return f.ID == decided
		}
		return f.ID == step.Finding || f.Pair == step.Pair
	})
}
