package format

import (
	"cmp"
	"compress/gzip"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Table is pairs to be written, with optional detail columns.
type Table struct {
	Source, Target Language
	Extra          []string // names of the detail columns
	Rows           []Row
}

// Row is a pair and its details, in the order of Table.Extra.
type Row struct {
	Pair
	Extra []string
}

// header names the two sides by language, so that the file can be added again.
func (t Table) header() []string {
	names := []string{string(t.Source), string(t.Target)}
	if t.Source == t.Target || slices.Contains(names, "") || slices.Contains(names, string(Undetermined)) {
		names = []string{"source", "target"}
	}
	return append(names, t.Extra...)
}

// Write writes t in format f, by default TSV. The warnings are for the user.
func Write(w io.Writer, f Format, t Table) (warnings []string, err error) {
	c := cmp.Or(f, TSV).codec()
	if c.write == nil {
		return nil, &Error{Cause: fmt.Sprintf("cannot write %s", f),
			Remedy: "use " + oneOf(formatsWith(func(c codec) bool { return c.write != nil }))}
	}
	return c.write(w, t)
}

// WriteFile writes t whole or not at all, in the format that the extension
// names, compressed if .gz follows. Without overwrite, an existing file gives
// an error that is fs.ErrExist.
func WriteFile(path string, t Table, overwrite bool) (warnings []string, err error) {
	name, compressed := strings.CutSuffix(strings.ToLower(path), ".gz")
	f, err := formatOfExtension(path, filepath.Ext(name))
	if err != nil {
		return nil, err
	}
	err = writeWhole(path, overwrite, func(w io.Writer) (err error) {
		if !compressed {
			warnings, err = Write(w, f, t)
			return err
		}
		z := gzip.NewWriter(w)
		warnings, err = Write(z, f, t)
		return cmp.Or(err, z.Close())
	})
	if err != nil {
		// Name the user's file, not the temporary one.
		return nil, &fs.PathError{Op: "cannot write", Path: path, Err: cmp.Or(errors.Unwrap(err), err)}
	}
	return warnings, nil
}

func formatOfExtension(path, extension string) (Format, error) {
	var known []string
	for _, c := range codecs() {
		if slices.Contains(c.extensions, extension) {
			return c.format, nil
		}
		if c.write != nil {
			known = append(known, c.extensions[0])
		}
	}
	return "", &Error{File: path, Cause: "cannot write " + extension + " files", Remedy: "end the name with " + oneOf(known)}
}

// writeWhole fills a temporary file beside path, syncs it, and moves it into
// place. A file that it replaces keeps its permissions and any link to it.
func writeWhole(path string, overwrite bool, fill func(io.Writer) error) error {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	old, err := os.Lstat(path)
	exists := err == nil
	switch {
	case exists && !old.Mode().IsRegular():
		return errors.New("it is not an ordinary file")
	case exists && !overwrite:
		return fs.ErrExist
	}
	dir := filepath.Dir(path)
	temp, err := os.OpenFile(filepath.Join(dir, ".iikae-"+rand.Text()+".tmp"), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name())
	if exists {
		_ = temp.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := cmp.Or(fill(temp), temp.Sync(), temp.Close()); err != nil {
		return err
	}
	if err := publish(temp.Name(), path, overwrite); err != nil {
		return err
	}
	if folder, err := os.Open(dir); err == nil {
		_ = folder.Sync() // not every system can sync a folder
		_ = folder.Close()
	}
	return nil
}

// publish gives temp its name. A hard link fails if the name was taken in the
// meantime; file systems without links fall back on renaming.
func publish(temp, path string, overwrite bool) error {
	if !overwrite {
		if err := os.Link(temp, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	return os.Rename(temp, path)
}
