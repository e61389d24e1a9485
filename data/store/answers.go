package store

import (
	"context"
	"strings"
)

// Answer is what a language model gave when it was asked to reword a pair.
type Answer struct {
	Seq        Seq // read, not written
	Original   Pair
	Model      string
	Skipped    bool     // the reply was of no use
	Rewordings []string // without line breaks
}

// AddAnswer keeps an answer until its pair's source is removed.
func (s *Store) AddAnswer(ctx context.Context, a Answer) error {
	return s.write(ctx, func(t *tx) {
		t.exec("INSERT INTO answers VALUES (NULL, ?, ?, ?, ?, ?)",
			a.Original.Source, a.Original.Target, a.Model, a.Skipped, strings.Join(a.Rewordings, "\n"))
	})
}

// Asked gives the pairs that a model has been asked about, and whether every reply for each was skipped.
func (s *Store) Asked(model string) (skipped map[Pair]bool, err error) {
	skipped = map[Pair]bool{}
	fields := func(a *Answer) []any { return append(pairFields(&a.Original), &a.Skipped) }
	note := func(a Answer) error {
		skipped[a.Original] = a.Skipped
		return nil
	}
	const query = "SELECT source, target, min(skipped) FROM answers WHERE model = ? GROUP BY source, target"
	err = each(s.db, fields, note, query, model)
	return skipped, s.explain(err)
}

// LastSuggestion is the place of the last answer that has a rewording, or 0.
func (s *Store) LastSuggestion() (Seq, error) {
	last, err := list(s, single[Seq], "SELECT seq FROM answers WHERE rewordings != '' ORDER BY seq DESC LIMIT 1")
	if len(last) == 0 {
		return 0, err
	}
	return last[0], err
}

// SuggestionsThrough lists the answers that have a rewording, up to a place.
func (s *Store) SuggestionsThrough(last Seq) ([]Answer, error) {
	var answers []Answer
	var lines string
	fields := func(a *Answer) []any { return []any{&a.Seq, &a.Original.Source, &a.Original.Target, &a.Model, &lines} }
	add := func(a Answer) error {
		a.Rewordings = strings.Split(lines, "\n")
		answers = append(answers, a)
		return nil
	}
	err := each(s.db, fields, add,
		"SELECT seq, source, target, model, rewordings FROM answers WHERE rewordings != '' AND seq <= ? ORDER BY seq",
		last)
	return answers, s.explain(err)
}

// Paraphrased gives the pairs that have an accepted paraphrase, or a pending one of at least that confidence.
func (s *Store) Paraphrased(minPrior float64) (map[Pair]bool, error) {
	pairs, err := list(s, pairFields, `
		SELECT source, target FROM originals
		WHERE seq IN (SELECT original FROM candidates WHERE status = 'pending' AND prior >= ?)
		UNION ALL
		SELECT original, translation FROM standing CROSS JOIN decisions USING (seq) WHERE status = 'accepted'`,
		minPrior)
	return setOf(pairs), err
}
