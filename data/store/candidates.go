package store

import (
	"math"
	"strings"
)

// ID is a hash of a paraphrase and its translation. It identifies a candidate
// and the decisions on it in every build and every project.
type ID int64

// Seq is a row's place in its table.
type Seq int64

// Status is where a candidate stands.
type Status string

// The statuses.
const (
	Pending  Status = "pending"
	Held     Status = "held"     // the cascade turned it down
	Disabled Status = "disabled" // its rule is switched off
	Accepted Status = "accepted"
	Rejected Status = "rejected"
	Edited   Status = "edited" // replaced by the translator's own wording
	// Withdrawn is a waiting candidate whose original was corrected, dropped or rejected.
	Withdrawn Status = "withdrawn"
)

// Decided reports whether the status comes from a decision.
func (s Status) Decided() bool { return s == Accepted || s == Rejected || s == Edited }

// Manner is how a decision was made.
type Manner string

// Single is the manner of a decision on one candidate that the translator saw.
const Single Manner = "single"

// Candidate is a proposed paraphrase. A decided one is read from the log, as it
// was when it was decided.
type Candidate struct {
	Seq                               Seq
	ID                                ID
	Status                            Status
	Manner                            Manner
	Original, Paraphrase, Translation string
	Rule, RuleText, Origin, Tier      string
	Priority, Bonus                   float64
	Prior, Confidence                 float64 // as built, and as shown when it was decided
	Detail                            []byte  // the evidence, packed
	FirstID                           ID      // that it was decided under, if the decision has followed a correction
	Suspicion                         string  // an encoded message: the fault found in a waiting one's original
}

// Pair is the paraphrase with its translation.
func (c *Candidate) Pair() Pair { return Pair{c.Paraphrase, c.Translation} }

// OriginalPair is the pair that was paraphrased.
func (c *Candidate) OriginalPair() Pair { return Pair{c.Original, c.Translation} }

func candidateFields(c *Candidate) []any {
	return []any{
		&c.Seq, &c.ID, &c.Status, &c.Manner, &c.Original, &c.Paraphrase, &c.Translation,
		&c.Rule, &c.RuleText, &c.Origin, &c.Tier, &c.Priority, &c.Bonus, &c.Prior, &c.Confidence, &c.Detail,
		&c.FirstID, &c.Suspicion,
	}
}

// Both queries give the same columns under the same names.
const (
	proposedRows = `SELECT * FROM (SELECT c.seq, c.id, c.status, '' AS manner, o.source AS original, c.paraphrase,
		o.target AS translation, c.rule, coalesce(r.text, '') AS rule_text, c.origin, c.tier, c.priority, c.bonus,
		c.prior, c.prior AS confidence, c.detail, 0 AS first_id, ` + suspicionColumn + `
		FROM candidates c CROSS JOIN originals o ON o.seq = c.original LEFT JOIN rules r ON r.id = c.rule)`
	decisionColumns = `d.id, d.status, d.manner, d.original, d.paraphrase, d.translation, d.rule, d.rule_text,
		d.origin, d.tier, 0.0 AS priority, 0.0 AS bonus, d.prior, d.confidence, d.detail,
		d.first_id, '' AS suspicion`
	standingRows = `SELECT * FROM (SELECT s.seq, ` + decisionColumns +
		` FROM standing s CROSS JOIN decisions d USING (seq))`
)

// Query selects candidates of one status. Empty fields match everything.
type Query struct {
	Status             Status
	Rule, Origin, Tier string
	Text               string // part of the original, paraphrase, translation or rule
	MinPrior           float64
	// After is the last candidate of the page before.
	After *Candidate
	Limit int
}

// Candidates lists undecided candidates by priority, and decided ones in the
// order they were decided.
func (s *Store) Candidates(q Query) ([]Candidate, error) {
	conditions, args := []string{"status = ?"}, []any{q.Status}
	where := func(condition string, values ...any) {
		conditions = append(conditions, condition)
		args = append(args, values...)
	}
	for _, column := range [][2]string{{"rule", q.Rule}, {"origin", q.Origin}, {"tier", q.Tier}} {
		if column[1] != "" {
			where(column[0]+" = ?", column[1])
		}
	}
	if q.Text != "" {
		where("instr(lower(concat_ws(char(10), original, paraphrase, translation, rule_text)), lower(?))", q.Text)
	}
	if q.MinPrior > 0 {
		where("prior >= ?", q.MinPrior)
	}
	rows, order := proposedRows, "priority DESC, seq"
	if q.Status.Decided() {
		rows, order = standingRows, "seq"
	}
	switch {
	case q.After != nil && q.Status.Decided():
		where("seq > ?", q.After.Seq)
	case q.After != nil:
		where("priority <= ? AND (priority < ? OR seq > ?)", q.After.Priority, q.After.Priority, q.After.Seq)
	}
	if q.Limit == 0 {
		q.Limit = math.MaxInt32
	}
	query := rows + " WHERE " + strings.Join(conditions, " AND ") + " ORDER BY " + order + " LIMIT ?"
	return list(s, candidateFields, query, append(args, q.Limit)...)
}

// Candidate finds a candidate, decided or not.
func (s *Store) Candidate(id ID) (c Candidate, ok bool, err error) {
	found, err := list(s, candidateFields, proposedRows+" WHERE id = ? AND status != 'decided'", id)
	if err == nil && len(found) == 0 {
		found, err = list(s, candidateFields, standingRows+" WHERE seq = (SELECT seq FROM standing WHERE id = ?)", id)
	}
	if len(found) == 0 {
		return Candidate{}, false, err
	}
	return found[0], true, err
}
