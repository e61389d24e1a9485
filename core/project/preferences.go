package project

import "iikae/data/store"

// Placeholder is a project with no file, for a caller that sets up screens only
// to list the user's keys. Nothing but Name and Path may be called on it.
func Placeholder() *Project { return &Project{store: &store.Store{}} }
