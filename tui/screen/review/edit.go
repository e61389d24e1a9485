package review

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/review"
	"iikae/tui/widget/field"
)

// edit is a paraphrase being rewritten. One judgement at most is under way;
// if the text has moved on when it comes back, it is dropped and another starts.
type edit struct {
	field   field.Field
	base    review.Candidate
	revised review.Candidate // the last text that could be judged
	problem error            // why the present text could not
	judging bool
}

type judgement struct {
	edit    *edit
	text    string
	revised review.Candidate
	err     error
}

// startEdit opens the field with the caret after the first change, which is what usually needs mending.
func (s *Screen) startEdit() tea.Cmd {
	c, _ := s.cursor.current()
	s.edit = &edit{base: c, revised: c}
	caret := len(c.Paraphrase)
	if len(c.Edits) > 0 {
		caret = c.Edits[0].New.End
	}
	s.edit.field.Set(c.Paraphrase, caret)
	return func() tea.Msg {
		_ = s.reviews.Warm() // only a head start: the first judgement reports the same error
		return nil
	}
}

func (s *Screen) typeKey(key tea.KeyMsg) tea.Cmd {
	if !s.edit.field.Type(key) || s.edit.judging {
		return nil
	}
	return s.judge()
}

func (s *Screen) judge() tea.Cmd {
	e := s.edit
	text := s.edit.field.Text()
	e.judging = true
	return func() tea.Msg {
		revised, err := s.revise(e.base, text)
		return judgement{e, text, revised, err}
	}
}

// revise is Service.Revise, except that the proposal as it was stands for itself.
func (s *Screen) revise(base review.Candidate, text string) (review.Candidate, error) {
	if text == base.Paraphrase {
		return base, nil
	}
	return s.reviews.Revise(base, text)
}

func (s *Screen) receiveJudgement(j judgement) tea.Cmd {
	e := s.edit
	if j.edit != e {
		return nil
	}
	if j.text != e.field.Text() {
		return s.judge()
	}
	e.judging, e.problem = false, j.err
	if j.err != nil {
		return nil
	}
	e.revised = j.revised
	return s.panes.Show(e.revised)
}

func (s *Screen) acceptEdit() tea.Cmd {
	e := s.edit
	revised, err := s.revise(e.base, e.field.Text())
	if err != nil {
		s.env.Fail(s.env.F("Not saved: %v", s.describe(err)))
		return nil
	}
	err = s.commit(revised, review.Accepted)
	if errors.Is(err, review.ErrDecidedElsewhere) { // the wording is kept; accepting again overrules the other
		e.base, _ = s.reviews.Current(e.base)
	}
	if err != nil {
		return nil
	}
	s.edit = nil
	// The edit joins the visited candidates just before the proposal that it replaces.
	if s.cursor.find(revised.ID) < 0 {
		s.cursor.visit(revised)
		s.cursor.advance()
		s.cursor.visit(e.base)
	}
	return s.skip()
}

func (s *Screen) cancelEdit() tea.Cmd {
	s.edit = nil
	return s.show()
}

func (s *Screen) describe(problem error) string {
	switch {
	case errors.Is(problem, review.ErrEmpty):
		return s.env.F("the paraphrase is empty")
	case errors.Is(problem, review.ErrUnchanged):
		return s.env.F("this is the same as the original")
	case errors.Is(problem, review.ErrInCorpus):
		return s.env.F("the corpus already has this pair")
	}
	return s.env.Explain(problem)
}
