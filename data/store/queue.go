package store

import (
	"context"
	"encoding/json"
)

// Queue is the candidates of a build, with what they refer to.
type Queue struct {
	Rules      []Rule
	Originals  []Pair
	Candidates []Proposed  // best first
	Suspicions []Suspicion // the worst first
	// Amends adds these to the stored candidates instead of replacing them. First
	// it takes out those of the Outdated pairs, those Withdrawn, and the Removed rules.
	Amends    bool
	Outdated  map[Pair]bool
	Withdrawn []ID
	Removed   []string
}

// Proposed is a candidate as it is stored.
type Proposed struct {
	ID                     ID
	Original               int // an index into Queue.Originals
	Paraphrase             string
	Rule, Origin, Tier     string
	Held                   bool
	Priority, Bonus, Prior float64
	Detail                 []byte
}

// Verdict is the cascade's judgement of a stored candidate.
type Verdict struct {
	Seq    Seq
	Tier   string
	Held   bool
	Detail []byte // read, not written
}

// undecidedStatus is the status that a row of candidates has unless it is decided.
const undecidedStatus = `CASE
	WHEN EXISTS (SELECT 1 FROM originals o JOIN withdrawn USING (source, target) WHERE o.seq = original)
	THEN 'withdrawn' WHEN ` + ruleIsDisabled + ` THEN 'disabled' WHEN held THEN 'held' ELSE 'pending' END`

func undecided(held bool) Status {
	if held {
		return Held
	}
	return Pending
}

// ruleIsDisabled holds for a row of candidates whose rule is switched off. One
// that combines two rules has the id "first+second", and goes with either.
const ruleIsDisabled = `(rule IN disabled_rules OR instr(rule, '+') AND (
	substr(rule, 1, instr(rule, '+') - 1) IN disabled_rules OR substr(rule, instr(rule, '+') + 1) IN disabled_rules))`

// inPlace is the suffix of the tables in use.
const inPlace staging = ""

func insertRules(t *tx, into staging, rules []Rule) {
	for _, r := range rules {
		t.exec("INSERT OR REPLACE INTO rules"+string(into)+" VALUES (?, ?, ?, ?)", r.ID, r.Text, r.Origin, r.Evidence)
	}
}

// insertOriginals numbers the pairs from first.
func insertOriginals(t *tx, into staging, originals []Pair, first int) {
	statement := "INSERT INTO originals" + string(into) + " VALUES (?, ?, ?)"
	for i, p := range originals {
		t.exec(statement, first+i, p.Source, p.Target)
	}
}

// insertCandidates leaves one that is already stored as it is. Their originals are numbered from first.
func insertCandidates(t *tx, into staging, candidates []Proposed, first int) {
	statement := "INSERT OR IGNORE INTO candidates" + string(into) +
		" VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
	for i := range candidates {
		c := &candidates[i]
		t.exec(statement, int64(c.ID), string(undecided(c.Held)),
			c.Held, c.Priority, c.Bonus, c.Prior, c.Rule, c.Origin, c.Tier, first+c.Original, c.Paraphrase, c.Detail)
	}
}

// amendQueue changes the stored candidates in place.
func amendQueue(t *tx, q *Queue) {
	deleteOriginals(t, q.Outdated)
	for _, id := range q.Withdrawn {
		t.exec("DELETE FROM candidates WHERE id = ?", id)
	}
	for _, id := range q.Removed {
		t.exec("DELETE FROM rules WHERE id = ?", id)
	}
	var first int
	t.get(single(&first), "SELECT coalesce(max(seq) + 1, 0) FROM originals")
	insertRules(t, inPlace, q.Rules)
	insertOriginals(t, inPlace, q.Originals, first)
	insertCandidates(t, inPlace, q.Candidates, first)
}

// deleteOriginals takes pairs out of the queue with their candidates.
func deleteOriginals(t *tx, pairs map[Pair]bool) {
	if len(pairs) == 0 {
		return
	}
	type original struct {
		seq Seq
		Pair
	}
	var outdated []Seq
	fields := func(o *original) []any { return []any{&o.seq, &o.Source, &o.Target} }
	note := func(o original) error {
		if pairs[o.Pair] {
			outdated = append(outdated, o.seq)
		}
		return nil
	}
	t.fail(each(t.raw, fields, note, "SELECT seq, source, target FROM originals"))
	list, err := json.Marshal(outdated)
	t.fail(err)
	t.exec("DELETE FROM candidates WHERE original IN (SELECT value FROM json_each(?))", string(list))
	t.exec("DELETE FROM originals WHERE seq IN (SELECT value FROM json_each(?))", string(list))
}

// markDecided gives new candidates the status that the log and the disabled rules call for.
func markDecided(t *tx) {
	if t.exists("SELECT 1 FROM disabled_rules") {
		t.exec("UPDATE candidates SET status = 'disabled' WHERE " + ruleIsDisabled)
	}
	t.exec("UPDATE candidates SET status = 'decided' WHERE id IN (SELECT id FROM standing)")
	markWithdrawn(t)
}

// EachVerdict visits the verdict of every stored candidate.
func (s *Store) EachVerdict(ctx context.Context, visit func(Verdict)) error {
	fields := func(v *Verdict) []any { return []any{&v.Seq, &v.Tier, &v.Held, &v.Detail} }
	visitUntilDone := func(v Verdict) error {
		visit(v)
		return ctx.Err()
	}
	err := each(s.db, fields, visitUntilDone, "SELECT seq, tier, held, detail FROM candidates")
	return s.explain(err)
}

// Reprioritise stores priorities that learning has changed.
func (s *Store) Reprioritise(priorities map[ID]float64) error {
	mayWrite := s.Writable() == nil
	if len(priorities) == 0 || !mayWrite {
		return nil
	}
	return s.write(context.Background(), func(t *tx) {
		for id, priority := range priorities {
			t.exec("UPDATE candidates SET priority = ? WHERE id = ?", priority, id)
		}
	})
}
