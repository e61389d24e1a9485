package store

import (
	"context"
	"encoding/json"
	"time"
)

// StandingSeqs lists where in the log the standing decisions are, the newest
// first. Unless empty, status and text narrow them as in a Query.
func (s *Store) StandingSeqs(ctx context.Context, status Status, text string) ([]Seq, error) {
	if status == "" && text == "" {
		return scan(ctx, s, single[Seq], "SELECT seq FROM standing ORDER BY seq DESC")
	}
	return scan(ctx, s, single[Seq], `SELECT s.seq FROM standing s CROSS JOIN decisions USING (seq)
		WHERE ?1 IN ('', status)
		AND instr(lower(concat_ws(char(10), original, paraphrase, translation, rule_text)), lower(?2))
		ORDER BY s.seq DESC`, status, text)
}

// Dated is a decision and when it was taken.
type Dated struct {
	Candidate
	At time.Time
}

// StandingFor gives, for each entry of the log, the decision that now stands on
// its candidate. If none does, it gives the entry itself as Pending.
func (s *Store) StandingFor(entries []Seq) ([]Dated, error) {
	type row struct {
		Candidate
		at     int64
		stands bool
	}
	asked, err := json.Marshal(entries)
	if err != nil {
		return nil, err
	}
	rows, err := list(s, func(r *row) []any { return append(candidateFields(&r.Candidate), &r.at, &r.stands) },
		`SELECT d.seq, `+decisionColumns+`, steps.at, s.seq IS NOT NULL FROM json_each(?) asked
		CROSS JOIN decisions made ON made.seq = asked.value LEFT JOIN standing s ON s.id = made.id
		CROSS JOIN decisions d ON d.seq = coalesce(s.seq, made.seq) CROSS JOIN steps ON steps.step = d.step
		ORDER BY asked.key`, string(asked))
	if err == nil && len(rows) != len(entries) { // the log loses nothing
		return nil, s.explain(ErrDamaged)
	}
	dated := make([]Dated, len(rows))
	for i, r := range rows {
		dated[i] = Dated{r.Candidate, time.UnixMilli(r.at)}
		if !r.stands {
			dated[i].Status, dated[i].Manner = Pending, ""
		}
	}
	return dated, err
}
