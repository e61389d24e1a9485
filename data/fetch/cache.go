package fetch

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"time"
)

// Cache is a folder of downloaded files. Each is there whole or not at all.
type Cache string

// UserCache is the cache in the user's cache folder.
func UserCache() (Cache, error) {
	folder, err := os.UserCacheDir()
	return Cache(filepath.Join(folder, "iikae")), err
}

// Progress is told how many bytes have come, and roughly how many there are.
type Progress func(done, total int64)

const partialPattern = "*.part"

func (c Cache) folder(r Resource) string { return filepath.Join(string(c), r.Name) }

func (c Cache) files(r Resource) []string {
	files := r.FileNames()
	for i, name := range files {
		files[i] = filepath.Join(c.folder(r), name)
	}
	return files
}

// Has reports whether Download would need no network.
func (c Cache) Has(r Resource) bool {
	for _, file := range c.files(r) {
		if _, err := os.Stat(file); err != nil {
			return false
		}
	}
	return true
}

// Forget deletes the resource's files.
func (c Cache) Forget(r Resource) error { return os.RemoveAll(c.folder(r)) }

// Download fetches those of the resource's files that the cache lacks, or with
// again all of them. It gives a path for each address.
func (c Cache) Download(ctx context.Context, r Resource, again bool, report Progress) ([]string, error) {
	if err := os.MkdirAll(c.folder(r), 0o777); err != nil {
		return nil, err
	}
	removeAbandoned(c.folder(r))
	files := c.files(r)
	var done int64
	for i, file := range files {
		if info, err := os.Stat(file); err == nil && !again {
			done += info.Size()
			continue
		}
		count := func(bytes int) {
			done += int64(bytes)
			report(done, max(done, r.Size))
		}
		count(0)
		if err := save(ctx, r.Addresses[i], file, count); err != nil {
			return nil, err
		}
	}
	report(done, done)
	return files, nil
}

// save downloads beside the file, which gets its name only once it is whole.
func save(ctx context.Context, address, file string, count func(bytes int)) error {
	partial, err := os.CreateTemp(filepath.Dir(file), partialPattern)
	if err != nil {
		return err
	}
	defer os.Remove(partial.Name())
	err = download(ctx, address, partial, count)
	if err := cmp.Or(err, partial.Sync(), partial.Close()); err != nil {
		return err
	}
	return os.Rename(partial.Name(), file)
}

// removeAbandoned removes what killed downloads left. Any that it cannot remove do no harm.
func removeAbandoned(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		isPartial, _ := filepath.Match(partialPattern, entry.Name())
		info, err := entry.Info()
		if isPartial && err == nil && time.Since(info.ModTime()) > 10*patience {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}
