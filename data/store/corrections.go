package store

// Correction is what stands in the corpus in place of a pair of a file.
type Correction struct {
	Pair
	Dropped bool
}

// LastCorrection is the place of the newest entry in the log of corrections.
func (s *Store) LastCorrection() (seq Seq, err error) {
	err = s.db.QueryRow("SELECT coalesce(max(seq), 0) FROM corrections").Scan(&seq)
	return seq, s.explain(err)
}

// CorrectionsThrough gives the corrections that stood at a place in their log, by the pair as its file has it.
func (s *Store) CorrectionsThrough(seq Seq) (map[Pair]Correction, error) {
	type entry struct {
		original Pair
		Correction
	}
	fields := func(e *entry) []any {
		return []any{&e.original.Source, &e.original.Target, &e.Source, &e.Target, &e.Dropped}
	}
	standing := map[Pair]Correction{}
	apply := func(e entry) error {
		standing[e.original] = e.Correction
		if e.Correction == (Correction{Pair: e.original}) {
			delete(standing, e.original)
		}
		return nil
	}
	err := each(s.db, fields, apply,
		"SELECT source, target, new_source, new_target, dropped FROM corrections WHERE seq <= ? ORDER BY seq", seq)
	return standing, s.explain(err)
}
