package project

import "context"

// Checkpoint brings the file itself up to date, so that a copy of it alone has every change. Close does so too.
func (p *Project) Checkpoint() error { return p.file.Checkpoint() }

// Compact makes the file as small as it can be, with nothing in it that has been
// removed. What was built is dropped, and built again when it is needed.
func (p *Project) Compact(ctx context.Context) error { return p.file.Compact(ctx) }
