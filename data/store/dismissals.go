package store

// Dismissal closes a finding for good, or opens it again.
type Dismissal struct {
	Finding   ID
	Dismissed bool
}

// Dismissed is the set of findings that stand dismissed.
func (s *Store) Dismissed() (map[ID]bool, error) {
	ids, err := list(s, single[ID], "SELECT id FROM dismissed")
	return setOf(ids), err
}

// logDismissals appends those that change anything, so the opposite of an entry is always what stood before it.
func logDismissals(t *tx, step int64, dismissals []Dismissal) {
	for _, d := range dismissals {
		if t.exists("SELECT 1 FROM dismissed WHERE id = ?", d.Finding) != d.Dismissed {
			t.exec("INSERT INTO dismissals VALUES (NULL, ?, ?, ?)", step, d.Finding, d.Dismissed)
		}
	}
	if len(dismissals) > 0 {
		demote(t, "finding IN (SELECT id FROM dismissals WHERE step = ?)", step)
	}
}

func reversedDismissals(t *tx, step int64) []Dismissal {
	fields := func(d *Dismissal) []any { return []any{&d.Finding, &d.Dismissed} }
	opposites, err := all(t.raw, fields, "SELECT id, NOT dismissed FROM dismissals WHERE step = ? ORDER BY seq", step)
	t.fail(err)
	return opposites
}
