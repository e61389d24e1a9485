package store

// LastDecision is the place of the newest entry in the log.
func (s *Store) LastDecision() (seq Seq, err error) {
	err = s.db.QueryRow("SELECT coalesce(max(seq), 0) FROM decisions").Scan(&seq)
	return seq, s.explain(err)
}

// AcceptedThrough lists the pairs that stood accepted at a place in the log.
func (s *Store) AcceptedThrough(seq Seq) ([]Pair, error) {
	return list(s, pairFields, `SELECT paraphrase, translation FROM decisions
		WHERE seq IN (SELECT max(seq) FROM decisions WHERE seq <= ? GROUP BY id)
		AND status = 'accepted' ORDER BY id`, seq)
}

// GrownThrough is AcceptedThrough, with each pair as it has followed the corrections up to a place in their log.
func (s *Store) GrownThrough(seq, corrected Seq) ([]Pair, error) {
	if seq == 0 || corrected == 0 {
		return s.AcceptedThrough(seq)
	}
	return list(s, pairFields, `SELECT paraphrase, translation FROM decisions
		WHERE seq IN (SELECT max(seq) FROM decisions
			WHERE seq <= ?1 OR step IN (SELECT step FROM corrections WHERE seq <= ?2) GROUP BY id)
		AND status = 'accepted' AND iif(first_id, first_id, id) IN (SELECT iif(first_id, first_id, id) FROM decisions
			WHERE seq IN (SELECT max(seq) FROM decisions WHERE seq <= ?1 GROUP BY id) AND status = 'accepted')
		ORDER BY id`, seq, corrected)
}

// StandingWith lists the decisions in force on the paraphrases that have one translation.
func (s *Store) StandingWith(translation string) ([]Candidate, error) {
	return list(s, candidateFields, standingWith+" ORDER BY d.seq", translation)
}

const standingWith = "SELECT d.seq, " + decisionColumns +
	" FROM decisions d CROSS JOIN standing USING (seq) WHERE translation = ?"

// LoggedAfter lists up to limit entries of the log that follow a place in it.
func (s *Store) LoggedAfter(seq Seq, limit int) ([]Candidate, error) {
	return list(s, candidateFields,
		"SELECT d.seq, "+decisionColumns+" FROM decisions d WHERE seq > ? ORDER BY seq LIMIT ?", seq, limit)
}

// LatestSingle lists up to limit standing single decisions, the newest first.
func (s *Store) LatestSingle(limit int) ([]Candidate, error) {
	return list(s, candidateFields, "SELECT d.seq, "+decisionColumns+
		" FROM decisions d CROSS JOIN standing USING (seq) WHERE manner = ? ORDER BY d.seq DESC LIMIT ?", Single, limit)
}
