package store

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"time"
)

// Create makes a new project file and opens it. The file appears whole or not
// at all. If it exists, the error is fs.ErrExist.
func Create(path string) (*Store, error) {
	orphan := hasLog(path) // asked first: a log never comes before its file
	if exists(path) {
		return nil, &fs.PathError{Op: "create", Path: path, Err: fs.ErrExist}
	}
	// A project of this name crashed and was then moved or deleted. SQLite
	// would play its log into the new file.
	if orphan {
		if err := os.Rename(logName(path), logName(path)+".old"); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	temp := filepath.Join(filepath.Dir(path), ".iikae-"+rand.Text()+".tmp")
	if err := os.WriteFile(temp, nil, 0o666); err != nil {
		return nil, &fs.PathError{Op: "create", Path: path, Err: errors.Unwrap(err)}
	}
	err := initialiseFile(temp, path)
	if err == nil {
		err = publish(temp, path)
	}
	_ = os.Remove(temp) // it may have been renamed
	if err != nil {
		return nil, err
	}
	return Open(path)
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func initialiseFile(temp, path string) error {
	s, err := connect(temp, nil)
	if err != nil {
		return err
	}
	s.path = path
	return errors.Join(s.initialise(), s.Close())
}

// publish gives the temporary file its name. A link cannot replace a file that another
// process made meanwhile, but not every file system has links.
func publish(temp, path string) error {
	if os.Link(temp, path) == nil {
		return nil
	}
	if exists(path) {
		return &fs.PathError{Op: "create", Path: path, Err: fs.ErrExist}
	}
	return os.Rename(temp, path)
}

// tempFileName matches an unfinished project or export, and SQLite's files beside it.
var tempFileName = regexp.MustCompile(`^\.iikae-[A-Z2-7]{26,}\.tmp(-journal|-wal|-shm)?$`)

// staleAfter is far longer than a temporary file in use goes without a write.
const staleAfter = 10 * time.Minute

// removeStaleTempFiles removes the temporary files that killed processes left in a folder. Any that it
// cannot remove do no harm.
func removeStaleTempFiles(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if !tempFileName.MatchString(entry.Name()) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > staleAfter {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}
