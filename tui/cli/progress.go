package cli

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/charmbracelet/x/term"

	"iikae/core/project/build"
	"iikae/data/message"
	"iikae/tui"
	"iikae/tui/widget/look"
)

const (
	stageWidth  = 30
	barWidth    = 24
	barInterval = 80 * time.Millisecond
)

// progressBar shows progress on standard error: redrawn in place on a terminal, and as
// one line for each stage elsewhere.
type progressBar struct {
	message.Printer
	to       io.Writer
	terminal bool
	look     func() *look.Look

	mu    sync.Mutex
	named map[build.Stage]bool
	drawn time.Time // zero when nothing is on screen
}

// newProgressBar reads o when it first draws, by which time the flags are parsed.
func newProgressBar(to io.Writer, printer message.Printer, o *tui.Options) *progressBar {
	return &progressBar{
		Printer:  printer,
		to:       to,
		terminal: isTerminal(to),
		named:    map[build.Stage]bool{},
		look:     sync.OnceValue(func() *look.Look { return look.Detect(os.Getenv, o.Theme, o.ASCII) }),
	}
}

func (b *progressBar) report(stage build.Stage, done, total int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case !b.terminal && !b.named[stage]:
		b.named[stage] = true
		fmt.Fprintf(b.to, "%s...\n", b.F(stage))
	case b.terminal && time.Since(b.drawn) >= barInterval:
		b.drawn = time.Now()
		share := float64(done) / float64(max(total, done, 1))
		l := b.look()
		line := l.Fit(look.Line{look.Plain.Of(b.F(stage))}, stageWidth)
		line = append(line, l.Bar(share, barWidth, look.Plain)...)
		line = append(line, look.Plain.Of(fmt.Sprintf(" %3.0f%%", 100*share)))
		fmt.Fprintf(b.to, "\r%s\x1b[K", l.Render(line, b.width()))
	}
}

// width keeps the bar on one row, since a row that wraps cannot be redrawn.
func (b *progressBar) width() int {
	if f, ok := b.to.(*os.File); ok {
		if width, _, err := term.GetSize(f.Fd()); err == nil && width > 0 {
			return width - 1
		}
	}
	return 2 * (stageWidth + barWidth)
}

// clear takes the bar off the screen before something else is printed.
func (b *progressBar) clear() {
	b.mu.Lock()
	defer b.mu.Unlock()
	if !b.drawn.IsZero() {
		b.drawn = time.Time{}
		fmt.Fprint(b.to, "\r\x1b[K")
	}
}
