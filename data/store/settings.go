package store

import "context"

// Settings returns the settings that differ from their defaults.
func (s *Store) Settings() (map[string]string, error) {
	return s.lookup("SELECT key, value FROM settings")
}

// Set stores a setting. An empty value goes back to the default.
func (s *Store) Set(key, value string) error {
	return s.write(context.Background(), func(t *tx) {
		if value == "" {
			t.exec("DELETE FROM settings WHERE key = ?", key)
		} else {
			t.exec("INSERT OR REPLACE INTO settings VALUES (?, ?)", key, value)
		}
	})
}

// lookup reads a query of two text columns as a map.
func (s *Store) lookup(query string) (map[string]string, error) {
	values := map[string]string{}
	fields := func(kv *[2]string) []any { return []any{&kv[0], &kv[1]} }
	add := func(kv [2]string) error {
		values[kv[0]] = kv[1]
		return nil
	}
	err := each(s.db, fields, add, query)
	return values, s.explain(err)
}
