package review

import (
	"errors"

	"iikae/core/paraphrase"
	"iikae/core/project/build"
	"iikae/data/format"
	"iikae/data/message"
	"iikae/data/store"
)

// Warm loads what Revise needs, which takes about a second.
func (s *Service) Warm() error {
	judge, err := s.judge(build.Background())
	if err == nil {
		judge.Row(Row{}) // loads the analyser's dictionary
	}
	return err
}

// Why an edit cannot be a candidate.
var (
	ErrEmpty     = message.Errorf("the paraphrase is empty")
	ErrUnchanged = message.Errorf("that is the original sentence")
	ErrInCorpus  = message.Errorf("the corpus already has that pair")
	ErrTooLong   = message.Errorf("a sentence has at most %d characters", format.MaxSentence)
)

// Revise judges the translator's own wording of a candidate. Nothing is saved
// until the result is decided.
func (s *Service) Revise(c Candidate, reworded string) (Candidate, error) {
	if c.replaces != nil {
		c = *c.replaces
	}
	reworded = format.Clean(reworded)
	switch {
	case reworded == "":
		return Candidate{}, ErrEmpty
	case reworded == c.Original:
		return Candidate{}, ErrUnchanged
	case reworded == c.Paraphrase:
		return c, nil
	case format.TooLong(reworded):
		return Candidate{}, ErrTooLong
	}
	judge, err := s.judge(build.Background())
	if err != nil {
		return Candidate{}, err
	}
	if judge.Counted(reworded) {
		has, err := s.file.HasPair(store.Pair{Source: reworded, Target: c.Translation})
		if has || err != nil {
			return Candidate{}, errors.Join(ErrInCorpus, err)
		}
	}
	scorer, err := s.scorer()
	if err != nil {
		return Candidate{}, err
	}
	edit := scorer.judged(judge, Row{Original: c.Original, Paraphrase: reworded, Translation: c.Translation})
	edit.Rule, edit.RuleText = "", ""
	edit.Origin = paraphrase.Edit
	edit.replaces = &c
	return edit, nil
}
