package qa

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/tui/dialog/correct"
	"iikae/tui/wording"
)

// kin gives the findings in the filter that are of the kind in view, that one first.
func (s *Screen) kin() []curation.Finding {
	f, _ := s.current()
	kind := f.Kind()
	return slices.DeleteFunc(s.queue.all(), func(other curation.Finding) bool {
		return other.Check != kind.Check || kind.Group != "" && other.Group != kind.Group
	})
}

// previewKind offers to fix, keep or drop all of the kind in view. Dropping is never the first choice.
func (s *Screen) previewKind() tea.Cmd {
	e := s.env
	findings := s.kin()
	kind := wording.Check(e, findings[0].Check)
	if findings[0].Group != "" {
		kind = s.describe(findings[0])
	}
	var proposals []correct.Proposal
	fixes := curation.Fix(findings...)
	if len(fixes.Changes) > 0 {
		fixing := correct.Proposal{
			Name: e.F("fix all"), Question: e.F("Take every fix? (%s)", kind), Changes: fixes.Changes,
		}
		if fixes.Skipped > 0 {
			fixing.Note = e.N("%d findings have no fix, and stay.", "%d finding has no fix, and stays.", fixes.Skipped)
		}
		proposals = append(proposals, fixing)
	}
	drops := curation.Drop(curation.PairsOf(findings...)...).Changes
	dropping := correct.Proposal{
		Name: e.F("drop all"), Question: e.F("Drop all these pairs? (%s)", kind), Changes: drops,
	}
	return s.corrector.Preview(append(proposals, s.keeping(kind, findings, drops), dropping)...)
}

// keeping proposes to dismiss the findings. drops has each of their pairs once.
func (s *Screen) keeping(kind string, findings []curation.Finding, drops []curation.Change) correct.Proposal {
	e := s.env
	keeping := correct.Proposal{Name: e.F("keep all"), Question: e.F("Dismiss all these findings? (%s)", kind)}
	if s.filter.applied.Dismissed {
		keeping = correct.Proposal{Name: e.F("reopen all"), Question: e.F("Open all these findings again? (%s)", kind)}
	}
	for _, drop := range drops {
		keeping.Changes = append(keeping.Changes, curation.Change{Before: drop.Before, After: drop.Before})
	}
	keeping.Confirm = func(changes []curation.Change) tea.Cmd {
		chosen := map[curation.Pair]bool{}
		for _, c := range changes {
			chosen[c.Before] = true
		}
		return s.dismiss(slices.DeleteFunc(findings, func(f curation.Finding) bool { return !chosen[f.Pair] }))
	}
	return keeping
}
