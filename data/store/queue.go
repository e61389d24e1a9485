package store

import "context"

// Queue is the candidates of a build, with what they refer to.
type Queue struct {
	Rules      []Rule
	Originals  []Pair
	Candidates []Proposed // best first
	// TopUp adds these to the stored candidates instead of replacing them, and
	// takes out those that are now InCorpus.
	TopUp    bool
	InCorpus []ID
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
const undecidedStatus = "CASE WHEN rule IN disabled_rules THEN 'disabled' WHEN held THEN 'held' ELSE 'pending' END"

func undecided(held bool) Status {
	if held {
		return Held
	}
	return Pending
}

// replaceQueue drops the candidates' indexes while it fills the table: making
// them afterwards is several times faster than keeping them up.
func replaceQueue(t *tx, q *Queue, report func(done, total int)) {
	indexes, err := all(t.raw, func(i *[2]string) []any { return []any{&i[0], &i[1]} },
		"SELECT name, sql FROM sqlite_schema WHERE type = 'index' AND name GLOB 'candidates_*'")
	t.fail(err)
	for _, index := range indexes {
		t.exec(`DROP INDEX "` + index[0] + `"`)
	}
	for _, table := range []string{"candidates", "originals", "rules"} {
		t.exec("DELETE FROM " + table)
	}
	insertQueue(t, q, report)
	for _, index := range indexes {
		t.exec(index[1])
	}
}

// insertQueue leaves a candidate that is already stored as it is.
func insertQueue(t *tx, q *Queue, report func(done, total int)) {
	for _, r := range q.Rules {
		t.exec("INSERT OR REPLACE INTO rules VALUES (?, ?, ?, ?)", r.ID, r.Text, r.Origin, r.Evidence)
	}
	var first int
	t.get(single(&first), "SELECT coalesce(max(seq) + 1, 0) FROM originals")
	for i, p := range q.Originals {
		t.exec("INSERT INTO originals VALUES (?, ?, ?)", first+i, p.Source, p.Target)
	}
	for i := range q.Candidates {
		c := &q.Candidates[i]
		t.exec("INSERT OR IGNORE INTO candidates VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
			int64(c.ID), string(undecided(c.Held)),
			c.Held, c.Priority, c.Bonus, c.Prior, c.Rule, c.Origin, c.Tier, first+c.Original, c.Paraphrase, c.Detail)
		if report != nil && i%4096 == 0 {
			report(i, len(q.Candidates))
		}
	}
}

func saveQueue(t *tx, q *Queue, report func(done, total int)) {
	if q.TopUp {
		insertQueue(t, q, report)
	} else {
		replaceQueue(t, q, report)
	}
	for _, id := range q.InCorpus {
		t.exec("DELETE FROM candidates WHERE id = ?", id)
	}
	t.exec("UPDATE candidates SET status = 'disabled' WHERE rule IN disabled_rules")
	t.exec("UPDATE candidates SET status = 'decided' WHERE id IN (SELECT id FROM standing)")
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
