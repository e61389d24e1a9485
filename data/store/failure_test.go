package store

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestFullDiskSavesNothingAndRecovers(t *testing.T) {
	s := create(t)
	s.db.SetMaxOpenConns(1)
	_, err := s.db.Exec("PRAGMA max_page_count = 1") // as many as it has
	check(t, err)
	decision := []Candidate{{ID: 1, Status: Accepted, Manner: Single, Detail: make([]byte, 1<<16)}}
	err = s.Decide(t.Context(), decision)
	if counts, _ := s.Totals(); !errors.Is(err, ErrFull) || counts.Accepted != 0 {
		t.Errorf("%v, %+v", err, counts)
	}
	_, err = s.db.Exec("PRAGMA max_page_count = 1000")
	check(t, errors.Join(err, s.Decide(t.Context(), decision)))
}

func TestDamagedPageStopsWrites(t *testing.T) {
	const pageSize = 8192
	path, data := closed(t)
	page := bytes.Index(data, []byte("singlekept")) / pageSize * pageSize
	clear(data[page : page+pageSize])
	check(t, os.WriteFile(path, data, 0o644))
	s, err := Open(path)
	check(t, err)
	_, added := s.AddSource(t.Context(), Source{Name: "a"}, Content{Lines: []string{"a"}})
	_, read := s.Standing()
	for _, err := range []error{added, read, s.Set("key", "value")} {
		if !errors.Is(err, ErrDamaged) {
			t.Errorf("got %v", err)
		}
	}
	check(t, s.Close())
	unchanged(t, path, data)
}

func TestChangedPartCountsAsMissing(t *testing.T) {
	s := create(t)
	check(t, s.SaveBuild(t.Context(), Build{Parts: []Part{{"table", "1", []byte("abc")}}}))
	alter(t, s.path, "UPDATE built SET data = x'616264' WHERE block = 1")
	if data, ok, err := s.Part("table", "1"); ok || err != nil {
		t.Errorf("%q, %v", data, err)
	}
}

func TestOrphanedLogStaysOutOfANewProject(t *testing.T) {
	crashed := create(t)
	check(t, crashed.Decide(t.Context(), []Candidate{{ID: 1, Status: Accepted, Manner: Single}}))
	log, err := os.ReadFile(logName(crashed.path))
	check(t, err)
	path := filepath.Join(t.TempDir(), "new.iikae")
	check(t, os.WriteFile(logName(path), log, 0o644))
	s, err := Create(path)
	check(t, err)
	defer s.Close()
	if last, err := s.LastDecision(); last != 0 || err != nil {
		t.Errorf("the new project has %d decisions: %v", last, err)
	}
	unchanged(t, logName(path)+".old", log)
}

func TestMergeNeverOverridesALaterDecision(t *testing.T) {
	s := create(t)
	check(t, s.Decide(t.Context(), []Candidate{{ID: 1, Status: Accepted, Manner: Single}}))
	merged := []Candidate{{ID: 2, Status: Accepted}, {ID: 1, Status: Rejected}}
	err := s.Commit(t.Context(), Mark{}, Step{Kind: MergeStep, Decisions: merged})
	standing, _ := s.Standing()
	if !errors.Is(err, ErrChanged) || len(standing) != 1 || standing[0].Status != Accepted {
		t.Errorf("%v, %v", err, standing)
	}
}
