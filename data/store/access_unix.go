//go:build unix

package store

import "syscall"

// permitted asks whether this user may write to path, without touching it.
func permitted(path string) bool {
	const write = 2 // W_OK
	return syscall.Access(path, write) == nil
}
