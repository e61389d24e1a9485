package format

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"iikae/data/message"
)

// An output is a file to write, and what fills it.
type output struct {
	path string
	fill func(io.Writer) error
}

// A staged file is complete on disk, under a temporary name beside its own.
type staged struct {
	path, temp string
	replaces   bool
}

// writeAtomic stages every file and only then moves them into place. If one
// move fails, those before it are undone.
func writeAtomic(overwrite bool, outputs ...output) error {
	failed := func(i int, err error) error { // names the user's file, not the temporary one
		return message.Errorf("cannot write %s: %v", outputs[i].path, cmp.Or(errors.Unwrap(err), err))
	}
	files := make([]staged, len(outputs))
	for i, o := range outputs {
		var err error
		files[i], err = stage(o, overwrite)
		if files[i].temp != "" {
			defer os.Remove(files[i].temp)
		}
		if err != nil {
			return failed(i, err)
		}
	}
	for i, f := range files {
		if f.replaces && i < len(files)-1 {
			_ = os.Link(f.path, f.backup()) // without links, the move cannot be undone
			defer os.Remove(f.backup())
		}
		if err := f.publish(overwrite); err != nil {
			for _, done := range files[:i] {
				done.undo()
			}
			return failed(i, err)
		}
	}
	if folder, err := os.Open(filepath.Dir(files[0].path)); err == nil {
		_ = folder.Sync() // not every system can sync a folder
		_ = folder.Close()
	}
	return nil
}

// stage fills and syncs the temporary file. A file that it will replace keeps
// its permissions and any symbolic link to it.
func stage(o output, overwrite bool) (staged, error) {
	f := staged{path: o.path}
	if resolved, err := filepath.EvalSymlinks(f.path); err == nil {
		f.path = resolved
	}
	old, err := os.Lstat(f.path)
	f.replaces = err == nil
	switch {
	case f.replaces && !old.Mode().IsRegular():
		return f, message.Errorf("it is not an ordinary file")
	case f.replaces && !overwrite:
		return f, fs.ErrExist
	}
	name := filepath.Join(filepath.Dir(f.path), ".iikae-"+rand.Text()+".tmp")
	temp, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return f, err
	}
	f.temp = temp.Name()
	if f.replaces {
		_ = temp.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return f, cmp.Or(o.fill(temp), temp.Sync(), temp.Close())
}

// publish gives the file its name. A hard link fails if the name was taken in
// the meantime; file systems without links fall back on renaming.
func (f staged) publish(overwrite bool) error {
	if !overwrite {
		if err := os.Link(f.temp, f.path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	return os.Rename(f.temp, f.path)
}

func (f staged) backup() string { return f.temp + ".old" }

func (f staged) undo() {
	if f.replaces {
		_ = os.Rename(f.backup(), f.path)
	} else {
		_ = os.Remove(f.path)
	}
}
