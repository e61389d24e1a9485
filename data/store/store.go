// Package store keeps a project in one SQLite file. Each method that writes
// owns its transaction, and has reached the disk when it returns.
package store

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// Store is an open project file. It is safe for concurrent use, and other
// processes may have the same file open.
type Store struct {
	db       *sql.DB
	path     string
	readOnly bool
	// Now is the clock for the log.
	Now func() time.Time
}

// A writer waits this long for another; storing a large build takes seconds.
const busyTimeout = "busy_timeout(60000)"

// Create makes a new project file and opens it. The file appears whole or not
// at all. If it exists, the error is fs.ErrExist.
func Create(path string) (*Store, error) {
	if _, err := os.Lstat(path); err == nil {
		return nil, &fs.PathError{Op: "create", Path: path, Err: fs.ErrExist}
	}
	draft, err := os.OpenFile(draftName(path), os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, &fs.PathError{Op: "create", Path: path, Err: errors.Unwrap(err)}
	}
	defer os.Remove(draft.Name())
	if err := draft.Close(); err != nil {
		return nil, err
	}
	s, err := connect(draft.Name(), false)
	if err != nil {
		return nil, err
	}
	s.path = path
	if err := errors.Join(s.initialise(), s.Close()); err != nil {
		return nil, err
	}
	// A link cannot replace a file that another process made meanwhile. Not
	// every file system has links.
	if err := os.Link(draft.Name(), path); errors.Is(err, fs.ErrExist) {
		return nil, &fs.PathError{Op: "create", Path: path, Err: fs.ErrExist}
	} else if err != nil {
		if err := os.Rename(draft.Name(), path); err != nil {
			return nil, err
		}
	}
	return Open(path)
}

// Open opens a project file, bringing an older format up to date. A file that
// cannot be written opens for reading. A foreign, damaged or newer one is
// refused untouched.
func Open(path string) (*Store, error) {
	if err := inspect(path); err != nil {
		return nil, err
	}
	s, err := connect(path, !writable(path))
	if err != nil {
		return nil, err
	}
	if err := s.migrate(); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func connect(path string, readOnly bool) (*Store, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	options := url.Values{
		"mode":    {"rw"},
		"_txlock": {"immediate"},
		"_pragma": {busyTimeout, "foreign_keys(1)", "synchronous(full)", "cache_size(-48000)", "journal_size_limit(4194304)"},
	}
	if readOnly {
		options.Set("mode", "ro")
		if _, err := os.Stat(path + "-wal"); err != nil {
			options.Set("immutable", "1") // or SQLite would make files beside it
		}
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/"), RawQuery: options.Encode()}
	db, err := sql.Open("sqlite", address.String())
	return &Store{db: db, path: path, readOnly: readOnly, Now: time.Now}, err
}

// Close folds the write-ahead log into the file, if no one else has it open.
func (s *Store) Close() error { return s.explain(s.db.Close()) }

// Path is the name that the file was opened by.
func (s *Store) Path() string { return s.path }

// Writable returns ErrReadOnly if the file cannot be changed.
func (s *Store) Writable() error {
	if s.readOnly {
		return fileError(s.path, ErrReadOnly)
	}
	return nil
}

// write runs work in one transaction.
func (s *Store) write(ctx context.Context, work func(*tx)) error {
	if err := s.Writable(); err != nil {
		return err
	}
	// The transaction does not follow ctx itself: it would be rolled back in
	// the background, and could still hold the file when this returns.
	raw, err := s.db.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return s.explain(err)
	}
	t := &tx{ctx: ctx, raw: raw, statements: map[string]*sql.Stmt{}}
	if work(t); t.err != nil {
		_ = raw.Rollback() // after a full disk SQLite has already rolled back
		return s.explain(t.err)
	}
	return s.explain(raw.Commit())
}
