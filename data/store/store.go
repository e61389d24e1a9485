// Package store keeps a project in one SQLite file. Each method that writes
// owns its transaction, and has reached the disk when it returns.
package store

import (
	"context"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"modernc.org/sqlite"
)

// Store is an open project file. It is safe for concurrent use, and other
// processes may have the same file open.
type Store struct {
	db       *sql.DB
	path     string
	writeErr error  // why the file cannot be changed, if it cannot
	tempDir  string // the folder of a migrated copy that stands in for the file
	own      ownSteps
	wrote    atomic.Bool // this process has changed the file, and not yet closed it
	// damaged is set once damage has been met. Nothing more is written then.
	damaged, verified atomic.Bool
	// writing has this process's writers take turns. SQLite's own wait is a poll,
	// which a run of short transactions could keep a decision in for good.
	writing       sync.Mutex
	waitingWrites atomic.Int32
	// Now is the clock for the log.
	Now func() time.Time
}

// A writer waits this long for another; storing a large build takes seconds.
const writerWait = time.Minute

// Folding the log into the file takes several times as long as a decision, so it
// is left for every few hundredth.
const checkpoint = "wal_autocheckpoint(4000)"

// Open opens a project file, bringing an older format up to date. A file that
// cannot be written opens for reading. A foreign, damaged or newer one is
// refused untouched.
func Open(path string) (*Store, error) {
	if !writable(path) {
		return OpenReadOnly(path)
	}
	s, err := open(path, nil)
	if errors.Is(err, ErrFull) || errors.Is(err, ErrDisk) {
		// There is no room for the log's index, but the work can still be exported.
		return open(path, ErrFull)
	}
	if err == nil {
		removeStaleTempFiles(filepath.Dir(path))
	}
	return s, err
}

// OpenReadOnly opens a project file and never changes it.
func OpenReadOnly(path string) (*Store, error) { return open(path, ErrReadOnly) }

func open(path string, writeErr error) (*Store, error) {
	if err := checkHeader(path); err != nil {
		return nil, err
	}
	joined := writeErr == nil && isBeingChanged(path)
	s, err := connect(path, writeErr)
	if err != nil {
		return nil, err
	}
	s.own.joined = joined
	if err := s.migrate(); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	if err := s.noteLastStep(); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// enableOFDLocks asks for locks that survive when something else in this process
// opens and closes the file, as a preview of it would. Only Linux has them.
var enableOFDLocks = sync.OnceFunc(func() { _, _ = sqlite.OFDLocking(true) })

func connect(path string, writeErr error) (*Store, error) {
	enableOFDLocks()
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	options := url.Values{
		"mode":    {"rw"},
		"_txlock": {"immediate"},
		"_pragma": {
			busyTimeout(writerWait), checkpoint, "foreign_keys(1)", "synchronous(full)",
			"fullfsync(1)", // on macOS, a plain sync leaves the data in the drive's cache
			"cache_size(-24000)", "journal_size_limit(4194304)",
		},
	}
	if writeErr != nil {
		options.Set("mode", "ro")
		if !hasLog(path) {
			options.Set("immutable", "1") // or SQLite would make files beside it
		}
	}
	uriPath := "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")
	address := url.URL{Scheme: "file", Path: uriPath, RawQuery: options.Encode()}
	db, err := sql.Open("sqlite", address.String())
	return &Store{db: db, path: path, writeErr: writeErr, Now: time.Now}, err
}

// Close folds the write-ahead log into the file, even if others have it open.
func (s *Store) Close() error {
	_ = s.Checkpoint() // what cannot be folded now is safe in the log
	s.wrote.Store(false)
	return errors.Join(s.explain(s.db.Close()), os.RemoveAll(s.tempDir))
}

// Path is the name that the file was opened by.
func (s *Store) Path() string { return s.path }

// Writable says why the file cannot be changed, if it cannot.
func (s *Store) Writable() error {
	switch {
	case s.damaged.Load():
		return fileError(s.path, ErrDamaged)
	case s.writeErr != nil:
		return fileError(s.path, s.writeErr)
	}
	return nil
}

// write runs work in one transaction.
func (s *Store) write(ctx context.Context, work func(*tx)) error {
	if err := s.Writable(); err != nil {
		return err
	}
	s.waitingWrites.Add(1)
	s.writing.Lock()
	s.waitingWrites.Add(-1)
	defer s.writing.Unlock()
	// The transaction does not follow ctx itself: it would be rolled back in
	// the background, and could still hold the file when this returns.
	raw, err := s.db.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return s.explain(err)
	}
	t := &tx{ctx: ctx, raw: raw, statements: map[string]*sql.Stmt{}}
	work(t)
	if t.err != nil {
		_ = raw.Rollback() // after a full disk SQLite has already rolled back
		return s.explain(t.err)
	}
	if err := raw.Commit(); err != nil {
		return s.explain(err)
	}
	s.wrote.Store(true)
	if t.step != 0 {
		s.own.taken.Store(t.step, true)
	}
	return nil
}

// writeVerified is write for a large change, which first makes sure that it does
// not go into a damaged file.
func (s *Store) writeVerified(ctx context.Context, work func(*tx)) error {
	if err := s.Verify(); err != nil {
		return err
	}
	return s.write(ctx, work)
}

// Verify checks the pages of the tables that cannot be rebuilt, once.
func (s *Store) Verify() error {
	if s.verified.Load() {
		return nil
	}
	err := s.checkTables(append([]string{"pairs", "source_blocks", "kept_files"}, smallTables...))
	s.verified.Store(err == nil)
	return err
}

// smallTables are those that cannot be rebuilt, apart from the content of the sources.
var smallTables = []string{"sources", "steps", "decisions", "standing", "corrected_links", "corrections", "dismissals"}

func (s *Store) checkTables(tables []string) error {
	for _, table := range tables {
		var finding string
		err := s.db.QueryRow("PRAGMA quick_check(" + table + ")").Scan(&finding)
		if err == nil && finding != "ok" {
			err = ErrDamaged
		}
		if err != nil {
			return s.explain(err)
		}
	}
	return nil
}
