package review

import (
	"context"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/core/text"
	"iikae/tui/screen"
	"iikae/tui/widget/field"
	"iikae/tui/widget/keys"
	"iikae/tui/widget/look"
)

// protection is a term that was just protected, and the candidate that it was protected from.
type protection struct {
	term string
	from review.Candidate
}

func (s *Screen) protectingKeys() keys.Group {
	typeKey := func(key tea.KeyMsg) tea.Cmd {
		s.term.Type(key)
		return nil
	}
	return keys.Group{Title: "Protecting a term", Type: typeKey, Bindings: []keys.Binding{
		{
			Action: "protect.save", Keys: []string{"enter"}, Hint: "protect", Help: "Let no rule change this term",
			Do: s.protect,
		},
		{
			Action: "protect.cancel", Keys: []string{"esc"}, Hint: "cancel", Help: "Close without protecting",
			Do: func() tea.Cmd {
				s.term = nil
				return nil
			},
		},
	}}
}

func (s *Screen) startProtecting() tea.Cmd {
	c, _ := s.cursor.current()
	term := changedTerm(c)
	s.term = &field.Field{}
	s.term.Set(term, len(term))
	return nil
}

// changedTerm gives the first words that a candidate replaces, with the rest of the compound that they are in.
func changedTerm(c review.Candidate) string {
	if len(c.Edits) == 0 {
		return ""
	}
	old := c.Edits[0].Old
	word := cut(c.Original, old)
	if word == "" || strings.TrimFunc(word, inCompound) != "" {
		return word
	}
	start := len(strings.TrimRightFunc(c.Original[:old.Start], inCompound))
	end := len(c.Original) - len(strings.TrimLeftFunc(c.Original[old.End:], inCompound))
	return c.Original[start:end]
}

func inCompound(r rune) bool { return r == 'ー' || unicode.In(r, unicode.Han, unicode.Katakana) }

func (s *Screen) termRow(width int) look.Line {
	e := s.env
	return s.labelled(look.Warn.Of(e.F("Protect")+" >"), s.term.View(e.Look, width-labelWidth, 1)...)[0]
}

func (s *Screen) protect() tea.Cmd {
	e := s.env
	term := strings.TrimSpace(s.term.Text())
	c, _ := s.cursor.current()
	return e.Write(e.F("Saving"), func() screen.Then {
		withdrawn, err := s.reviews.Protect(context.Background(), term)
		return func() tea.Cmd {
			if err != nil {
				e.Fail(e.F("Not saved: %v", err))
				return nil
			}
			s.term = nil
			s.forgetLastChange()
			s.protected = protection{term, c}
			changesIt := changesAny([]string{term})
			s.cursor.forget(changesIt)
			s.otherCursor.forget(changesIt)
			s.cursor.skipPassed()
			went := e.N("%d candidates went", "%d candidate went", withdrawn)
			e.TellBriefly(e.F("Protected %s: %s. %s takes it back.", term, went, e.KeyOf("review.undo")))
			shown := s.refresh()
			return tea.Batch(e.Rebuild(), shown)
		}
	})
}

// unprotect takes back the last protection, and returns to the candidate that it was made on.
func (s *Screen) unprotect() tea.Cmd {
	e, last := s.env, s.protected
	return e.Save(func() error { return s.reviews.Unprotect(context.Background(), last.term) }, func() tea.Cmd {
		s.forgetLastChange()
		s.cursor.visit(last.from)
		e.TellBriefly(e.F("%s is no longer protected.", last.term))
		shown := s.show()
		return tea.Batch(e.Rebuild(), shown)
	})
}

// changesAny makes a test for undecided candidates that change one of the terms.
func changesAny(terms []string) func(review.Candidate) bool {
	protected := text.NewTerms(terms)
	return func(c review.Candidate) bool {
		return !c.Status.Decided() && len(protected.Find(c.Paraphrase)) < len(protected.Find(c.Original))
	}
}

// protectedMeanwhile tests for the candidates of a build that began before a term of theirs was protected.
// The build that is running now will withdraw them.
func (s *Screen) protectedMeanwhile() func(review.Candidate) bool {
	var terms []string
	if s.env.Building {
		terms, _ = s.reviews.ProtectedTerms() // if the file cannot be read, the queue says so
	}
	return changesAny(terms)
}
