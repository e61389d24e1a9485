package store

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func openAgain(t *testing.T, path string) *Store {
	s, err := Open(path)
	check(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func decideSeen(t *testing.T, s *Store, seen, status Status) error {
	const id = 1
	return s.DecideAsSeen(t.Context(), []Candidate{{ID: id, Status: status, Manner: Single}}, map[ID]Status{id: seen})
}

func undo(t *testing.T, s *Store) error {
	_, err := s.Undo(t.Context())
	return err
}

// copyOf copies a project's file, and the files beside it that have the suffixes.
func copyOf(t *testing.T, s *Store, suffixes ...string) string {
	path := filepath.Join(t.TempDir(), "copy.iikae")
	for _, suffix := range append(suffixes, "") {
		content, err := os.ReadFile(s.path + suffix)
		check(t, err)
		check(t, os.WriteFile(path+suffix, content, 0o666))
	}
	return path
}

func TestADecisionMadeElsewhereChangesOnlyOnceSeen(t *testing.T) {
	one := create(t)
	other := openAgain(t, one.path)
	check(t, decideSeen(t, one, Pending, Accepted))
	if err := decideSeen(t, other, Pending, Rejected); !errors.Is(err, ErrDecidedElsewhere) {
		t.Fatalf("got %v", err)
	}
	if counts, err := other.Totals(); counts != (Counts{Accepted: 1}) {
		t.Fatalf("got %+v, %v", counts, err)
	}
	check(t, decideSeen(t, other, Accepted, Rejected))
}

func TestOnlyItsOwnProcessReversesAStep(t *testing.T) {
	one := create(t)
	earlier := openAgain(t, one.path)
	check(t, decideSeen(t, one, Pending, Accepted))
	later := openAgain(t, one.path)
	for name, other := range map[string]*Store{"earlier": earlier, "later": later} {
		if err := undo(t, other); !errors.Is(err, ErrStepElsewhere) {
			t.Errorf("undo in the window opened %s: %v", name, err)
		}
	}
	check(t, undo(t, one))
	if _, err := earlier.Redo(t.Context()); !errors.Is(err, ErrStepElsewhere) {
		t.Errorf("redo: %v", err)
	}
	_, err := one.Redo(t.Context())
	check(t, err)
}

func TestUndoReachesBackPastARestartOrACrash(t *testing.T) {
	s := create(t)
	openAgain(t, s.path) // a window that only looks on
	check(t, decideSeen(t, s, Pending, Accepted))
	check(t, undo(t, openAgain(t, copyOf(t, s, "-wal"))))
	check(t, s.Close())
	check(t, undo(t, openAgain(t, s.path)))
}

func TestClosingFoldsTheLogThoughOthersHaveTheFileOpen(t *testing.T) {
	s := create(t)
	openAgain(t, s.path)
	check(t, decideSeen(t, s, Pending, Accepted))
	check(t, s.Close())
	if counts, err := openAgain(t, copyOf(t, s)).Totals(); counts.Accepted != 1 {
		t.Errorf("the copy has %+v, %v", counts, err)
	}
}

func TestEveryConnectionSyncsThroughTheDrivesCache(t *testing.T) {
	s := create(t)
	for range 3 {
		conn, err := s.db.Conn(t.Context())
		check(t, err)
		defer conn.Close()
		var on bool
		check(t, conn.QueryRowContext(t.Context(), "PRAGMA fullfsync").Scan(&on))
		if !on {
			t.Error("fullfsync is off")
		}
	}
}
