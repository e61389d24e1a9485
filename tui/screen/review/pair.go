package review

import (
	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/curation"
	"iikae/core/project/review"
	"iikae/tui/dialog/correct"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// pairKeys correct the corpus's own pair, of which the candidate is a paraphrase.
func (s *Screen) pairKeys() []keys.Binding {
	return keys.Yielding([]keys.Binding{
		{
			Action: "review.editpair", Keys: []string{"E", "ctrl+o"}, Hint: "edit pair", Help: "Edit the original pair",
			Do: s.editPair, Off: s.noCandidate,
		},
		{
			Action: "review.droppair", Keys: []string{"X"}, Hint: "drop pair", Help: "Drop the original pair",
			Do: s.dropPair, Off: s.noCandidate,
		},
	}...)
}

// Unsaved implements screen.Editor.
func (s *Screen) Unsaved() bool { return s.corrector.Unsaved() }

func originalOf(c review.Candidate) curation.Pair {
	return curation.Pair{Source: c.Original, Target: c.Translation}
}

func (s *Screen) editPair() tea.Cmd {
	c, _ := s.cursor.current()
	var fault correct.Fault
	if !c.Suspicion.IsZero() {
		fault.Reason = s.env.Say(c.Suspicion)
	}
	return s.corrector.Edit(originalOf(c), fault)
}

func (s *Screen) dropPair() tea.Cmd {
	c, _ := s.cursor.current()
	return s.corrector.Drop(originalOf(c))
}

// afterCorrection moves on from every paraphrase of the old text. Those of the new text come with the build.
func (s *Screen) afterCorrection(plan curation.Plan) tea.Cmd {
	inView, _ := s.cursor.current()
	s.correctedFrom[plan.Changes[0].Before] = inView
	outdated := func(c review.Candidate) bool { return originalOf(c) == originalOf(inView) }
	s.cursor.forget(outdated)
	s.otherCursor.forget(outdated)
	s.cursor.skipPassed()
	return s.Enter()
}

// suspicion draws the fault that was found in the candidate's pair, or nothing.
func (s *Screen) suspicion(c review.Candidate, width int) []look.Line {
	if c.Suspicion.IsZero() {
		return nil
	}
	e := s.env
	reason := look.Line{look.Warn.Of(e.Say(c.Suspicion))}
	remedy := e.Press("review.editpair", e.F("edit pair"))
	return s.labelled(look.Warn.Of(e.F("Suspect pair")), e.Look.Spread(reason, remedy, width))
}
