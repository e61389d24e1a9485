//go:build !unix

package store

import "os"

// permitted asks whether this user may write to a file. A folder that refuses
// is found out when SQLite makes its log there.
func permitted(path string) bool {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return true
	}
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	return err == nil && f.Close() == nil
}
