package review

import (
	"context"
	"slices"

	"iikae/core/parallel"
	"iikae/core/project/build"
	"iikae/core/project/sources"
	"iikae/core/rank"
	"iikae/data/format"
	"iikae/data/store"
)

// Row is a paraphrase to be judged. The translation may be empty.
type Row = sources.Row

// cleaned applies the text rules, and reports whether the row can be judged.
func cleaned(r Row) (Row, bool) {
	r.Original = format.Clean(r.Original)
	r.Paraphrase = format.Clean(r.Paraphrase)
	r.Translation = format.Clean(r.Translation)
	tooLong := slices.ContainsFunc([]string{r.Original, r.Paraphrase, r.Translation}, format.TooLong)
	return r, r.Original != "" && r.Paraphrase != "" && !tooLong
}

// judged makes a candidate of a row that is not stored.
func (s *scorer) judged(judge *build.Judge, row Row) Candidate {
	v := judge.Row(row)
	return s.withModel(judge.Model).candidate(store.Candidate{
		ID:          store.Pair{Source: row.Paraphrase, Target: row.Translation}.ID(),
		Status:      Pending,
		Original:    row.Original,
		Paraphrase:  row.Paraphrase,
		Translation: row.Translation,
		Rule:        string(v.Rule.ID),
		RuleText:    v.Rule.String(),
		Origin:      string(v.Origin),
		Prior:       rank.Confidence(v.Logit),
		Detail:      v.Pack(),
	})
}

// Check judges paraphrases made elsewhere, and stores none of them. A row with
// an empty or overlong sentence gets an empty verdict, and one that changes
// nothing a confidence of 0.
func (s *Service) Check(ctx context.Context, rows []Row, report build.Progress) ([]Candidate, error) {
	judge, err := s.judge(build.NewJob(ctx, report))
	if err != nil {
		return nil, err
	}
	scorer, err := s.scorer()
	if err != nil {
		return nil, err
	}
	return parallel.Map(ctx, rows, nil, func(row Row) Candidate {
		row, ok := cleaned(row)
		if !ok {
			return Candidate{}
		}
		c := scorer.judged(judge, row)
		if row.Paraphrase == row.Original { // the features find no fault where there is no change
			c.Confidence, c.Reasons = 0, nil
		}
		return c
	})
}
