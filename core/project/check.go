package project

import (
	"context"

	"iikae/core/parallel"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/format"
	"iikae/data/store"
)

// Row is a paraphrase to be judged. The translation may be empty.
type Row struct{ Original, Paraphrase, Translation string }

// clean applies the text rules, and reports whether the row can be judged.
func (r Row) clean() (Row, bool) {
	r = Row{format.Clean(r.Original), format.Clean(r.Paraphrase), format.Clean(r.Translation)}
	return r, r.Original != "" && r.Paraphrase != "" && !tooLong(r.Original) && !tooLong(r.Paraphrase) && !tooLong(r.Translation)
}

func (jg *judge) weighRow(row Row) verdict {
	h := jg.hear(text.Pair{Source: jg.Analyser.Analyse(row.Original), Target: jg.target.Analyse(row.Translation)}, nil)
	return h.weigh(paraphrase.Proposal{Text: row.Paraphrase})
}

func (jg *judge) candidate(l *lens, row Row) Candidate {
	v := jg.weighRow(row)
	return l.withModel(jg.model).candidate(store.Candidate{
		ID: store.ID(idOf(store.Pair{Source: row.Paraphrase, Target: row.Translation})), Status: Pending,
		Original: row.Original, Paraphrase: row.Paraphrase, Translation: row.Translation,
		Rule: string(v.rule.ID), RuleText: v.rule.String(), Origin: string(v.origin), Prior: rank.Confidence(v.logit), Detail: v.pack(),
	})
}

// Check judges paraphrases made elsewhere, and stores none of them. A row with
// an empty or overlong sentence gets an empty verdict, and one that changes
// nothing a confidence of 0.
func (p *Project) Check(ctx context.Context, rows []Row, report Progress) ([]Candidate, error) {
	jg, err := p.judge(job{ctx, report})
	if err != nil {
		return nil, err
	}
	l, err := p.lens()
	if err != nil {
		return nil, err
	}
	return parallel.Map(ctx, rows, nil, func(row Row) Candidate {
		row, ok := row.clean()
		if !ok {
			return Candidate{}
		}
		c := jg.candidate(l, row)
		if row.Paraphrase == row.Original { // the features find no fault where there is no change
			c.Confidence, c.Reasons = 0, nil
		}
		return c
	})
}

// tooLong reports text past the limit for a sentence.
func tooLong(s string) bool {
	return len(s) > format.MaxSentence && len([]rune(s)) > format.MaxSentence
}
