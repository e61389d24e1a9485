package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"iikae/core/project"
)

const (
	barWidth    = 24
	barInterval = 80 * time.Millisecond
)

// bar shows progress on standard error: redrawn in place on a terminal, and as
// one line for each stage elsewhere.
type bar struct {
	to       io.Writer
	terminal bool

	mu    sync.Mutex
	named map[project.Stage]bool
	drawn time.Time // zero when nothing is on screen
}

func newBar(to io.Writer) *bar {
	return &bar{to: to, terminal: isTerminal(to), named: map[project.Stage]bool{}}
}

func (b *bar) report(stage project.Stage, done, total int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case !b.terminal && !b.named[stage]:
		b.named[stage] = true
		fmt.Fprintf(b.to, "%s...\n", stage)
	case b.terminal && time.Since(b.drawn) >= barInterval:
		b.drawn = time.Now()
		share := float64(done) / float64(max(total, done, 1))
		full := int(share * barWidth)
		fmt.Fprintf(b.to, "\r%-28s [%s%s] %3.0f%%\x1b[K", stage, strings.Repeat("#", full), strings.Repeat("-", barWidth-full), 100*share)
	}
}

// clear takes the bar off the screen before something else is printed.
func (b *bar) clear() {
	b.mu.Lock()
	defer b.mu.Unlock()
	if !b.drawn.IsZero() {
		b.drawn = time.Time{}
		fmt.Fprint(b.to, "\r\x1b[K")
	}
}
