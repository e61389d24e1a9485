package fetch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"iikae/data/message"
)

// Locate finds the resource's files among those that the user downloaded. A
// resource of one file takes it under any name. One of several takes them by
// name, or the folder that has them. Each may have been unpacked.
func (r Resource) Locate(given []string) ([]string, error) {
	if len(r.Addresses) == 1 {
		if len(given) != 1 {
			return nil, message.Errorf("%s is published as one file, so give only one", r.Name)
		}
		return given, nil
	}
	var offered []string
	for _, path := range given {
		inside, err := filesAt(path)
		if err != nil {
			return nil, err
		}
		offered = append(offered, inside...)
	}
	var files []string
	for i, name := range r.FileNames() {
		found := slices.IndexFunc(offered, func(path string) bool {
			return strings.TrimSuffix(filepath.Base(path), ".bz2") == strings.TrimSuffix(name, ".bz2")
		})
		if found < 0 {
			return nil, message.Errorf("%s also needs %s; download it from %s", r.Name, name, r.Addresses[i])
		}
		files = append(files, offered[found])
	}
	return files, nil
}

// filesAt gives what a folder holds, or else the path itself.
func filesAt(path string) ([]string, error) {
	info, err := os.Stat(path)
	if err != nil || !info.IsDir() {
		return []string{path}, err
	}
	entries, err := os.ReadDir(path)
	files := make([]string, len(entries))
	for i, entry := range entries {
		files[i] = filepath.Join(path, entry.Name())
	}
	return files, err
}
