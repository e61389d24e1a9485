package store

import "context"

// ProtectedTerms lists the terms that the translator protected one by one, oldest first.
func (s *Store) ProtectedTerms() ([]string, error) {
	return list(s, single[string], "SELECT term FROM protected_terms ORDER BY rowid")
}

// Protect keeps a term, and takes the undecided candidates that would change it out of the queue.
func (s *Store) Protect(ctx context.Context, term string, changing []ID) error {
	return s.write(ctx, func(t *tx) {
		t.exec("INSERT OR IGNORE INTO protected_terms VALUES (?)", term)
		for _, id := range changing {
			t.exec("DELETE FROM candidates WHERE id = ? AND status != 'decided'", id)
		}
		recountWaiting(t)
	})
}

// Unprotect forgets a term, and reports whether it was protected.
func (s *Store) Unprotect(ctx context.Context, term string) (found bool, err error) {
	err = s.write(ctx, func(t *tx) {
		found = t.get(single(new(string)), "DELETE FROM protected_terms WHERE term = ? RETURNING term", term)
	})
	return found, err
}
