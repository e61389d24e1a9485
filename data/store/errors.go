package store

import (
	"errors"

	"iikae/data/message"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// What can be wrong with a project file. Each is reported with the file's name.
var (
	ErrForeign  = message.Errorf("this is not an iikae project; it was left untouched")
	ErrNewer    = message.Errorf("a newer iikae wrote this project; update iikae to open it")
	ErrDamaged  = message.Errorf("the project file is damaged; restore it from a backup")
	ErrReadOnly = message.Errorf("the project file or its folder is read-only; make it writable or work on a copy")
	ErrFull     = message.Errorf("the disk is full, so the change was not saved; free some space and try again")
	ErrDisk     = message.Errorf(
		"the disk refused, so the change was not saved; check that it has space and is still connected")
	ErrBusy    = message.Errorf("another program is holding the project; try again when it has finished")
	ErrChanged = message.Errorf("another program changed the project meanwhile; try again")
)

func fileError(path string, cause error) error { return message.Errorf("%s: %v", path, cause) }

// explain turns SQLite's errors into ones that say what to do.
func (s *Store) explain(err error) error {
	var e *sqlite.Error
	if errors.As(err, &e) {
		err = cause(e)
	} else if !errors.Is(err, ErrDamaged) {
		return err
	}
	if errors.Is(err, ErrDamaged) {
		s.damaged.Store(true)
	}
	return fileError(s.path, err)
}

func cause(e *sqlite.Error) error {
	switch e.Code() & 0xff {
	case sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB:
		return ErrDamaged
	case sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM:
		return ErrReadOnly
	case sqlite3.SQLITE_FULL:
		return ErrFull
	case sqlite3.SQLITE_IOERR:
		return ErrDisk
	case sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED:
		return ErrBusy
	}
	return e
}
