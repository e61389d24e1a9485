package store

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"testing"
	"testing/fstest"
)

// addMigration makes this version one newer for the rest of a test.
func addMigration(t *testing.T, script string) {
	files := fstest.MapFS{"migrations/999_later.sql": {Data: []byte(script)}}
	for _, name := range migrations() {
		data, err := fs.ReadFile(migrationFiles, name)
		check(t, err)
		files[name] = &fstest.MapFile{Data: data}
	}
	migrationFiles = files
	t.Cleanup(func() { migrationFiles = embedded })
}

// closed makes a project with one decision, and gives its path and bytes.
func closed(t *testing.T) (string, []byte) {
	s := create(t)
	check(t, s.Decide(t.Context(), []Candidate{{ID: 1, Status: Accepted, Manner: Single, Paraphrase: "kept"}}))
	check(t, s.Close())
	data, err := os.ReadFile(s.path)
	check(t, err)
	return s.path, data
}

func unchanged(t *testing.T, path string, before []byte) {
	t.Helper()
	if after, err := os.ReadFile(path); err != nil || !bytes.Equal(before, after) {
		t.Errorf("the file was changed: %v", err)
	}
}

func TestMigration(t *testing.T) {
	path, before := closed(t)
	addMigration(t, "INSERT INTO settings VALUES ('migrated', 'once')")
	visit := func(open func(string) (*Store, error)) {
		s, err := open(path)
		check(t, err)
		settings, err := s.Settings()
		check(t, err)
		if c, _, err := s.Candidate(1); err != nil || c.Paraphrase != "kept" || settings["migrated"] != "once" {
			t.Errorf("%+v, %v, %v", c, settings, err)
		}
		check(t, s.Close())
		if exists(s.tempDir) {
			t.Error("the migrated copy was left behind")
		}
	}
	visit(OpenReadOnly)
	unchanged(t, path, before)
	visit(Open)
	visit(Open)
	migrationFiles = embedded
	if _, err := Open(path); !errors.Is(err, ErrNewer) {
		t.Errorf("the older version got %v", err)
	}
}

func TestFailedMigrationChangesNothing(t *testing.T) {
	path, before := closed(t)
	addMigration(t, "DELETE FROM standing; SELECT missing FROM nowhere")
	if _, err := Open(path); err == nil {
		t.Error("it opened")
	}
	unchanged(t, path, before)
}
