package store

import (
	"crypto/rand"
	"encoding/binary"
	"errors"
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

// inspect reads the header itself, because merely opening a database lets
// SQLite write to it.
func inspect(path string) error {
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
	if info.Size() < number(pageCountAt)*int64(binary.BigEndian.Uint16(header[pageSizeAt:])) {
		if _, err := os.Stat(path + "-wal"); errors.Is(err, os.ErrNotExist) {
			if now, err := f.Stat(); err != nil || now.Size() == info.Size() {
				return fileError(path, ErrDamaged)
			}
		}
	}
	return nil
}

// writable reports whether the file, and a log beside it, can be written. It
// honours a read-only mark even for the superuser.
func writable(path string) bool {
	if info, err := os.Stat(path); err != nil || info.Mode().Perm()&0o222 == 0 {
		return false
	}
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil || f.Close() != nil {
		return false
	}
	probe, err := os.OpenFile(draftName(path), os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return !errors.Is(err, os.ErrPermission)
	}
	return errors.Join(probe.Close(), os.Remove(probe.Name())) == nil
}

func draftName(path string) string {
	return filepath.Join(filepath.Dir(path), ".iikae-"+rand.Text()[:10]+".tmp")
}
