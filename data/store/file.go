package store

import (
	"encoding/binary"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// applicationID is "iika", which marks the SQLite file as a project.
const applicationID = 0x69696b61

// Places in SQLite's file header.
const (
	headerSize      = 100
	pageSizeAt      = 16
	pageCountAt     = 28
	versionAt       = 60
	applicationIDAt = 68
)

// checkHeader reads the header itself, because merely opening a database lets
// SQLite write to it.
func checkHeader(path string) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return err
	}
	header := make([]byte, headerSize)
	number := func(at int) int64 { return int64(binary.BigEndian.Uint32(header[at:])) }
	if _, err := io.ReadFull(f, header); err != nil ||
		!strings.HasPrefix(string(header), "SQLite format 3\x00") || number(applicationIDAt) != applicationID {
		return fileError(path, ErrForeign)
	}
	if number(versionAt) > int64(len(migrations())) {
		return fileError(path, ErrNewer)
	}
	// While there is a write-ahead log, it may hold the missing pages.
	if info.Size() < number(pageCountAt)*int64(binary.BigEndian.Uint16(header[pageSizeAt:])) && !hasLog(path) {
		if now, err := f.Stat(); err != nil || now.Size() == info.Size() {
			return fileError(path, ErrDamaged)
		}
	}
	return nil
}

// resolved follows symbolic links, as SQLite does before it names the log.
func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

func logName(path string) string { return resolved(path) + "-wal" }

// hasLog reports whether a write-ahead log holds changes to the file.
func hasLog(path string) bool {
	info, err := os.Stat(logName(path))
	return err == nil && info.Size() > 0
}

// writable reports whether the file, and a log beside it, can be written. It
// honours a read-only mark even for the superuser.
func writable(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().Perm()&0o222 != 0 && permitted(path) && permitted(filepath.Dir(resolved(path)))
}
