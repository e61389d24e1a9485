package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// The migrations run in the order of their names. The format's version is the
// number of those applied. A released one never changes.
//
//go:embed migrations/*.sql
var embedded embed.FS

var migrationFiles fs.FS = embedded

func migrations() []string {
	names, _ := fs.Glob(migrationFiles, "migrations/*.sql") // the pattern is valid
	return names
}

func (s *Store) initialise() error {
	_, err := s.db.Exec(fmt.Sprintf("PRAGMA page_size = 8192; PRAGMA application_id = %d", applicationID))
	if err == nil {
		err = s.migrate()
	}
	if err == nil {
		_, err = s.db.Exec("PRAGMA journal_mode = wal")
	}
	return s.explain(err)
}

// migrate applies the missing migrations, one transaction each.
func (s *Store) migrate() error {
	names := migrations()
	for {
		var version int
		if err := s.db.QueryRow("PRAGMA user_version").Scan(&version); err != nil {
			return s.explain(err)
		}
		if version > len(names) {
			return fileError(s.path, ErrNewer)
		}
		if version == len(names) {
			return nil
		}
		if s.writeErr != nil {
			return s.migrateCopy()
		}
		script, err := fs.ReadFile(migrationFiles, names[version])
		if err != nil {
			return err
		}
		err = s.write(context.Background(), func(t *tx) {
			var now int
			t.get(single(&now), "PRAGMA user_version")
			if now == version { // or another process was first
				_, err := t.raw.Exec(fmt.Sprintf("%s; PRAGMA user_version = %d", script, version+1))
				t.fail(err)
			}
		})
		if err != nil {
			return err
		}
	}
}

// migrateCopy lets a file of an older format be read without changing it: a
// temporary copy is migrated, and takes its place until Close.
func (s *Store) migrateCopy() (err error) {
	s.tempDir, err = os.MkdirTemp("", "iikae-")
	if err != nil {
		return err
	}
	path := filepath.Join(s.tempDir, "copy")
	if _, err := s.db.Exec("VACUUM INTO ?", path); err != nil {
		return s.explain(err)
	}
	duplicate, err := connect(path, nil)
	if err != nil {
		return err
	}
	original := s.db
	s.db, duplicate.path = duplicate.db, s.path
	return errors.Join(duplicate.migrate(), original.Close())
}
