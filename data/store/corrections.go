package store

import "math"

// Correction is what stands in the corpus in place of a pair of a file. A dropped
// pair keeps the text that it had when it was dropped.
type Correction struct {
	Pair
	Dropped bool
}

// Corrected is an entry of the log of corrections. One whose Correction is just Original takes a correction back.
type Corrected struct {
	Original Pair // as its file has it
	Correction
}

func correctedFields(c *Corrected) []any {
	return []any{&c.Original.Source, &c.Original.Target, &c.Source, &c.Target, &c.Dropped}
}

const correctionRows = "SELECT source, target, new_source, new_target, dropped FROM corrections "

// Corrections are those that stand, by the pair as its file has it.
type Corrections map[Pair]Correction

// Of gives what stands in place of a pair of a file, which is the pair itself unless it is corrected.
func (cs Corrections) Of(original Pair) Correction {
	if c, ok := cs[original]; ok {
		return c
	}
	return Correction{Pair: original}
}

// Apply takes in the next entry of the log.
func (cs Corrections) Apply(c Corrected) {
	cs[c.Original] = c.Correction
	if c.Correction == (Correction{Pair: c.Original}) {
		delete(cs, c.Original)
	}
}

// LastCorrection is the place of the newest entry in the log of corrections.
func (s *Store) LastCorrection() (seq Seq, err error) {
	err = s.db.QueryRow("SELECT coalesce(max(seq), 0) FROM corrections").Scan(&seq)
	return seq, s.explain(err)
}

// CorrectionsThrough gives the corrections that stood at a place in their log.
func (s *Store) CorrectionsThrough(seq Seq) (Corrections, error) {
	standing, err := correctionsThrough(s.db, seq)
	return standing, s.explain(err)
}

func correctionsThrough(q querier, seq Seq) (Corrections, error) {
	standing := Corrections{}
	apply := func(c Corrected) error {
		standing.Apply(c)
		return nil
	}
	err := each(q, correctedFields, apply, correctionRows+"WHERE seq <= ? ORDER BY seq", seq)
	return standing, err
}

// CorrectionLog lists every entry, oldest first.
func (s *Store) CorrectionLog() ([]Corrected, error) {
	return list(s, correctedFields, correctionRows+"ORDER BY seq")
}

// logCorrections appends entries, and returns every text that their pairs had or now have.
func logCorrections(t *tx, step int64, entries []Corrected) (texts []Pair) {
	if len(entries) == 0 {
		return nil
	}
	before, err := correctionsThrough(t.raw, math.MaxInt64)
	t.fail(err)
	for _, c := range entries {
		t.exec("INSERT INTO corrections VALUES (NULL, ?, ?, ?, ?, ?, ?)",
			step, c.Original.Source, c.Original.Target, c.Source, c.Target, c.Dropped)
		texts = append(texts, before.Of(c.Original).Pair, c.Pair)
	}
	return texts
}

// reversedCorrections lists the entries that restore what a step replaced.
func reversedCorrections(t *tx, step int64) []Corrected {
	entries, err := all(t.raw, correctedFields, correctionRows+"WHERE step = ? ORDER BY seq", step)
	t.fail(err)
	if len(entries) == 0 {
		return nil
	}
	var first Seq
	t.get(single(&first), "SELECT min(seq) FROM corrections WHERE step = ?", step)
	before, err := correctionsThrough(t.raw, first-1)
	t.fail(err)
	for i, c := range entries {
		entries[i].Correction = before.Of(c.Original)
	}
	return entries
}

// TakenBackWith lists, as they stood before, the decisions that were taken back in
// the step that last corrected a pair of a file, and have not been made again.
func (s *Store) TakenBackWith(original Pair) ([]Candidate, error) {
	return list(s, candidateFields, "SELECT d.seq, "+decisionColumns+` FROM decisions made
		JOIN decisions d ON d.seq = made.previous
		WHERE made.step = (SELECT max(step) FROM corrections WHERE source = ? AND target = ?)
		AND made.status = 'pending' AND made.id NOT IN (SELECT id FROM standing) ORDER BY made.seq`,
		original.Source, original.Target)
}
