package store

import (
	"bytes"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func create(t testing.TB) *Store {
	s, err := Create(filepath.Join(t.TempDir(), "旅 #1?.iikae"))
	check(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func alter(t *testing.T, path, statement string) {
	s, err := connect(path, nil)
	check(t, err)
	_, err = s.db.Exec(statement)
	check(t, errors.Join(err, s.Close()))
}

func TestUnusableFilesAreRefusedUntouched(t *testing.T) {
	for name, c := range map[string]struct {
		corrupt func(path string)
		want    error
	}{
		"newer":          {func(path string) { alter(t, path, "PRAGMA user_version = 999") }, ErrNewer},
		"other database": {func(path string) { alter(t, path, "PRAGMA application_id = 7") }, ErrForeign},
		"text":           {func(path string) { check(t, os.WriteFile(path, []byte("a\tb\n"), 0o644)) }, ErrForeign},
		"empty":          {func(path string) { check(t, os.Truncate(path, 0)) }, ErrForeign},
		"cut short":      {func(path string) { check(t, os.Truncate(path, 20000)) }, ErrDamaged},
		"read-only":      {func(path string) { check(t, os.Chmod(path, 0o444)) }, ErrReadOnly},
	} {
		s := create(t)
		check(t, s.Close())
		c.corrupt(s.path)
		before, err := os.ReadFile(s.path)
		check(t, err)
		opened, err := Open(s.path)
		if err == nil {
			err = errors.Join(opened.Set("key", "value"), opened.Close())
		}
		after, _ := os.ReadFile(s.path)
		beside, _ := os.ReadDir(filepath.Dir(s.path))
		if !errors.Is(err, c.want) || !bytes.Equal(before, after) || len(beside) != 1 {
			t.Errorf("%s: error %v, same %v, folder %v", name, err, bytes.Equal(before, after), beside)
		}
	}
}

func TestCreateNeverReplaces(t *testing.T) {
	if _, err := Create(create(t).path); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
}

func TestLogIsAppendOnly(t *testing.T) {
	s := create(t)
	check(t, s.Decide(t.Context(), []Candidate{{ID: 1, Status: Accepted}}))
	for _, statement := range []string{"DELETE FROM decisions", "UPDATE decisions SET status = 'rejected'"} {
		if _, err := s.db.Exec(statement); err == nil || errors.Is(err, sql.ErrNoRows) {
			t.Errorf("%s: %v", statement, err)
		}
	}
}

func TestLinesAndPartsSpanBlocks(t *testing.T) {
	s := create(t)
	lines := make([]string, linesPerBlock+5)
	for i := range lines {
		lines[i] = "行" + strconv.Itoa(i)
	}
	_, err := s.AddSource(t.Context(), Source{Name: "a", Digest: "a"}, Content{Lines: lines})
	check(t, err)
	sources, err := s.Sources()
	check(t, err)
	if back, err := s.Lines(t.Context(), sources[0]); err != nil || !slices.Equal(back, lines) {
		t.Errorf("%d lines came back: %v", len(back), err)
	}

	data := bytes.Repeat([]byte("abc"), blockSize/2)
	check(t, s.SaveBuild(t.Context(), Build{Parts: []Part{{"table", "1", data}}}))
	back, _, err := s.Part("table", "1")
	if _, stale, _ := s.Part("table", "2"); err != nil || stale || !bytes.Equal(back, data) {
		t.Errorf("%d bytes came back: %v", len(back), err)
	}
}
