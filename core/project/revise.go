package project

import (
	"context"
	"errors"
	"fmt"

	"iikae/core/paraphrase"
	"iikae/data/format"
	"iikae/data/store"
)

// Warm loads what Revise needs, which takes about a second.
func (p *Project) Warm() error {
	jg, err := p.judge(job{Context: context.Background()})
	if err == nil {
		jg.Analyser.Analyse("")
	}
	return err
}

// Why an edit cannot be a candidate.
var (
	ErrEmpty     = errors.New("the paraphrase is empty")
	ErrUnchanged = errors.New("that is the original sentence")
	ErrInCorpus  = errors.New("the corpus already has that pair")
	ErrTooLong   = fmt.Errorf("a sentence has at most %d characters", format.MaxSentence)
)

// Revise judges the translator's own wording of a candidate. Nothing is saved
// until the result is decided.
func (p *Project) Revise(c Candidate, reworded string) (Candidate, error) {
	if c.replaces != nil {
		c = *c.replaces
	}
	switch reworded = format.Clean(reworded); {
	case reworded == "":
		return Candidate{}, ErrEmpty
	case reworded == c.Original:
		return Candidate{}, ErrUnchanged
	case reworded == c.Paraphrase:
		return c, nil
	case tooLong(reworded):
		return Candidate{}, ErrTooLong
	}
	jg, err := p.judge(job{Context: context.Background()})
	if err != nil {
		return Candidate{}, err
	}
	if jg.counted[reworded] {
		if has, err := p.store.HasPair(store.Pair{Source: reworded, Target: c.Translation}); has || err != nil {
			return Candidate{}, errors.Join(ErrInCorpus, err)
		}
	}
	l, err := p.lens()
	if err != nil {
		return Candidate{}, err
	}
	edit := jg.candidate(l, Row{c.Original, reworded, c.Translation})
	edit.Rule, edit.RuleText, edit.Origin, edit.replaces = "", "", paraphrase.Edit, &c
	return edit, nil
}
