package store

// LoggedPair is an entry of the log, as far as a search needs it.
type LoggedPair struct {
	Seq    Seq
	Status Status
	Pair   // the paraphrase and its translation
}

// LoggedPairsAfter reads up to limit entries that follow a place in the log.
func (s *Store) LoggedPairsAfter(seq Seq, limit int) ([]LoggedPair, error) {
	return list(s, func(d *LoggedPair) []any { return []any{&d.Seq, &d.Status, &d.Source, &d.Target} },
		"SELECT seq, status, paraphrase, translation FROM decisions WHERE seq > ? ORDER BY seq LIMIT ?", seq, limit)
}
